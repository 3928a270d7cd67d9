#include "harness/choice/choice.h"

#include "harness/support/memory.h"
#include "harness/timing/bench.h"

#include <stdlib.h>
#include <string.h>

const char *const need_names[] = {"both", "re", "im", "modulus", NULL};

/* The gravest thing that one thread has seen of one implementation. */
typedef struct {
    Flaw flaw; /* FLAW_ERROR for any graded point, until the limit is applied */
    double error;
    Measure measure;
    uint64_t number;
    double complex z, w;
} Evidence;

typedef struct {
    Need need;
    Evidence *evidence; /* by implementation, then thread */
} Hearing;

static void keep_graver(Evidence *kept, const Evidence *rival) {
    const bool is_tie = rival->flaw == kept->flaw && rival->error == kept->error;
    if (is_tie ? rival->number < kept->number
               : rival->flaw > kept->flaw ||
                     (rival->flaw == kept->flaw && rival->error > kept->error)) {
        *kept = *rival;
    }
}

static Measure measure_needed(Need need, double complex z, const PointError *error) {
    if (cimag(z) < 0) {
        return MEASURE_SCALED;
    }
    if (need == NEED_BOTH) {
        return error->rel[MEASURE_IM] > error->rel[MEASURE_RE] ? MEASURE_IM : MEASURE_RE;
    }
    static const Measure single[] = {
        [NEED_RE] = MEASURE_RE, [NEED_IM] = MEASURE_IM, [NEED_MODULUS] = MEASURE_MODULUS};
    return single[need];
}

static void hear_block(void *context, const GradedBlock *block) {
    static const Flaw flaws[] = {[POINT_GRADED] = FLAW_ERROR,
                                 [POINT_OUTSIDE] = FLAW_OUTSIDE,
                                 [POINT_NONFINITE] = FLAW_NONFINITE,
                                 [POINT_UNDEFINED] = FLAW_NONE};
    const Hearing *const hearing = context;
    Evidence *const shared =
        &hearing->evidence[block->implementation * sweep_threads() + block->thread];
    Evidence kept = *shared;
    for (size_t i = 0; i < block->count; i++) {
        const PointError *const error = &block->errors[i];
        const Measure measure = measure_needed(hearing->need, block->z[i], error);
        keep_graver(&kept, &(Evidence){flaws[error->status], error->rel[measure], measure,
                                       block->first + i, block->z[i], block->w[i]});
    }
    *shared = kept;
}

static Rating judge(const Implementation *implementation, const Evidence *evidence, double limit) {
    Evidence gravest = {0};
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        keep_graver(&gravest, &evidence[thread]);
    }
    if (gravest.flaw == FLAW_NONE) {
        fail("w is NaN at every one of these points, so nothing can be chosen");
    }
    gravest.error = sweep_recheck(implementation, gravest.z, gravest.w).rel[gravest.measure];
    return (Rating){.implementation = implementation,
                    .flaw = gravest.flaw == FLAW_ERROR && gravest.error <= limit ? FLAW_NONE
                                                                                 : gravest.flaw,
                    .error = gravest.error,
                    .measure = gravest.measure,
                    .z = gravest.z};
}

/* Copies the implementations that have no flaw so far, for a sweep or a bench. */
static size_t gather_unflawed(const Rating *ratings, size_t count, Implementation *gathered) {
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        if (ratings[i].flaw == FLAW_NONE) {
            gathered[found++] = *ratings[i].implementation;
        }
    }
    return found;
}

static void grade(const Sweep *whole, Need need, double limit, Rating *ratings) {
    Implementation *const graded = allocate(whole->count, sizeof *graded);
    Sweep sweep = *whole;
    sweep.implementations = graded;
    sweep.count = gather_unflawed(ratings, whole->count, graded);
    Hearing hearing = {need, allocate(sweep.count * sweep_threads(), sizeof(Evidence))};
    sweep_run(&sweep, hear_block, &hearing);
    const Evidence *next = hearing.evidence;
    for (size_t i = 0; i < whole->count; i++) {
        if (ratings[i].flaw == FLAW_NONE) {
            ratings[i] = judge(ratings[i].implementation, next, limit);
            next += sweep_threads();
        }
    }
    free(hearing.evidence);
    free(graded);
}

static void time_unflawed(const Sweep *sweep, unsigned rounds, Rating *ratings) {
    Implementation *const timed = allocate(sweep->count, sizeof *timed);
    Bench bench = {.points = sweep->points,
                   .implementations = timed,
                   .count = gather_unflawed(ratings, sweep->count, timed),
                   .rounds = rounds,
                   .thin_for_slow = true};
    bench_run(&bench);
    const Timing *next = bench.timings;
    for (size_t i = 0; i < sweep->count; i++) {
        if (ratings[i].flaw == FLAW_NONE) {
            ratings[i].timing = *next++;
        }
    }
    free(bench.timings);
    free(timed);
}

Rating *choice_measure(const Sweep *sweep, Need need, double limit, unsigned rounds) {
    Rating *const ratings = allocate(sweep->count, sizeof *ratings);
    for (size_t i = 0; i < sweep->count; i++) {
        const Implementation *const implementation = &sweep->implementations[i];
        implementation_timed_function(implementation); /* one that cannot be timed fails at once */
        const bool lacks_l = implementation->method != NULL && implementation->method->gives_only_v;
        ratings[i] = (Rating){.implementation = implementation,
                              .flaw = lacks_l && need != NEED_RE ? FLAW_NO_L : FLAW_NONE};
    }
    grade(sweep, need, limit, ratings);
    time_unflawed(sweep, rounds, ratings);
    return ratings;
}

static int compare_numbers(double a, double b) {
    return (a > b) - (a < b);
}

static int compare_candidates(const void *left, const void *right) {
    const Rating *const a = left;
    const Rating *const b = right;
    int order = compare_numbers(a->flaw, b->flaw);
    order = order != 0 ? order : compare_numbers(a->timing.median, b->timing.median);
    order = order != 0 ? order : compare_numbers(a->error, b->error);
    return order != 0 ? order : strcmp(a->implementation->name, b->implementation->name);
}

void choice_sort(Rating *ratings, size_t count) {
    qsort(ratings, count, sizeof *ratings, compare_candidates);
}

const Rating *choice_fastest_within(const Rating *ratings, size_t count, double limit) {
    const Rating *best = NULL;
    for (const Rating *next = ratings; next < ratings + count; next++) {
        if (next->flaw == FLAW_NONE && next->error <= limit &&
            (best == NULL || next->timing.median < best->timing.median)) {
            best = next;
        }
    }
    return best;
}

bool choice_is_on_frontier(const Rating *ratings, size_t count, const Rating *rating) {
    return choice_fastest_within(ratings, count, rating->error) == rating;
}
