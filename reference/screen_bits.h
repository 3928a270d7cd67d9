/* Exponents and powers of two without a call to libm, which would take longer than the screen. */
#ifndef REFERENCE_SCREEN_BITS_H
#define REFERENCE_SCREEN_BITS_H

#include <complex.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

static inline uint64_t bits_of(double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static inline double double_of(uint64_t bits) {
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* The largest power of two that is at most |value|; 0 for a subnormal. */
static inline double binade_of(double value) {
    return double_of(bits_of(value) & UINT64_C(0x7ff0000000000000));
}

/* ilogb, for a finite value other than 0. */
static inline int exponent_of(double value) {
    const int field = (int)(bits_of(binade_of(value)) >> 52U);
    return field != 0 ? field - 1023 : ilogb(value);
}

/* value 2^exponent, as ldexp gives it. */
static inline double scaled_by(double value, int exponent) {
    if (exponent == 0) {
        return value;
    }
    if (exponent < -2200 && isfinite(value)) {
        return value * 0;
    }
    if (exponent < -1022 || exponent > 1023) {
        return ldexp(value, exponent);
    }
    return value * double_of((uint64_t)(exponent + 1023) << 52U);
}

/* Gives a zero `lo` the sign of `hi`, as ScreenPart requires. A kernel may return either zero. */
static inline double signed_lo(double hi, double lo) {
    return lo == 0 ? copysign(0, hi) : lo;
}

/* x + iy, for any x and y. Not every compiler has CMPLX. */
static inline double complex screen_point(double x, double y) {
    const double parts[] = {x, y};
    double complex z = 0;
    memcpy(&z, parts, sizeof z);
    return z;
}

#endif
