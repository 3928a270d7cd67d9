/* An implementation's errors, region by region. Nothing in it depends on the number of threads. */
#ifndef CHECKS_ERRORS_BY_REGION_H
#define CHECKS_ERRORS_BY_REGION_H

#include "harness/checks/region.h"
#include "harness/errors/sweep.h"
#include "harness/errors/tally.h"

/* The geometric mean of relative errors, each taken as at least ROUNDING_FLOOR and at most 1. */
typedef struct {
    uint64_t points; /* how many errors are in the mean */
    uint64_t noisy;  /* those above ROUNDING_FLOOR, but within rounding_noise */
    uint64_t sum;    /* of all the logarithms, in fixed point so that order does not matter */
} TypicalError;

typedef struct {
    Tally tally;
    TypicalError typical[MEASURE_COUNT];
    MeasureSet limited; /* at any of its points */
    Occurrence outside;
    Occurrence clearly_negative; /* V is further below 0 than rounding could take it */
} RegionErrors;

typedef struct {
    RegionErrors regions[REGION_COUNT];
} ErrorsByRegion;

/* Runs the sweep. Returns an array, by implementation, which the caller frees. */
ErrorsByRegion *errors_by_region_of_sweep(const Sweep *sweep);

/* Whether a baseline stores and compares this measure in this region. */
static inline bool region_has_measure(const RegionErrors *region, Measure measure) {
    return region->typical[measure].points > 0;
}

/* Whether any result in the region was graded, or was a NaN or infinity in error. */
bool region_is_graded(const RegionErrors *region);

double typical_error(const TypicalError *typical);

/* All regions together. */
Tally errors_by_region_total(const ErrorsByRegion *by_region);

#endif
