/* Pairs of doubles with an exponent of their own and a running bound on their error. Nothing
 * overflows or underflows, and cancellation shows as an error that is large beside the value. */
#ifndef REFERENCE_SCREEN_BOUNDED_H
#define REFERENCE_SCREEN_BOUNDED_H

#include "reference/screen.h"
#include "reference/screen_bits.h"
#include "reference/screen_table.h"

/* (hi + lo +- error) 2^exponent. hi is 0 only for an exact 0, and otherwise within 2^300 of 1. */
typedef struct {
    double hi, lo, error;
    int exponent;
} Bounded;

typedef struct {
    Bounded re, im;
} ComplexBounded;

/* A call would pass its operands through memory, which takes longer than the arithmetic. */
#define BOUNDED_INLINE static inline __attribute__((always_inline))

BOUNDED_INLINE Bounded with_exponent(Bounded a, int exponent) {
    const int shift = a.exponent - exponent;
    return (Bounded){scaled_by(a.hi, shift), scaled_by(a.lo, shift), scaled_by(a.error, shift),
                     exponent};
}

BOUNDED_INLINE int bounded_magnitude(Bounded a) {
    return exponent_of(a.hi) + a.exponent;
}

BOUNDED_INLINE Bounded in_range(Bounded a) {
    if (fabs(a.hi) > 0x1p-300 && fabs(a.hi) < 0x1p300) {
        return a;
    }
    if (a.hi == 0) {
        return (Bounded){a.error, 0, 2 * a.error, a.exponent};
    }
    return with_exponent(a, bounded_magnitude(a));
}

/* For a finite value. */
BOUNDED_INLINE Bounded bounded(double value) {
    return in_range((Bounded){.hi = value});
}

BOUNDED_INLINE Bounded bounded_constant(ScreenConstant value) {
    return (Bounded){value.hi, value.lo, 0x1p-105 * fabs(value.hi), 0};
}

BOUNDED_INLINE Bounded bounded_part(ScreenPart part, double relative_error) {
    return in_range((Bounded){part.hi, part.lo, relative_error * fabs(part.hi), part.exponent});
}

BOUNDED_INLINE double bounded_rounded(Bounded a) {
    return scaled_by(a.hi, a.exponent);
}

BOUNDED_INLINE Bounded negated_if(bool negate, Bounded a) {
    const double sign = negate ? -1 : 1;
    return (Bounded){sign * a.hi, sign * a.lo, a.error, a.exponent};
}

/* a 2^doublings */
BOUNDED_INLINE Bounded bounded_scaled(Bounded a, int doublings) {
    a.exponent += doublings;
    return a;
}

/* 0 +- |a| 2^doublings, to add for the terms that a series leaves out. */
BOUNDED_INLINE Bounded bounded_remainder(Bounded a, int doublings) {
    return in_range((Bounded){0, 0, fabs(a.hi), a.exponent + doublings});
}

/* Knuth's two-sum. */
BOUNDED_INLINE ScreenConstant pair_sum(double a, double b) {
    const double sum = a + b;
    const double from_b = sum - a;
    return (ScreenConstant){sum, (a - (sum - from_b)) + (b - from_b)};
}

/* Dekker's exact product. */
BOUNDED_INLINE ScreenConstant pair_product(double a, double b) {
    const double a_spread = a * (0x1p27 + 1);
    const double b_spread = b * (0x1p27 + 1);
    const double a_hi = a_spread - (a_spread - a);
    const double b_hi = b_spread - (b_spread - b);
    const double a_lo = a - a_hi;
    const double b_lo = b - b_hi;
    const double product = a * b;
    return (ScreenConstant){product,
                            ((a_hi * b_hi - product) + a_hi * b_lo + a_lo * b_hi) + a_lo * b_lo};
}

/* `small` with the exponent of `large`. If it is under 2^-200 of `large` it could underflow, so it
 * is raised to that size: its sign survives, but its error is too large for any other use. */
BOUNDED_INLINE Bounded aligned(Bounded small, Bounded large) {
    const int raise = bounded_magnitude(large) - 200 - bounded_magnitude(small);
    if (raise > 0) {
        small.exponent += raise;
        small.error += 0.75 * fabs(small.hi);
    }
    return with_exponent(small, large.exponent);
}

BOUNDED_INLINE Bounded bounded_plus(Bounded a, Bounded b) {
    if (a.hi == 0 || b.hi == 0) {
        return a.hi == 0 ? b : a;
    }
    if (a.exponent != b.exponent) {
        if (bounded_magnitude(a) < bounded_magnitude(b)) {
            a = aligned(a, b);
        } else {
            b = aligned(b, a);
        }
    }
    const ScreenConstant his = pair_sum(a.hi, b.hi);
    const double los = a.lo + b.lo;
    const double rest = his.lo + los;
    const ScreenConstant sum = pair_sum(his.hi, rest);
    const double error = (a.error + b.error) + 0x1p-53 * (fabs(los) + fabs(rest));
    return in_range((Bounded){sum.hi, sum.lo, error, a.exponent});
}

BOUNDED_INLINE Bounded bounded_minus(Bounded a, Bounded b) {
    return bounded_plus(a, negated_if(true, b));
}

BOUNDED_INLINE Bounded bounded_times(Bounded a, Bounded b) {
    if (a.hi == 0 || b.hi == 0) {
        return (Bounded){0};
    }
    const ScreenConstant product = pair_product(a.hi, b.hi);
    const double rest = product.lo + (a.hi * b.lo + a.lo * b.hi);
    const double hi = product.hi + rest;
    const double error =
        (fabs(a.hi) + a.error) * b.error + fabs(b.hi) * a.error + 0x1p-102 * fabs(product.hi);
    return in_range((Bounded){hi, rest - (hi - product.hi), error, a.exponent + b.exponent});
}

/* For an `a` that is not 0, and whose error is small beside it. */
BOUNDED_INLINE Bounded bounded_reciprocal(Bounded a) {
    const double guess = 1 / a.hi;
    const ScreenConstant one = pair_product(a.hi, guess);
    const ScreenConstant sum = pair_sum(guess, ((1 - one.hi) - (one.lo + a.lo * guess)) * guess);
    const double error = (2 * a.error * fabs(guess) + 0x1p-102) * fabs(guess);
    return (Bounded){sum.hi, sum.lo, error, -a.exponent};
}

static inline ComplexBounded complex_bounded(double x, double y) {
    return (ComplexBounded){bounded(x), bounded(y)};
}

static inline ComplexBounded complex_sum(ComplexBounded a, ComplexBounded b) {
    return (ComplexBounded){bounded_plus(a.re, b.re), bounded_plus(a.im, b.im)};
}

static inline ComplexBounded complex_multiple(ComplexBounded a, Bounded factor) {
    return (ComplexBounded){bounded_times(a.re, factor), bounded_times(a.im, factor)};
}

static inline ComplexBounded complex_product(ComplexBounded a, ComplexBounded b) {
    return (ComplexBounded){bounded_minus(bounded_times(a.re, b.re), bounded_times(a.im, b.im)),
                            bounded_plus(bounded_times(a.re, b.im), bounded_times(a.im, b.re))};
}

static inline double complex_modulus(ComplexBounded a) {
    return hypot(bounded_rounded(a.re), bounded_rounded(a.im));
}

BOUNDED_INLINE ScreenPart part_of_bounded(Bounded a) {
    return (ScreenPart){a.hi, signed_lo(a.hi, a.lo), a.hi == 0 ? 0 : a.exponent,
                        a.error == 0 || a.error < fabs(a.lo)};
}

/* Declines unless both parts have SCREEN_BITS. */
BOUNDED_INLINE ScreenValue value_of_bounded(Bounded re, Bounded im, double mirror) {
    const double most = scaled_by(1, -SCREEN_BITS);
    const bool good = re.error <= most * fabs(re.hi) && im.error <= most * fabs(im.hi);
    return (ScreenValue){part_of_bounded(re), part_of_bounded(im), mirror, !good};
}

#endif
