#include "harness/checks/errors_by_region.h"

#include "harness/checks/rounding.h"
#include "harness/support/memory.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>

enum { STEPS_PER_BIT = 4096 };

/* A baseline has the limited measures, and where both parts are limited, the modulus too. */
static bool is_compared(Measure measure, const PointError *error) {
    return measure_is_limited(measure, error) ||
           (measure == MEASURE_MODULUS && error->limited == MEASURES_PARTS);
}

static void add_to_typical(const FunctionSpec *spec, TypicalError *typical, Measure measure,
                           double complex z, double error, const TrueValue *truth) {
    typical->points++;
    const double least = rounding_floor(spec->precision);
    if (error > least) {
        typical->sum += (uint64_t)lround(STEPS_PER_BIT * log2(fmin(error, 1) / least));
        typical->noisy += error <= rounding_noise(spec, measure, z, truth);
    }
}

static void add_point(ErrorsByRegion *by_region, const GradedBlock *block, size_t i) {
    const FunctionSpec *const spec = by_region->spec;
    const double complex z = block->z[i];
    const PointError *const error = &block->errors[i];
    const Occurrence here = {1, block->first + i, z, block->w[i]};
    RegionErrors *const region = &by_region->regions[region_of(spec->function, z)];
    tally_add(&region->tally, here.number, z, here.w, error);
    region->limited |= error->limited;
    region->sign_tests += error->negative || (error->status == POINT_GRADED &&
                                              spec->function->rules_at(z).is_nonnegative);
    if (error->status == POINT_OUTSIDE) {
        occurrence_merge(&region->outside, &here);
    }
    if (error->negative &&
        error->rel[MEASURE_RE] > rounding_noise(spec, MEASURE_RE, z, &block->truth[i])) {
        occurrence_merge(&region->clearly_negative, &here);
    }
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        if (is_compared(m, error)) {
            add_to_typical(spec, &region->typical[m], m, z, error->rel[m], &block->truth[i]);
        }
    }
}

/* The threads share each implementation's ErrorsByRegion under a lock: it is too large to copy for
 * every thread, and adding to it is quick. */
typedef struct {
    ErrorsByRegion *by_implementation;
    omp_lock_t *locks;
} LockedErrors;

static void add_block(void *context, const GradedBlock *block) {
    const LockedErrors *const locked = context;
    omp_set_lock(&locked->locks[block->implementation]);
    for (size_t i = 0; i < block->count; i++) {
        add_point(&locked->by_implementation[block->implementation], block, i);
    }
    omp_unset_lock(&locked->locks[block->implementation]);
}

ErrorsByRegion *errors_by_region_of_sweep(const Sweep *sweep) {
    LockedErrors locked = {allocate(sweep->count, sizeof(ErrorsByRegion)),
                           allocate(sweep->count, sizeof(omp_lock_t))};
    for (size_t k = 0; k < sweep->count; k++) {
        locked.by_implementation[k].spec = sweep_function(sweep);
        omp_init_lock(&locked.locks[k]);
    }
    sweep_run(sweep, add_block, &locked);
    for (size_t k = 0; k < sweep->count; k++) {
        omp_destroy_lock(&locked.locks[k]);
        for (size_t region = 0; region < REGION_MAX_COUNT && sweep_uses_screen(sweep); region++) {
            tally_recheck(&locked.by_implementation[k].regions[region].tally,
                          &sweep->implementations[k]);
        }
    }
    free(locked.locks);
    return locked.by_implementation;
}

bool region_is_graded(const RegionErrors *region) {
    return region->limited != 0 || region->tally.nonfinite.count > 0;
}

double typical_error(const Precision *precision, const TypicalError *typical) {
    return rounding_floor(precision) *
           exp2((double)typical->sum / STEPS_PER_BIT / (double)typical->points);
}

Tally errors_by_region_total(const ErrorsByRegion *by_region) {
    Tally total = {0};
    for (size_t region = 0; region < REGION_MAX_COUNT; region++) {
        tally_merge(&total, &by_region->regions[region].tally);
    }
    return total;
}
