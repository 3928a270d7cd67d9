/* The term exp(-z^2), which the Taylor series (near.h) and the asymptotic series (far.h) both leave
 * out near the real axis. There it can be all of V, so it is computed to full precision, with x^2
 * exact. */
#ifndef FADDEYEVA_AXIS_H
#define FADDEYEVA_AXIS_H

#include "../constants.h"
#include "../vector/elementary.h"

/* The lanes where exp(-z^2) must be added to the asymptotic series. In the others it is below 2^-60
 * of V, or rounds to 0. */
KERNEL Mask far_needs_gaussian(ComplexVector z) {
    return either(both(less(z.re, splat(9.75)), less(z.im, splat(0x1p-10))),
                  both(less(z.re, splat(27.4)), less(z.im, splat(0x1p-67))));
}

typedef struct {
    int exp, cos; /* of the Taylor series of exp and cos; that of cos must be even */
} AxisDegrees;

/* exp(-z^2). Its real part is 2^128 times too large, so that a subnormal V is rounded only once. */
typedef struct {
    Vector scaled_re, im;
} AxisTerm;

#define AXIS_UNSCALE 0x1p-128

KERNEL Vector plus_axis_term(Vector V, AxisTerm term) {
    return mul_add(term.scaled_re, splat(AXIS_UNSCALE), V);
}

/* In the lanes that need it, which have 0 <= x < 27.4 and 0 <= y <= 1/16; 0 in the others. Short
 * series serve for cos 2xy and sin 2xy: where 2xy is large enough to need more terms, exp(-z^2) is
 * tiny beside V. */
KERNEL AxisTerm axis_term(Mask is_needed, ComplexVector z, AxisDegrees degrees) {
    if (!any(is_needed)) {
        return (AxisTerm){splat(0), splat(0)};
    }
    enum { HEADROOM = 128 };
    const Vector x = keep(is_needed, z.re);
    const Vector y = keep(is_needed, z.im);

    /* y^2 - x^2 = k ln 2 + t. The leading part of ln 2 is short, so its product with k is exact. */
    const Vector square = x * x;
    const Vector shifted = mul_add(square, splat(-LOG2_E), splat(ROUNDING_SHIFT + 1023 + HEADROOM));
    const Vector k = shifted - (ROUNDING_SHIFT + 1023 + HEADROOM);
    const Vector t_high = mul_add(k, splat(-LN2_HIGH), -square);
    const Vector t_low = mul_add(k, splat(-LN2_LOW), mul_add(y, y, -residual(x, x, -square)));
    const Vector t = t_high + t_low;
    const Vector beyond_t_high = mul_add(t * t, factorial_series(t, 2, 1, degrees.exp), t_low);
    const Vector exp_t = 1.0 + (t_high + beyond_t_high);

    const Vector phase = (x + x) * y;
    const Vector minus_phase_squared = -(phase * phase);
    const Vector cos_minus_1 =
        minus_phase_squared * factorial_series(minus_phase_squared, 2, 2, degrees.cos);
    const Vector sinc = factorial_series(minus_phase_squared, 1, 2, degrees.cos - 1);

    const Vector power = last_bits_as_exponent(shifted);
    const Vector re = (1.0 + (t_high + mul_add(exp_t, cos_minus_1, beyond_t_high))) * power;
    const Vector im = (exp_t * power * (x + x)) * (y * sinc); /* the phase itself may underflow */
    return (AxisTerm){keep(is_needed, re), im * -AXIS_UNSCALE};
}

#endif
