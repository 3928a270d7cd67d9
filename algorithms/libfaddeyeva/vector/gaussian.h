/* exp(-z^2) on vectors, to the last digits: y^2 - x^2 and 2xy are each kept in two doubles. The
 * scalar ../gaussian.h takes over where the result is near overflow or its phase is large. */
#ifndef FADDEYEVA_VECTOR_GAUSSIAN_H
#define FADDEYEVA_VECTOR_GAUSSIAN_H

#include "elementary.h"

/* For 0 <= x, y < 2^400. Below this exponent, exp(-z^2) is 0 even after it is doubled. */
#define LEAST_EXPONENT (-746.0)

KERNEL Vector rough_exponent(ComplexVector z) {
    return (z.im - z.re) * (z.im + z.re);
}

KERNEL Mask has_moderate_gaussian(ComplexVector z) {
    return both(is_below(magnitude(rough_exponent(z)), 700),
                is_below(z.re * z.im, MODERATE_ANGLE / 2));
}

/* exp(y^2 - x^2) (cos 2xy + i sin 2xy), which is exp(-z^2) at x - iy, where has_moderate_gaussian
 * holds. */
KERNEL ComplexVector moderate_gaussian(ComplexVector z) {
    const Vector x = z.re;
    const Vector y = z.im;
    const Vector xx = x * x;
    const Vector yy = y * y;
    const Vector exponent = yy - xx;
    const Vector rounded_xx = yy - exponent; /* Knuth's exact sum */
    const Vector sum_low = (yy - (exponent + rounded_xx)) + (rounded_xx - xx);
    const Exponential size =
        split_exp(exponent, sum_low + (residual(y, y, -yy) - residual(x, x, -xx)));
    const Vector twice_x = x + x;
    const Vector phase = twice_x * y;
    const ComplexVector rotation = cis_of_moderate(phase, residual(twice_x, y, -phase));
    const Vector modulus = size.fraction * power_of_two(size.k);
    /* A tiny phase may have underflowed, so there x is multiplied by the modulus first. */
    return (ComplexVector){
        modulus * rotation.re,
        pick(is_below(phase, 0x1p-30), modulus * twice_x * y, modulus * rotation.im)};
}

#endif
