/* Complex arithmetic as a Fortran compiler does it: inline, with no attempt to recover infinities.
 * C's * and / on two complex numbers call the run-time library for that, and would make a method
 * look slower than it is. Sums, and products with a real number, need no such care. */
#ifndef METHODS_ARITHMETIC_H
#define METHODS_ARITHMETIC_H

#include "algorithms/libfaddeyeva/complex_of.h"

#include <math.h>
#include <stddef.h>

#define ONE_OVER_SQRT_PI 0.56418958354775628695

/* t = -iz = y - ix, the variable of most rational approximations. */
static inline double complex times_minus_i(double complex z) {
    return complex_of(cimag(z), -creal(z));
}

static inline double complex product(double complex a, double complex b) {
    return complex_of(creal(a) * creal(b) - cimag(a) * cimag(b),
                      creal(a) * cimag(b) + cimag(a) * creal(b));
}

/* a/b by Smith's rule, which never forms |b|^2 and so still works for |b| > 1e154. */
static inline double complex quotient(double complex a, double complex b) {
    if (fabs(creal(b)) < fabs(cimag(b))) {
        const double ratio = creal(b) / cimag(b);
        return complex_of(creal(a) * ratio + cimag(a), cimag(a) * ratio - creal(a)) /
               (creal(b) * ratio + cimag(b));
    }
    const double ratio = cimag(b) / creal(b);
    return complex_of(cimag(a) * ratio + creal(a), cimag(a) - creal(a) * ratio) /
           (cimag(b) * ratio + creal(b));
}

/* c[0] + c[1] z + ... + c[count - 1] z^(count - 1), for count >= 1. */
static inline double complex horner(const double *c, size_t count, double complex z) {
    if (count == 1) {
        return c[0];
    }
    double complex sum = c[count - 1] * z + c[count - 2];
    /* Unrolled, because the original codes write their short polynomials out in full. */
#pragma GCC unroll 8
    for (size_t k = count - 2; k > 0; k--) {
        sum = product(sum, z) + c[k - 1];
    }
    return sum;
}

/* The same for a whole array of coefficients, listed from degree 0 upwards. */
#define POLYNOMIAL(array, z) horner(array, sizeof(array) / sizeof((array)[0]), z)

#endif
