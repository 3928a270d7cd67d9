/* An implementation's errors, region by region. Nothing in it depends on the number of threads. */
#ifndef CHECKS_ERRORS_BY_REGION_H
#define CHECKS_ERRORS_BY_REGION_H

#include "harness/checks/region.h"
#include "harness/errors/sweep.h"
#include "harness/errors/tally.h"

/* The geometric mean of relative errors, each taken as at least rounding_floor and at most 1. */
typedef struct {
    uint64_t points; /* how many errors are in the mean */
    uint64_t noisy;  /* those above rounding_floor, but within rounding_noise */
    uint64_t sum;    /* of all the logarithms, in fixed point so that order does not matter */
} TypicalError;

typedef struct {
    Tally tally;
    TypicalError typical[MEASURE_COUNT];
    MeasureSet limited; /* at any of its points */
    Occurrence outside;
    Occurrence clearly_negative; /* re is further below 0 than rounding could take it */
    uint64_t sign_tests;         /* the points at which a negative re would be a fault */
} RegionErrors;

typedef struct {
    const FunctionSpec *spec;
    RegionErrors regions[REGION_MAX_COUNT];
} ErrorsByRegion;

/* Runs the sweep. Returns an array, by implementation, which the caller frees. */
ErrorsByRegion *errors_by_region_of_sweep(const Sweep *sweep);

/* Whether a baseline stores and compares this measure in this region. */
static inline bool region_has_measure(const RegionErrors *region, Measure measure) {
    return region->typical[measure].points > 0;
}

/* Whether any result in the region has an error that a limit applies to, or was a NaN or infinity
 * in error. */
bool region_is_graded(const RegionErrors *region);

double typical_error(const Precision *precision, const TypicalError *typical);

/* All regions together. */
Tally errors_by_region_total(const ErrorsByRegion *by_region);

#endif
