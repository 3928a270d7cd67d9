/* The parts of Humlíček's w4 that later methods borrow. */
#ifndef METHODS_HUMLICEK_W4_H
#define METHODS_HUMLICEK_W4_H

#include "algorithms/methods/arithmetic.h"

#include <stdbool.h>

/* The denominator of region IV: a polynomial in z^2, from degree 0 upwards. */
extern const double humlicek_q4[8];

static inline bool humlicek_is_in_region_1(double complex z) {
    return fabs(creal(z)) + cimag(z) >= 15;
}

/* c t/(0.5 + t^2), where c is 1/sqrt(pi) to as many digits as the method has. */
static inline double complex humlicek_region_1(double c, double complex z) {
    const double complex t = times_minus_i(z);
    return quotient(c * t, 0.5 + product(t, t));
}

#endif
