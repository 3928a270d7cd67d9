#include "harness/choice/choice.h"

#include "harness/support/memory.h"
#include "harness/timing/bench.h"

#include <stdlib.h>
#include <string.h>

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
    const Implementation *implementations;
    const Requirement *requirement;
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

static MeasureSet measures_required(const FunctionSpec *spec, const Requirement *requirement,
                                    double complex z) {
    const PointRules rules = function_spec_rules_at(spec, z);
    return requirement->parts != 0 && (rules.summarized & MEASURES_PARTS) != 0 ? requirement->parts
                                                                               : rules.limited;
}

/* `error` is the sweep's, in all the measures that the implementation has. */
static WorstPoint rate_point(const Implementation *implementation, const Requirement *requirement,
                             double complex z, double complex w, const TrueValue *truth,
                             PointError error) {
    static const Rejection rejections[] = {[POINT_GRADED] = REJECTION_ERROR,
                                           [POINT_OUTSIDE] = REJECTION_OUTSIDE,
                                           [POINT_NONFINITE] = REJECTION_NONFINITE,
                                           [POINT_UNDEFINED] = REJECTION_NONE};
    const FunctionSpec *const spec = implementation_function(implementation);
    WorstPoint point = {.error = -1, .z = z, .w = w};
    if (!domain_contains(&spec->domain, z)) {
        return point;
    }
    const MeasureSet required = measures_required(spec, requirement, z);
    if (error.status != POINT_OUTSIDE && (required & error.measures) != required) {
        point.rejection = REJECTION_NO_L;
        return point;
    }
    if (error.status == POINT_NONFINITE) { /* perhaps only in a part that is not required */
        measure_errors(spec, required, 1, &z, &w, truth, &error);
    }
    point.rejection = rejections[error.status];
    const double *const sizes = requirement->is_absolute ? error.abs : error.rel;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (measures_have(required, measure) && sizes[measure] > point.error) {
            point.error = sizes[measure];
            point.measure = measure;
        }
    }
    return point;
}

static void add_block(void *context, const GradedBlock *block) {
    const WorstPoints *const all = context;
    WorstPoint *const shared = &all->worst[block->implementation * sweep_threads() + block->thread];
    WorstPoint kept = *shared;
    for (size_t i = 0; i < block->count; i++) {
        WorstPoint point =
            rate_point(&all->implementations[block->implementation], all->requirement, block->z[i],
                       block->w[i], &block->truth[i], block->errors[i]);
        point.number = block->first + i;
        keep_worse(&kept, &point);
    }
    *shared = kept;
}

static Rating rating_of(const Implementation *implementation, const WorstPoint *worst,
                        const Requirement *requirement) {
    const FunctionSpec *const spec = implementation_function(implementation);
    WorstPoint overall = {0};
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        keep_worse(&overall, &worst[thread]);
    }
    if (overall.rejection == REJECTION_NONE) {
        fail("%s%s is NaN at every one of these points, so nothing can be chosen",
             domain_is_given(&spec->domain) ? "--domain excludes the input or " : "",
             spec->function->symbol);
    }
    TrueValue truth; /* from MPFR, as for every worst point that is reported */
    truth_compute(spec, 1, &overall.z, &truth);
    overall = rate_point(implementation, requirement, overall.z, overall.w, &truth,
                         sweep_grade(implementation, overall.z, overall.w, &truth));
    return (Rating){.implementation = implementation,
                    .rejection =
                        overall.rejection == REJECTION_ERROR && overall.error <= requirement->limit
                            ? REJECTION_NONE
                            : overall.rejection,
                    .error = overall.error,
                    .measure = overall.measure,
                    .z = overall.z};
}

/* Copies the implementations whose rejection is at most `most`, for a sweep or a bench. */
static size_t copy_qualified(const Rating *ratings, size_t count, Rejection most,
                             Implementation *gathered) {
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        if (ratings[i].rejection <= most) {
            gathered[found++] = *ratings[i].implementation;
        }
    }
    return found;
}

static void grade(const Sweep *whole, const Requirement *requirement, Rating *ratings) {
    Implementation *const graded = allocate(whole->count, sizeof *graded);
    Sweep sweep = *whole;
    sweep.implementations = graded;
    sweep.count = copy_qualified(ratings, whole->count, REJECTION_NONE, graded);
    WorstPoints all = {graded, requirement,
                       allocate(sweep.count * sweep_threads(), sizeof(WorstPoint))};
    sweep_run(&sweep, add_block, &all);
    const WorstPoint *next = all.worst;
    for (size_t i = 0; i < whole->count; i++) {
        if (ratings[i].rejection == REJECTION_NONE) {
            ratings[i] = rating_of(ratings[i].implementation, next, requirement);
            next += sweep_threads();
        }
    }
    free(all.worst);
    free(graded);
}

static void time_qualified(const Sweep *sweep, unsigned rounds, Rejection most, Rating *ratings) {
    Implementation *const timed = allocate(sweep->count, sizeof *timed);
    Bench bench = {.points = sweep->points,
                   .implementations = timed,
                   .count = copy_qualified(ratings, sweep->count, most, timed),
                   .rounds = rounds,
                   .thin_for_slow = true,
                   .skip_first_pass = true};
    bench_run(&bench);
    const Timing *next = bench.timings;
    for (size_t i = 0; i < sweep->count; i++) {
        if (ratings[i].rejection <= most) {
            ratings[i].timing = *next++;
        }
    }
    free(bench.timings);
    free(timed);
}

Rating *choice_measure(const Sweep *sweep, const Requirement *requirement, unsigned rounds) {
    Rating *const ratings = allocate(sweep->count, sizeof *ratings);
    for (size_t i = 0; i < sweep->count; i++) {
        const Implementation *const implementation = &sweep->implementations[i];
        implementation_timed_function(implementation); /* one that cannot be timed fails at once */
        const bool lacks_l =
            implementation_lacks_im(implementation) && requirement->parts != MEASURES_RE;
        ratings[i] = (Rating){.implementation = implementation,
                              .rejection = lacks_l ? REJECTION_NO_L : REJECTION_NONE};
    }
    grade(sweep, requirement, ratings);
    time_qualified(sweep, rounds, requirement->times_inaccurate ? REJECTION_ERROR : REJECTION_NONE,
                   ratings);
    return ratings;
}

static int compare_numbers(double a, double b) {
    return (a > b) - (a < b);
}

static int compare_ratings(const void *left, const void *right) {
    const Rating *const a = left;
    const Rating *const b = right;
    int order = compare_numbers(a->rejection, b->rejection);
    if (order == 0 && a->rejection == REJECTION_NONE) {
        order = compare_numbers(a->timing.median, b->timing.median);
    }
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
