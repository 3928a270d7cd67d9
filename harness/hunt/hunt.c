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

/* Rounds grow, so that even a short hunt has several, until planning them costs next to nothing. */
enum { FIRST_ROUND = 4096, LARGEST_ROUND = 262144, GROWTH_DIVISOR = 4 };

/* By the clock, they stop growing at this length, so that the hunt ends on time. */
static const double LONGEST_ROUND_SECONDS = 0.25;

/* What one thread has seen. */
typedef struct {
    Tally tally;
    WorstByCell board;
} Share;

typedef struct {
    const Hunt *hunt;
    Share *shares; /* the first has the whole board between rounds */
    Round round;
    uint64_t heights[ROUND_MOST_TRAILS * BISECTION_POINTS];
    uint64_t spent;
} HuntState;

static void take_block(void *context, const GradedBlock *block) {
    HuntState *const state = context;
    Share *const share = &state->shares[block->thread];
    for (size_t i = 0; i < block->count; i++) {
        const uint64_t place = block->first + i;
        const PointError *const error = &block->errors[i];
        tally_add(&share->tally, state->spent + place, block->z[i], block->w[i], error);
        worst_by_cell_add(&share->board, state->spent + place, block->z[i], block->w[i], error);
        if (place < state->round.bisection_count * BISECTION_POINTS) {
            state->heights[place] = bisection_height(block->z[i], error);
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
        worst_by_cell_merge(&state->shares[0].board, &state->shares[thread].board);
    }
    worst_by_cell_merge_ranks(&state->shares[0].board);
    state->spent += points->count;
}

static uint64_t affordable(const HuntState *state, uint64_t wish) {
    const uint64_t budget = state->hunt->budget;
    return budget == 0 || wish < budget - state->spent ? wish : budget - state->spent;
}

static void try_hard_set(HuntState *state) {
    PointSet hard;
    Problem problem;
    require(point_set_named(&hard, "hard", &problem), &problem);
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
        point_set_list(&points, z, affordable(state, inside));
        try_points(state, &points);
        point_set_free(&points);
    }
    free(z);
    point_set_free(&hard);
}

static void play_round(HuntState *state, uint64_t count) {
    Round *const round = &state->round;
    round_plan(round, &state->shares[0].board, state->spent, count);
    memset(state->heights, 0, sizeof state->heights);
    const PointSet points = round_points(round);
    try_points(state, &points);
    cluster_sum(state->heights, round->bisection_count * BISECTION_POINTS);
    for (size_t i = 0; i < round->bisection_count; i++) {
        bisection_narrow(&round->bisections[i], &state->heights[i * BISECTION_POINTS]);
    }
}

/* Whether it is so on any rank, so that all act alike. */
static bool anywhere(bool condition) {
    uint64_t count = condition;
    cluster_sum(&count, 1);
    return count > 0;
}

/* Returns whether it was interrupted. */
static bool play_rounds(HuntState *state, double start) {
    const Hunt *const hunt = state->hunt;
    /* Starting a command takes long however few the points, so its rounds always grow. */
    const bool watches_clock =
        hunt->budget == 0 && implementation_is_cheap_to_call(hunt->implementation);
    for (uint64_t size = FIRST_ROUND; affordable(state, size) > 0;) {
        const double before = clock_seconds();
        play_round(state, affordable(state, size));
        const double now = clock_seconds();
        const double done = hunt->budget > 0 ? (double)state->spent / (double)hunt->budget
                                             : (now - start) / hunt->seconds;
        if (anywhere(shutdown_was_interrupted())) {
            return true;
        }
        if (anywhere(done >= 1)) {
            break;
        }
        progress_show("hunting", done);
        if (!anywhere(watches_clock && now - before > LONGEST_ROUND_SECONDS)) {
            size += size / GROWTH_DIVISOR;
            size = size < LARGEST_ROUND ? size : LARGEST_ROUND;
        }
    }
    return false;
}

/* The worst of each quarry comes before any second peak. Of the rest, those with no size come last,
 * and are few, since a sign that is lost to rounding is lost all over a region. */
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

static int by_gravity(const void *left, const void *right) {
    const Candidate *const a = left;
    const Candidate *const b = right;
    const bool both_errors = finding_is_error(a->kind) && finding_is_error(b->kind);
    return both_errors || a->kind == b->kind ? candidate_compare(a, b)
                                             : (int)a->kind - (int)b->kind;
}

static void hunt_result_findings(const HuntState *state, HuntResult *hunt_result) {
    size_t count = 0;
    Candidate *const candidates = worst_by_cell_leads(&state->shares[0].board, &count);
    hunt_result->finding_count = choose_findings(candidates, count, state->hunt->most_findings);
    qsort(candidates, hunt_result->finding_count, sizeof *candidates, by_gravity);
    hunt_result->findings = allocate(hunt_result->finding_count, sizeof(HuntFinding));
    for (size_t i = 0; i < hunt_result->finding_count; i++) {
        const Worst *const worst = &candidates[i].worst;
        hunt_result->findings[i] =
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
    state->shares = allocate(sweep_threads(), sizeof(Share));
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        state->shares[thread].board = worst_by_cell_open(&window, hunt->in_ulp);
    }
    if (!hunt->skips_hard_set) {
        try_hard_set(state);
    }
    HuntResult hunt_result = {.was_interrupted = play_rounds(state, start)};
    progress_clear();
    hunt_result_findings(state, &hunt_result);
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        tally_merge(&hunt_result.tally, &state->shares[thread].tally);
        worst_by_cell_close(&state->shares[thread].board);
    }
    tally_merge_ranks(&hunt_result.tally);
    tally_recheck(&hunt_result.tally, hunt->implementation);
    hunt_result.seconds = clock_seconds() - start;
    free(state->shares);
    free(state);
    return hunt_result;
}
