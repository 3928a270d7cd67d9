/* For a method whose number of terms depends on z. */
#ifndef METHODS_TERM_COUNTS_H
#define METHODS_TERM_COUNTS_H

#include "algorithms/methods/shared/regions.h"

/* The points of a batch differ in their numbers of terms. Each loop runs from the largest of them,
 * and leaves a point alone until its own first term. */
KERNEL int largest_of(const Vector counts[BATCH]) {
    Vector largest = counts[0];
    FOR_EACH_IN_BATCH (k) {
        largest = larger(largest, counts[k]);
    }
    double lanes[LANES];
    memcpy(lanes, &largest, sizeof lanes);
    double result = lanes[0];
    for (int lane = 1; lane < LANES; lane++) {
        result = lanes[lane] > result ? lanes[lane] : result;
    }
    return (int)result;
}

KERNEL Mask has_term(Vector count, int n) {
    return BATCH_POINTS == 1 ? every_lane() : is_at_least(count, n);
}

/* For an exponent below 64. By repeated squaring, like Fortran's **: V near the axis is sensitive
 * to how this rounds. */
KERNEL Vector integer_power(Vector base, Vector exponent) {
    Vector power = splat(1);
    UNROLLED
    for (unsigned bit = 0; bit < 6; bit++) {
        power *= pick(has_bit(exponent + ROUNDING_SHIFT, bit), base, splat(1));
        base *= base;
    }
    return power;
}

#endif
