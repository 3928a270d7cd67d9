/* Complex arithmetic as a Fortran compiler does it, with no attempt to recover infinities. Sums
 * and products are in libfaddeyeva's complex_vector.h. */
#ifndef METHODS_ARITHMETIC_H
#define METHODS_ARITHMETIC_H

#include "algorithms/libfaddeyeva/constants.h"
#include "algorithms/methods/shared/vectors.h"

#include <complex.h>
#include <math.h>

/* t = -iz = y - ix, the variable of most rational approximations. */
KERNEL ComplexVector times_minus_i(ComplexVector z) {
    return (ComplexVector){z.im, -z.re};
}

KERNEL ComplexVector negated(ComplexVector a) {
    return (ComplexVector){-a.re, -a.im};
}

KERNEL ComplexVector plus_real(ComplexVector a, double b) {
    return (ComplexVector){a.re + b, a.im};
}

KERNEL ComplexVector real_minus(double a, ComplexVector b) {
    return (ComplexVector){a - b.re, -b.im};
}

KERNEL ComplexVector real_times(double a, ComplexVector b) {
    return scaled(splat(a), b);
}

/* a/b by Smith's rule, which never forms |b|^2 and so still works for |b| > 1e154. */
KERNEL ComplexVector quotient(ComplexVector a, ComplexVector b) {
    const Mask is_steep = less(magnitude(b.re), magnitude(b.im));
    const Vector minor = pick(is_steep, b.re, b.im);
    const Vector major = pick(is_steep, b.im, b.re);
    const Vector ratio = minor / major;
    const Vector divisor = minor * ratio + major;
    const Vector re_ratio = a.re * ratio;
    const Vector im_ratio = a.im * ratio;
    return (ComplexVector){pick(is_steep, re_ratio + a.im, im_ratio + a.re) / divisor,
                           pick(is_steep, im_ratio - a.re, a.im - re_ratio) / divisor};
}

/* c[0] + c[1] z + ... + c[count - 1] z^(count - 1), for a constant count >= 2. */
KERNEL ComplexVector horner(const double *c, size_t count, ComplexVector z) {
    ComplexVector sum = plus_real(real_times(c[count - 1], z), c[count - 2]);
    UNROLLED
    for (size_t k = count - 2; k > 0; k--) {
        sum = plus_real(times(sum, z), c[k - 1]);
    }
    return sum;
}

/* The same for a whole array of coefficients, listed from degree 0 upwards. */
#define POLYNOMIAL(array, z) horner(array, sizeof(array) / sizeof((array)[0]), z)

KERNEL Mask is_finite(Vector a) {
    return is_below(magnitude(a), HUGE_VAL);
}

/* exp(z) from libm, as the original codes have it. */
KERNEL ComplexVector libm_cexp(ComplexVector z) {
    double complex points[LANES];
    store_points(points, z);
    for (int i = 0; i < LANES; i++) {
        points[i] = cexp(points[i]);
    }
    return load_points(points);
}

#endif
