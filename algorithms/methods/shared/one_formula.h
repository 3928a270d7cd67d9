/* For a method with one formula for its whole domain. It defines w_in_region or batch_in_region, as
 * regions.h describes, and ignores the region. */
#ifndef METHODS_ONE_FORMULA_H
#define METHODS_ONE_FORMULA_H

#include "algorithms/methods/shared/regions.h"

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    (void)region;
    (void)z;
    return every_lane();
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, 1, n, z, w);
}

#endif
