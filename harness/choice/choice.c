#include "harness/choice/choice.h"

#include "harness/support/memory.h"
#include "harness/timing/bench.h"

#include <stdlib.h>
#include <string.h>

const char *const required_part_names[] = {"both", "re", "im", "modulus", NULL};

/* Of the points that one thread has graded for one implementation, the one with the most serious
 * rejection, and then the largest error. A tie goes to the earliest, whatever the threads. */
typedef struct {
    Rejection rejection; /* REJECTION_ERROR for any graded point, until the limit is applied */
    double error;
    Measure measure;
    uint64_t number;
    double complex z, w;
} WorstPoint;

typedef struct {
    RequiredPart part;
    WorstPoint *worst; /* by implementation, then thread */
} WorstPoints;

static void keep_worse(WorstPoint *kept, const WorstPoint *other) {
    const bool is_tie = other->rejection == kept->rejection && other->error == kept->error;
    if (is_tie ? other->number < kept->number
               : other->rejection > kept->rejection ||
                     (other->rejection == kept->rejection && other->error > kept->error)) {
        *kept = *other;
    }
}

static Measure measure_required(RequiredPart part, double complex z, const PointError *error) {
    if (cimag(z) < 0) {
        return MEASURE_SCALED;
    }
    if (part == REQUIRE_BOTH) {
        return error->rel[MEASURE_IM] > error->rel[MEASURE_RE] ? MEASURE_IM : MEASURE_RE;
    }
    static const Measure single[] = {
        [REQUIRE_RE] = MEASURE_RE, [REQUIRE_IM] = MEASURE_IM, [REQUIRE_MODULUS] = MEASURE_MODULUS};
    return single[part];
}

static void add_block(void *context, const GradedBlock *block) {
    static const Rejection rejections[] = {[POINT_GRADED] = REJECTION_ERROR,
                                           [POINT_OUTSIDE] = REJECTION_OUTSIDE,
                                           [POINT_NONFINITE] = REJECTION_NONFINITE,
                                           [POINT_UNDEFINED] = REJECTION_NONE};
    const WorstPoints *const all = context;
    WorstPoint *const shared = &all->worst[block->implementation * sweep_threads() + block->thread];
    WorstPoint kept = *shared;
    for (size_t i = 0; i < block->count; i++) {
        const PointError *const error = &block->errors[i];
        const Measure measure = measure_required(all->part, block->z[i], error);
        keep_worse(&kept, &(WorstPoint){rejections[error->status], error->rel[measure], measure,
                                        block->first + i, block->z[i], block->w[i]});
    }
    *shared = kept;
}

static Rating rating_of(const Implementation *implementation, const WorstPoint *worst,
                        double limit) {
    WorstPoint overall = {0};
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        keep_worse(&overall, &worst[thread]);
    }
    if (overall.rejection == REJECTION_NONE) {
        fail("w is NaN at every one of these points, so nothing can be chosen");
    }
    overall.error = sweep_recheck(implementation, overall.z, overall.w).rel[overall.measure];
    return (Rating){.implementation = implementation,
                    .rejection = overall.rejection == REJECTION_ERROR && overall.error <= limit
                                     ? REJECTION_NONE
                                     : overall.rejection,
                    .error = overall.error,
                    .measure = overall.measure,
                    .z = overall.z};
}

/* Copies the implementations that are not yet rejected, for a sweep or a bench. */
static size_t copy_qualified(const Rating *ratings, size_t count, Implementation *gathered) {
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        if (ratings[i].rejection == REJECTION_NONE) {
            gathered[found++] = *ratings[i].implementation;
        }
    }
    return found;
}

static void grade(const Sweep *whole, RequiredPart part, double limit, Rating *ratings) {
    Implementation *const graded = allocate(whole->count, sizeof *graded);
    Sweep sweep = *whole;
    sweep.implementations = graded;
    sweep.count = copy_qualified(ratings, whole->count, graded);
    WorstPoints all = {part, allocate(sweep.count * sweep_threads(), sizeof(WorstPoint))};
    sweep_run(&sweep, add_block, &all);
    const WorstPoint *next = all.worst;
    for (size_t i = 0; i < whole->count; i++) {
        if (ratings[i].rejection == REJECTION_NONE) {
            ratings[i] = rating_of(ratings[i].implementation, next, limit);
            next += sweep_threads();
        }
    }
    free(all.worst);
    free(graded);
}

static void time_qualified(const Sweep *sweep, unsigned rounds, Rating *ratings) {
    Implementation *const timed = allocate(sweep->count, sizeof *timed);
    Bench bench = {.points = sweep->points,
                   .implementations = timed,
                   .count = copy_qualified(ratings, sweep->count, timed),
                   .rounds = rounds,
                   .thin_for_slow = true,
                   .skip_first_pass = true};
    bench_run(&bench);
    const Timing *next = bench.timings;
    for (size_t i = 0; i < sweep->count; i++) {
        if (ratings[i].rejection == REJECTION_NONE) {
            ratings[i].timing = *next++;
        }
    }
    free(bench.timings);
    free(timed);
}

Rating *choice_measure(const Sweep *sweep, RequiredPart part, double limit, unsigned rounds) {
    Rating *const ratings = allocate(sweep->count, sizeof *ratings);
    for (size_t i = 0; i < sweep->count; i++) {
        const Implementation *const implementation = &sweep->implementations[i];
        implementation_timed_function(implementation); /* one that cannot be timed fails at once */
        const bool lacks_l = implementation->method != NULL && implementation->method->gives_only_v;
        ratings[i] =
            (Rating){.implementation = implementation,
                     .rejection = lacks_l && part != REQUIRE_RE ? REJECTION_NO_L : REJECTION_NONE};
    }
    grade(sweep, part, limit, ratings);
    time_qualified(sweep, rounds, ratings);
    return ratings;
}

static int compare_numbers(double a, double b) {
    return (a > b) - (a < b);
}

static int compare_ratings(const void *left, const void *right) {
    const Rating *const a = left;
    const Rating *const b = right;
    int order = compare_numbers(a->rejection, b->rejection);
    order = order != 0 ? order : compare_numbers(a->timing.median, b->timing.median);
    order = order != 0 ? order : compare_numbers(a->error, b->error);
    return order != 0 ? order : strcmp(a->implementation->name, b->implementation->name);
}

void choice_sort(Rating *ratings, size_t count) {
    qsort(ratings, count, sizeof *ratings, compare_ratings);
}

const Rating *choice_fastest_within(const Rating *ratings, size_t count, double limit) {
    const Rating *best = NULL;
    for (const Rating *next = ratings; next < ratings + count; next++) {
        if (next->rejection == REJECTION_NONE && next->error <= limit &&
            (best == NULL || next->timing.median < best->timing.median)) {
            best = next;
        }
    }
    return best;
}

bool choice_is_on_frontier(const Rating *ratings, size_t count, const Rating *rating) {
    return choice_fastest_within(ratings, count, rating->error) == rating;
}
