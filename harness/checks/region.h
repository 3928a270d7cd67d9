/* The regions whose errors a check compares separately: the cells of a function's RegionGrids, in
 * order and with x varying fastest, and then one for every input that is infinite or NaN. */
#ifndef CHECKS_REGION_H
#define CHECKS_REGION_H

#include "harness/functions/function.h"

/* No function has more. */
enum { REGION_MAX_COUNT = 160 };

/* Also the number of the last region, which holds the inputs that are not finite. */
size_t region_finite_count(const Function *function);

static inline size_t region_count(const Function *function) {
    return region_finite_count(function) + 1;
}

size_t region_of(const Function *function, double complex z);

/* x_lo <= x < x_hi and y_lo <= y < y_hi, with -0 counted as 0. An end may be infinite. */
typedef struct {
    double x_lo, x_hi, y_lo, y_hi;
} RegionBounds;

/* For any region but the last. */
RegionBounds region_bounds(const Function *function, size_t region);

/* Such as "4 <= x < 5, 0 <= y < 1e-12". */
ShortText region_name(const Function *function, size_t region);

#endif
