#include "harness/hunt/hunt.h"

#include "harness/cluster/cluster.h"
#include "harness/errors/sweep.h"
#include "harness/hunt/round.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"
#include "harness/support/progress.h"
#include "harness/support/shutdown.h"

#include <float.h>
#include <math.h>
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

/* The size whose jumps a bisection follows. Errors below one rounding count as equal. */
static double size_for_bisection(const WorstByCell *worst_by_cell, const PointError *error) {
    double size =
        error->status == POINT_NONFINITE ? DBL_MAX : worst_by_cell->window->precision->epsilon / 2;
    for (FindingKind kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        if (finding_is_error(kind)) {
            size = fmax(size, worst_by_cell_size(worst_by_cell, kind, error));
        }
    }
    return size;
}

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
            state->log_errors[place] =
                bisection_log_error(size_for_bisection(&errors->worst_by_cell, error));
        }
    }
}

static void try_points(HuntState *state, PointSet *points) {
    points->function = implementation_function(state->hunt->implementation);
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
    const FunctionSpec *const spec = implementation_function(state->hunt->implementation);
    if (function_set(spec->function, "hard") == NULL) {
        return;
    }
    PointSet hard;
    Problem problem;
    require(point_set_named(&hard, spec, "hard", &problem), &problem);
    hard.function = spec;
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
    PointSet points = round_points(round);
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
 * chosen first, so that many large errors in one part cannot crowd out the worst in the other. The
 * other peaks follow by size. A kind with no size (nonfinite or negative) gets at most one more,
 * ranked last, since a value whose sign is lost to rounding is negative at points all over a
 * region. */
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

/* NaN or infinity, then errors, then negative values. */
static int rank_of(FindingKind kind) {
    return (kind != FINDING_NONFINITE) + (kind == FINDING_NEGATIVE);
}

static int most_serious_first(const void *left, const void *right) {
    const Candidate *const a = left;
    const Candidate *const b = right;
    const int order = rank_of(a->kind) - rank_of(b->kind);
    return order != 0 ? order : candidate_compare(a, b);
}

static HuntFinding finding_of(const HuntState *state, const Candidate *candidate) {
    const Worst *const worst = &candidate->worst;
    const PointError error = sweep_recheck(state->hunt->implementation, worst->z, worst->w);
    return (HuntFinding){
        candidate->kind, worst->z, worst->w, error,
        worst_by_cell_size(&state->by_thread[0].worst_by_cell, candidate->kind, &error)};
}

static void add_findings(const HuntState *state, InputGroup group, HuntResult *result) {
    size_t count = 0;
    Candidate *const candidates =
        worst_by_cell_candidates(&state->by_thread[0].worst_by_cell, group, &count);
    for (size_t i = 0; i < count; i++) {
        const bool is_worst_of_kind = i == 0 || candidates[i].kind != candidates[i - 1].kind;
        if (is_worst_of_kind && finding_is_error(candidates[i].kind)) {
            const HuntFinding finding = finding_of(state, &candidates[i]);
            if (finding.size > result->largest[group].size) {
                result->largest[group] = finding;
            }
        }
    }
    count = choose_findings(candidates, count, state->hunt->most_findings);
    qsort(candidates, count, sizeof *candidates, most_serious_first);
    for (size_t i = 0; i < count; i++) {
        result->findings[result->finding_count++] = finding_of(state, &candidates[i]);
    }
    free(candidates);
}

static void collect_findings(const HuntState *state, HuntResult *result) {
    result->findings =
        allocate(INPUT_GROUP_COUNT * state->hunt->most_findings, sizeof(HuntFinding));
    add_findings(state, INPUTS_ORDINARY, result);
    result->ordinary_count = result->finding_count;
    add_findings(state, INPUTS_EXTREME, result);
}

HuntResult hunt_run(const Hunt *hunt) {
    const double start = clock_seconds();
    const SearchWindow window =
        search_window_of(implementation_function(hunt->implementation), hunt->x, hunt->y);
    HuntState *const state = allocate(1, sizeof *state);
    state->hunt = hunt;
    state->round = (Round){.window = &window, .seed = hunt->seed};
    state->by_thread = allocate(sweep_threads(), sizeof(ThreadErrors));
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        state->by_thread[thread].worst_by_cell = worst_by_cell_open(&window, hunt->unit);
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

const HuntFinding *hunt_result_worst(const HuntResult *result, FindingKind kind) {
    const HuntFinding *worst = NULL;
    for (size_t i = 0; i < result->finding_count; i++) {
        const HuntFinding *const finding = &result->findings[i];
        if (finding->kind == kind && (worst == NULL || finding->size > worst->size)) {
            worst = finding;
        }
    }
    return worst;
}
