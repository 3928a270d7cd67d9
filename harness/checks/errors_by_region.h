/* An implementation's errors, region by region. Nothing in it depends on the number of threads. */
#ifndef CHECKS_ERRORS_BY_REGION_H
#define CHECKS_ERRORS_BY_REGION_H

#include "harness/checks/region.h"
#include "harness/errors/sweep.h"
#include "harness/errors/tally.h"

/* The geometric mean of relative errors, each taken as at least ROUNDING_FLOOR and at most 1. */
typedef struct {
    uint64_t points; /* those with a limit on this measure, and for `modulus` those with y >= 0 */
    uint64_t noisy;  /* those above the floor that rounding alone could explain */
    uint64_t sum;    /* of their logarithms, in fixed point so that order does not matter */
} Typical;

typedef struct {
    Tally tally;
    Typical typical[MEASURE_COUNT];
    Occurrence outside;
    Occurrence clearly_negative; /* V is further below 0 than rounding could take it */
} RegionErrors;

typedef struct {
    RegionErrors regions[REGION_COUNT];
} ErrorsByRegion;

/* Runs the sweep. Returns one survey for each of its implementations; the caller frees them. */
ErrorsByRegion *errors_by_region_of_sweep(const Sweep *sweep);

/* Whether the gate looks at this measure in this region. */
static inline bool region_has_measure(const RegionErrors *region, Measure measure) {
    return region->typical[measure].points > 0;
}

/* Whether any result in the region was compared with a true value, rightly or wrongly. */
bool region_is_graded(const RegionErrors *region);

double typical_error(const Typical *typical);

/* All regions together. */
Tally errors_by_region_total(const ErrorsByRegion *survey);

#endif
