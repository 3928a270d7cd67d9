/* exp, cos and sin on vectors, each within 1 ulp: a reduction of the argument after Cody and Waite,
 * then a Taylor series. algorithms/tests/elementary_test.c grades them. */
#ifndef FADDEYEVA_ELEMENTARY_H
#define FADDEYEVA_ELEMENTARY_H

#include "../constants.h"
#include "complex_vector.h"

#include <math.h>

static const double inverse_factorials[] = {1.0,
                                            1.0,
                                            1.0 / 2,
                                            1.0 / 6,
                                            1.0 / 24,
                                            1.0 / 120,
                                            1.0 / 720,
                                            1.0 / 5040,
                                            1.0 / 40320,
                                            1.0 / 362880,
                                            1.0 / 3628800,
                                            1.0 / 39916800,
                                            1.0 / 479001600,
                                            1.0 / 6227020800,
                                            1.0 / 87178291200,
                                            1.0 / 1307674368000,
                                            1.0 / 20922789888000,
                                            1.0 / 355687428096000};

/* The sum of t^j / (first + step j)! for j = 0, 1, ... while first + step j <= last. */
KERNEL Vector factorial_series(Vector t, int first, int step, int last) {
    const int top = last - (last - first) % step;
    Vector sum = splat(inverse_factorials[top]);
    UNROLLED
    for (int n = top - step; n >= first; n -= step) {
        /* NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): it cannot see that n <= 17 */
        sum = mul_add(sum, t, splat(inverse_factorials[n]));
    }
    return sum;
}

/* The same sum as its even and odd terms, which the processor can work on at the same time. */
KERNEL Vector split_factorial_series(Vector t, int first, int step, int last) {
    const Vector square = t * t;
    return mul_add(t, factorial_series(square, first + step, 2 * step, last),
                   factorial_series(square, first, 2 * step, last));
}

/* 2^k, for a whole k from -1022 to 1023. */
KERNEL Vector power_of_two(Vector k) {
    return last_bits_as_exponent(k + (ROUNDING_SHIFT + 1023));
}

/* fraction 2^k */
typedef struct {
    Vector fraction, k;
} Exponential;

/* exp(high + low), for |high| < 1e6 and a `low` that is no more than its rounding error. */
KERNEL Exponential split_exp(Vector high, Vector low) {
    const Vector k = mul_add(high, splat(LOG2_E), splat(ROUNDING_SHIFT)) - ROUNDING_SHIFT;
    const Vector t_high = mul_add(k, splat(-LN2_HIGH), high);
    const Vector t_low = mul_add(k, splat(-LN2_LOW), low);
    const Vector t = t_high + t_low;
    const Vector beyond_t_high = mul_add(t * t, split_factorial_series(t, 2, 1, 13), t_low);
    return (Exponential){1.0 + (t_high + beyond_t_high), k};
}

/* For |x| < 708. */
KERNEL Vector exp_of_moderate(Vector x) {
    const Exponential e = split_exp(x, splat(-0.0));
    return e.fraction * power_of_two(e.k);
}

/* a 2^k, for a whole k with |k| < 2044. It is rounded once if `a` is near 1. */
KERNEL Vector times_power_of_two(Vector a, Vector k) {
    const Vector half = mul_add(k, splat(0.5), splat(ROUNDING_SHIFT)) - ROUNDING_SHIFT;
    return a * power_of_two(half) * power_of_two(k - half);
}

/* exp(high + low) for any `high`. A lane that would underflow to 0 is not computed, since some
 * processors take a hundred cycles for that. */
KERNEL Vector exp_of_sum(Vector high, Vector low) {
    const Mask is_not_zero = opposite(is_below(high, -746));
    const Vector limited = pick(is_above(high, 710), splat(710), keep(is_not_zero, high));
    const Exponential e = split_exp(limited, low);
    return keep(is_not_zero, times_power_of_two(e.fraction, e.k));
}

KERNEL Vector exp_of(Vector x) {
    return exp_of_sum(x, splat(-0.0));
}

/* exp(-x^2), with x^2 exact, for |x| < 1e150. */
KERNEL Vector gaussian_of(Vector x) {
    const Vector square = x * x;
    return exp_of_sum(-square, -residual(x, x, -square));
}

/* Up to this angle, k times each of the first two parts of pi/2 is exact: they have 33 bits. */
#define MODERATE_ANGLE 0x1p20
#define HALF_PI_HIGH 0x1.921fb544p0
#define HALF_PI_MIDDLE 0x1.0b4611a6p-34
#define HALF_PI_LOW 0x1.3198a2e037073p-69

/* cos + i sin of high + low, for |high| < MODERATE_ANGLE and a `low` as for split_exp. */
KERNEL ComplexVector cis_of_moderate(Vector high, Vector low) {
    /* The angle is k pi/2 + r + r_low. */
    const Vector shifted = mul_add(high, splat(2 * ONE_OVER_PI), splat(ROUNDING_SHIFT));
    const Vector k = shifted - ROUNDING_SHIFT;
    const Vector first = mul_add(k, splat(-HALF_PI_HIGH), high);
    const Vector second = mul_add(k, splat(-HALF_PI_MIDDLE), first);
    const Vector rest =
        mul_add(k, splat(-HALF_PI_MIDDLE), first - second) + mul_add(k, splat(-HALF_PI_LOW), low);
    const Vector r = second + rest;
    const Vector r_low = (second - r) + rest;

    const Vector t = -(r * r);
    const Vector leading_cos = mul_add(t, splat(0.5), splat(1));
    const Vector cos_rest = mul_add(t, splat(0.5), 1.0 - leading_cos) - r * r_low;
    const Vector cos_r = leading_cos + mul_add(t * t, factorial_series(t, 4, 2, 16), cos_rest);
    const Vector sin_r = r + mul_add(r * t, factorial_series(t, 3, 2, 17), r_low * leading_cos);

    const Mask is_odd = has_bit(shifted, 0);
    const Mask is_opposite = has_bit(shifted, 1);
    return (ComplexVector){negated_where(is_opposite, pick(is_odd, -sin_r, cos_r)),
                           negated_where(is_opposite, pick(is_odd, cos_r, sin_r))};
}

/* cos + i sin of any angle. The sine of -0 is +0. */
KERNEL ComplexVector cis_of(Vector angle) {
    const Mask is_moderate = is_below(magnitude(angle), MODERATE_ANGLE);
    const ComplexVector moderate = cis_of_moderate(keep(is_moderate, angle), splat(-0.0));
    if (all(is_moderate)) {
        return moderate;
    }
    const Vector large = keep(opposite(is_moderate), angle);
    return pick_complex(is_moderate, moderate,
                        (ComplexVector){in_each_lane(cos, large), in_each_lane(sin, large)});
}

#endif
