/* Cosine and sine of any finite double, for a libm that is right only on small angles. The angle is
 * reduced as by M. H. Payne and R. N. Hanek, SIGNUM Newsletter 18(1) (1983) 19-24: if it is m 2^e
 * with m whole, the first e bits of 1/(2 pi) add whole turns, so only the bits after them count. */
#ifndef FADDEYEVA_REDUCED_ANGLE_H
#define FADDEYEVA_REDUCED_ANGLE_H

#include <math.h>
#include <stdint.h>

/* A double can come within 2^-64 turns of a right angle. m has 53 bits, and 64 more should be
 * right: that is 181 bits, in words of 32. */
enum { TURN_WORDS = 6 };

/* The 32 bits of 1/(2 pi) that follow the first `skipped` after the point, for skipped >= -64. A
 * test compares every one that is used with MPFR's. */
static inline uint64_t inverse_turn_bits(int skipped) {
    static const uint32_t words[] = {
        0,          0,          0x28be60db, 0x9391054a, 0x7f09d5f4, 0x7d4d3770, 0x36d8a566,
        0x4f10e410, 0x7f9458ea, 0xf7aef158, 0x6dc91b8e, 0x909374b8, 0x01924bba, 0x82746487,
        0x3f877ac7, 0x2c4a69cf, 0xba208d7d, 0x4baed121, 0x3a671c09, 0xad17df90, 0x4e64758e,
        0x60d4ce7d, 0x272117e2, 0xef7e4a0e, 0xc7fe25ff, 0xf7816603, 0xfbcbc462, 0xd6829b47,
        0xdb4d9fb3, 0xc9f2c26d, 0xd3d18fd9, 0xa797fa8b, 0x5d49eeb1, 0xfaf97c5e, 0xcf41ce7d,
        0xe294a4ba, 0x9afed7ec, 0x47e35742, 0x1580cc11};
    const int place = skipped + 64;
    const uint64_t pair = (uint64_t)words[place / 32] << 32 | words[place / 32 + 1];
    return pair << place % 32 >> 32;
}

/* The angle is `right_angles` pi/2 + `rest`, less whole turns, with |rest| <= pi/4. */
typedef struct {
    unsigned right_angles;
    long double rest;
} ReducedAngle;

/* For a finite angle >= 1/2. */
static inline ReducedAngle reduced_angle(double angle) {
    int exponent = 0;
    const uint64_t m = (uint64_t)ldexp(frexp(angle, &exponent), 53);
    const uint64_t halves[] = {m & UINT32_MAX, m >> 32};
    /* The fraction of a turn, with its highest word first. An eighth is added to round it. */
    uint32_t turns[TURN_WORDS] = {UINT32_C(1) << 29};
    for (int half = 0; half < 2; half++) {
        uint64_t carry = 0;
        for (int i = TURN_WORDS - 1 - half; i >= 0; i--) {
            carry += turns[i] + halves[half] * inverse_turn_bits(exponent - 53 + 32 * (i + half));
            turns[i] = (uint32_t)carry;
            carry >>= 32;
        }
    }
    /* From the highest word down, so that the sum is exact for as long as it cancels. */
    long double rest = (long double)(turns[0] & (UINT32_MAX >> 2)) - 0x1p29L;
    for (int i = 1; i < TURN_WORDS; i++) {
        rest = rest * 0x1p32L + (long double)turns[i];
    }
    const long double turn = 6.283185307179586476925286766559005768L;
    return (ReducedAngle){turns[0] >> 30, ldexpl(rest, -32 * TURN_WORDS) * turn};
}

/* sin(|angle| + right_angles pi/2) */
static inline double shifted_sine(double angle, unsigned right_angles) {
    const double size = fabs(angle);
    const ReducedAngle reduced =
        isfinite(size) && size >= 0.5 ? reduced_angle(size) : (ReducedAngle){0, (long double)size};
    const unsigned quadrant = (reduced.right_angles + right_angles) % 4;
    const double value = (double)(quadrant % 2 == 0 ? sinl(reduced.rest) : cosl(reduced.rest));
    return quadrant < 2 ? value : -value;
}

static inline double reduced_sin(double angle) {
    return signbit(angle) ? -shifted_sine(angle, 0) : shifted_sine(angle, 0);
}

static inline double reduced_cos(double angle) {
    return shifted_sine(angle, 1);
}

#endif
