/* exp(-x^2) and 2 exp(-z^2) to the last digits. Rounding the argument of exp, cos or sin first
 * would cost about |z|^2 ulp, so each argument is carried in two doubles. */
#ifndef FADDEYEVA_GAUSSIAN_H
#define FADDEYEVA_GAUSSIAN_H

#include "complex_of.h"
#include "constants.h"

#include <math.h>
#include <stdbool.h>

/* The unevaluated sum hi + lo. */
typedef struct {
    double hi, lo;
} TwoDoubles;

static inline TwoDoubles exact_sum(double a, double b) {
    const double hi = a + b;
    const double b_rounded = hi - a;
    return (TwoDoubles){hi, (a - (hi - b_rounded)) + (b - b_rounded)};
}

static inline TwoDoubles exact_product(double a, double b) {
    const double hi = a * b;
    return (TwoDoubles){hi, fma(a, b, -hi)};
}

/* exp(-x^2) for x >= 0. */
static inline double real_gaussian(double x) {
    if (x > 27.3) { /* rounds to zero */
        return 0;
    }
    const TwoDoubles square = exact_product(x, x);
    const double leading = exp(-square.hi);
    return leading - leading * square.lo;
}

/* (re + i im) 2^exponent, so that one part can overflow while the other keeps its value. */
typedef struct {
    double re, im;
    int exponent;
} ScaledComplex;

static inline double complex unscaled(ScaledComplex number) {
    return complex_of(ldexp(number.re, number.exponent), ldexp(number.im, number.exponent));
}

/* Whether w cannot be computed because its term 2 exp(-z^2) is not small (y <= -|x|) while the
 * phase 2xy of that term is beyond the largest double, as at z = 1e200 - 1e200 i. */
static inline bool phase_is_lost(double x, double y) {
    /* Scaled by 2^-1024, the product rounds in the same way but cannot overflow. */
    return islessequal(y, -fabs(x)) && fabs(x) >= 0.5 &&
           fabs((x * 0x1p-512) * (y * 0x1p-512)) >= 0.5;
}

/* y^2 - x^2, capped at 1600: exp(1600) overflows even when multiplied by the smallest double, so a
 * larger exponent would give the same result. */
static inline TwoDoubles gaussian_exponent(double x, double y) {
    if (x > 0x1p40 || y > 0x1p40) { /* unless x = y, the exponent is beyond 2^27 in size */
        return (TwoDoubles){x == y ? 0 : copysign(1600, y - x), 0};
    }
    const TwoDoubles difference = exact_sum(y, -x);
    const TwoDoubles sum = exact_sum(y, x);
    const TwoDoubles leading = exact_product(difference.hi, sum.hi);
    if (leading.hi > 1600) {
        return (TwoDoubles){1600, 0};
    }
    return (TwoDoubles){leading.hi, leading.lo + (difference.hi * sum.lo + difference.lo * sum.hi)};
}

/* size (cos 2xy + i sin 2xy) */
static inline double complex times_phase_factor(double size, double x, double y) {
    const TwoDoubles xy = exact_product(x, y);
    if (xy.hi < 0x1p-30) { /* xy may have underflowed, so x is multiplied by size first */
        return complex_of(size, 2 * (size * x * y));
    }
    const double cos_hi = cos(2 * xy.hi);
    const double sin_hi = sin(2 * xy.hi);
    const double cos_lo = cos(2 * xy.lo);
    const double sin_lo = sin(2 * xy.lo);
    return complex_of(size * (cos_hi * cos_lo - sin_hi * sin_lo),
                      size * (sin_hi * cos_lo + cos_hi * sin_lo));
}

/* 2 exp(-z^2) at z = x - iy, for finite x, y >= 0 where the phase is not lost. */
static inline ScaledComplex twice_gaussian_below_axis(double x, double y) {
    enum { HEADROOM = 64 }; /* bits, to lift a subnormal x into the normal range */

    const TwoDoubles exponent = gaussian_exponent(x, y);
    if (exponent.hi < -800) {
        return (ScaledComplex){-0.0, -0.0, 0}; /* adding -0 changes nothing, not even a sign */
    }
    const int k = (int)(exponent.hi / LN2_HIGH);
    const double rest = (exponent.hi - k * LN2_HIGH) + (exponent.lo - k * LN2_LOW);
    const double complex rotated = times_phase_factor(ldexp(2, HEADROOM) * exp(rest), x, y);
    return (ScaledComplex){creal(rotated), cimag(rotated), k - HEADROOM};
}

/* The derivative of a multiple of exp(-z^2) at z = x - iy, which is -2z times its value. */
static inline ScaledComplex gaussian_derivative(ScaledComplex value, double x, double y) {
    return (ScaledComplex){-(x * value.re + y * value.im), y * value.re - x * value.im,
                           value.exponent + 1};
}

#endif
