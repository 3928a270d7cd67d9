#include "harness/hunt/hunt.h"

#include "harness/cluster/cluster.h"
#include "harness/errors/sweep.h"
#include "harness/hunt/round.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"
#include "harness/support/progress.h"
#include "harness/support/shutdown.h"

#include <stdlib.h>
#include <string.h>

/* The first rounds are small, so that even a short hunt has several. Each is a quarter larger than
 * the last, until the time spent planning a round is negligible. */
enum { FIRST_ROUND = 4096, LARGEST_ROUND = 262144, GROWTH_DIVISOR = 4 };

/* In a hunt limited by time, rounds stop growing at this length, so that it ends on time. */
static const double LONGEST_ROUND_SECONDS = 0.25;

/* What one thread has seen. */
typedef struct {
    Tally tally;
    WorstByCell worst_by_cell;
} ThreadErrors;

typedef struct {
    const Hunt *hunt;
    ThreadErrors *by_thread; /* after each round, [0] has every thread's worst points */
    Round round;
    uint64_t log_errors[ROUND_MOST_BISECTIONS * BISECTION_POINTS];
    uint64_t points_tried;
} HuntState;

static void take_block(void *context, const GradedBlock *block) {
    HuntState *const state = context;
    ThreadErrors *const errors = &state->by_thread[block->thread];
    for (size_t i = 0; i < block->count; i++) {
        const uint64_t place = block->first + i;
        const PointError *const error = &block->errors[i];
        tally_add(&errors->tally, state->points_tried + place, block->z[i], block->w[i], error);
        worst_by_cell_add(&errors->worst_by_cell, state->points_tried + place, block->z[i],
                          block->w[i], error);
        if (place < state->round.bisection_count * BISECTION_POINTS) {
            state->log_errors[place] = bisection_log_error(error);
        }
    }
}

static void try_points(HuntState *state, const PointSet *points) {
    sweep_run(&(Sweep){.points = points,
                       .implementations = state->hunt->implementation,
                       .count = 1,
                       .screened = state->hunt->screened},
              take_block, state);
    for (size_t thread = 1; thread < sweep_threads(); thread++) {
        worst_by_cell_merge(&state->by_thread[0].worst_by_cell,
                            &state->by_thread[thread].worst_by_cell);
    }
    worst_by_cell_merge_ranks(&state->by_thread[0].worst_by_cell);
    state->points_tried += points->count;
}

static uint64_t within_budget(const HuntState *state, uint64_t wanted) {
    const uint64_t budget = state->hunt->budget;
    return budget == 0 || wanted < budget - state->points_tried ? wanted
                                                                : budget - state->points_tried;
}

static void try_hard_set(HuntState *state) {
    PointSet hard = points_named("hard");
    double complex *const z = allocate(hard.count, sizeof *z);
    point_set_fill(&hard, 0, hard.count, z);
    size_t inside = 0;
    for (size_t i = 0; i < hard.count; i++) {
        if (search_window_contains(state->round.window, z[i])) {
            z[inside++] = z[i];
        }
    }
    if (inside > 0) {
        PointSet points;
        point_set_list(&points, z, within_budget(state, inside));
        try_points(state, &points);
        point_set_free(&points);
    }
    free(z);
    point_set_free(&hard);
}

static void run_round(HuntState *state, uint64_t count) {
    Round *const round = &state->round;
    round_plan(round, &state->by_thread[0].worst_by_cell, state->points_tried, count);
    memset(state->log_errors, 0, sizeof state->log_errors);
    const PointSet points = round_points(round);
    try_points(state, &points);
    cluster_sum(state->log_errors, round->bisection_count * BISECTION_POINTS);
    for (size_t i = 0; i < round->bisection_count; i++) {
        bisection_narrow(&round->bisections[i], &state->log_errors[i * BISECTION_POINTS]);
    }
}

/* Whether it is so on any rank, so that all act alike. */
static bool on_any_rank(bool condition) {
    uint64_t count = condition;
    cluster_sum(&count, 1);
    return count > 0;
}

/* Returns whether it was interrupted. */
static bool run_rounds(HuntState *state, double start) {
    const Hunt *const hunt = state->hunt;
    /* Starting a command takes long however few the points, so its rounds always grow. */
    const bool watches_clock =
        hunt->budget == 0 && implementation_is_cheap_to_call(hunt->implementation);
    for (uint64_t size = FIRST_ROUND; within_budget(state, size) > 0;) {
        const double before = clock_seconds();
        run_round(state, within_budget(state, size));
        const double now = clock_seconds();
        const double done = hunt->budget > 0 ? (double)state->points_tried / (double)hunt->budget
                                             : (now - start) / hunt->seconds;
        if (on_any_rank(shutdown_was_interrupted())) {
            return true;
        }
        if (on_any_rank(done >= 1)) {
            break;
        }
        progress_show("hunting", done);
        if (!on_any_rank(watches_clock && now - before > LONGEST_ROUND_SECONDS)) {
            size += size / GROWTH_DIVISOR;
            size = size < LARGEST_ROUND ? size : LARGEST_ROUND;
        }
    }
    return false;
}

/* Moves the peaks to report to the front, and returns their number. The worst peak of each kind is
 * chosen first, so that many large errors in V cannot crowd out the worst in L. The other peaks
 * follow by size. A kind with no size (nonfinite or negative) gets at most one more, ranked last,
 * since a V whose sign is lost to rounding is negative at points all over a region. */
static size_t choose_findings(Candidate *candidates, size_t count, size_t most) {
    enum { MOST_WITHOUT_SIZE = 2 };
    size_t seen[FINDING_KIND_COUNT] = {0};
    size_t kept = 0;
    size_t firsts = 0;
    for (size_t i = 0; i < count; i++) {
        Candidate candidate = candidates[i];
        if (candidate.is_peak &&
            (finding_is_error(candidate.kind) || seen[candidate.kind] < MOST_WITHOUT_SIZE)) {
            candidate.worst.error *= finding_is_error(candidate.kind) || seen[candidate.kind] == 0;
            candidates[kept++] = candidate;
            if (seen[candidate.kind]++ == 0) {
                candidates[kept - 1] = candidates[firsts];
                candidates[firsts++] = candidate;
            }
        }
    }
    qsort(candidates, firsts, sizeof *candidates, candidate_compare);
    qsort(candidates + firsts, kept - firsts, sizeof *candidates, candidate_compare);
    return kept < most ? kept : most;
}

static int most_serious_first(const void *left, const void *right) {
    const Candidate *const a = left;
    const Candidate *const b = right;
    const bool both_errors = finding_is_error(a->kind) && finding_is_error(b->kind);
    return both_errors || a->kind == b->kind ? candidate_compare(a, b)
                                             : (int)a->kind - (int)b->kind;
}

static void collect_findings(const HuntState *state, HuntResult *result) {
    size_t count = 0;
    Candidate *const candidates =
        worst_by_cell_candidates(&state->by_thread[0].worst_by_cell, &count);
    result->finding_count = choose_findings(candidates, count, state->hunt->most_findings);
    qsort(candidates, result->finding_count, sizeof *candidates, most_serious_first);
    result->findings = allocate(result->finding_count, sizeof(HuntFinding));
    for (size_t i = 0; i < result->finding_count; i++) {
        const Worst *const worst = &candidates[i].worst;
        result->findings[i] =
            (HuntFinding){candidates[i].kind, worst->z, worst->w,
                          sweep_recheck(state->hunt->implementation, worst->z, worst->w)};
    }
    free(candidates);
}

HuntResult hunt_run(const Hunt *hunt) {
    const double start = clock_seconds();
    const SearchWindow window = search_window_of(hunt->x, hunt->y);
    HuntState *const state = allocate(1, sizeof *state);
    state->hunt = hunt;
    state->round = (Round){.window = &window, .seed = hunt->seed};
    state->by_thread = allocate(sweep_threads(), sizeof(ThreadErrors));
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        state->by_thread[thread].worst_by_cell = worst_by_cell_open(&window, hunt->in_ulp);
    }
    if (!hunt->skips_hard_set) {
        try_hard_set(state);
    }
    HuntResult result = {.was_interrupted = run_rounds(state, start)};
    progress_clear();
    collect_findings(state, &result);
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        tally_merge(&result.tally, &state->by_thread[thread].tally);
        free(state->by_thread[thread].worst_by_cell.worst);
    }
    tally_merge_ranks(&result.tally);
    tally_recheck(&result.tally, hunt->implementation);
    result.seconds = clock_seconds() - start;
    free(state->by_thread);
    free(state);
    return result;
}
