/* The regions of the plane whose errors a check compares separately. Stored baselines name them, so
 * they cannot change without a new BASELINE_FORMAT. */
#ifndef CHECKS_REGION_H
#define CHECKS_REGION_H

#include "harness/support/text.h"

#include <complex.h>
#include <stddef.h>

/* The last region holds every point with an infinite or NaN coordinate. */
enum { REGION_COUNT = 133, REGION_NOT_FINITE = REGION_COUNT - 1 };

size_t region_of(double complex z);

/* x_lo <= x < x_hi and y_lo <= y < y_hi, with -0 counted as 0. An end may be infinite. */
typedef struct {
    double x_lo, x_hi, y_lo, y_hi;
} RegionBounds;

/* For any region but the last. */
RegionBounds region_bounds(size_t region);

/* Such as "4 <= x < 5, 0 <= y < 1e-12". */
ShortText region_name(size_t region);

#endif
