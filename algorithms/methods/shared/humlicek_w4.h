/* The parts of Humlíček's w4 that later methods borrow. */
#ifndef METHODS_HUMLICEK_W4_H
#define METHODS_HUMLICEK_W4_H

#include "algorithms/methods/shared/arithmetic.h"

/* The denominator of region IV: a polynomial in z^2, from degree 0 upwards. */
static const double humlicek_q4[] = {32066.6,  24322.84, 9022.228, 2186.181,
                                     364.2191, 61.57037, 1.841439, 1};

KERNEL Mask humlicek_is_in_region_1(ComplexVector z) {
    return is_at_least(magnitude(z.re) + z.im, 15);
}

/* The tests for regions I, II and III, which are numbered from 0 and tried in that order. */
KERNEL Mask humlicek_is_in_region(int region, ComplexVector z) {
    switch (region) {
    case 0:
        return humlicek_is_in_region_1(z);
    case 1:
        return is_at_least(magnitude(z.re) + z.im, 5.5);
    default:
        return at_least(z.im, 0.195 * magnitude(z.re) - 0.176);
    }
}

/* c t/(0.5 + t^2), where c is 1/sqrt(pi) to as many digits as the method has. */
KERNEL ComplexVector humlicek_region_1(double c, ComplexVector z) {
    const ComplexVector t = times_minus_i(z);
    return quotient(real_times(c, t), plus_real(times(t, t), 0.5));
}

#endif
