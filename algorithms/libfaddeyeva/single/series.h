/* The two series for w in float, for x, y >= 0. A point is near if x and y are below
 * FLOAT_NEAR_LIMIT, and far otherwise. */
#ifndef FADDEYEVA_SINGLE_SERIES_H
#define FADDEYEVA_SINGLE_SERIES_H

#include "floats.h"
#include "lattice.h"

/* Closer to the real axis than this, V of a near point may be mostly exp(-x^2) at an x where the
 * Taylor series of that is too slow. */
#define LEAST_NEAR_Y 0x1p-12F

/* Arrays are done in blocks, each followed by those of its points that are left to the doubles. */
enum { FLOAT_BLOCK = 512 };

/* The most vectors that are located before their series are summed. As in fast/kernel.h, two short
 * loops are faster than one long one. */
enum { FLOAT_RUN = 16 };

/* For each lane: the nearest centre, the way from there to the point, and where the centre's row
 * starts. */
typedef struct {
    ComplexFloats centre, d;
    uint32_t offsets[FLOAT_LANES];
} FloatPosition;

/* For near points. Adding 2^23 to a float rounds it to an integer, which is then in its last bits.
 */
KERNEL void locate_f(ComplexFloats z, FloatPosition *position) {
    enum {
        COARSE_ORIGIN = FLOAT_FINE_ROWS - FLOAT_FINE_LIMIT * FLOAT_COARSE_STEPS * FLOAT_COARSE_WIDTH
    };
    const Bits is_fine = is_below_f(z.im, FLOAT_FINE_LIMIT);
    const Floats shift =
        pick_f(is_fine, splat_f(0x1p23F / FLOAT_FINE_STEPS), splat_f(0x1p23F / FLOAT_COARSE_STEPS));
    const ComplexFloats centre = {(z.re + shift) - shift, (z.im + shift) - shift};
    const Floats fine_row = mul_add_f(mul_add_f(centre.im, splat_f(FLOAT_FINE_WIDTH), centre.re),
                                      splat_f(FLOAT_FINE_STEPS * FLOAT_COLUMNS), splat_f(0x1p23F));
    const Floats coarse_row =
        mul_add_f(mul_add_f(centre.im, splat_f(FLOAT_COARSE_WIDTH), centre.re),
                  splat_f(FLOAT_COARSE_STEPS * FLOAT_COLUMNS),
                  splat_f(0x1p23F + COARSE_ORIGIN * FLOAT_COLUMNS));
    const Bits offsets = bits_of(pick_f(is_fine, fine_row, coarse_row)) & 0xffffU;
    position->centre = centre;
    position->d = (ComplexFloats){z.re - centre.re, z.im - centre.im};
    memcpy(position->offsets, &offsets, sizeof offsets);
}

/* w = at_centre + slope d + rest. */
typedef struct {
    ComplexFloats at_centre, slope, rest;
} NearValue;

/* Each step of the series waits for the one before, so those of several vectors are interleaved. */
enum { FLOAT_INTERLEAVED = FLOAT_LANES > 1 ? 2 : 1 };

/* The Taylor series about the centre z0, for `count` vectors, at most FLOAT_INTERLEAVED. From
 * w' = -2zw + 2i/sqrt(pi), its coefficients obey c[n] = -2 (z0 c[n-1] + c[n-2]) / n. That
 * difference cancels, so the table has those up to c[2]. Near an axis the centre lies on it, and
 * every product keeps the small part small. */
KERNEL void near_f(size_t count, const FloatPosition *positions, NearValue *values) {
    enum { DEGREE = 6 };
    ComplexFloats c[FLOAT_INTERLEAVED][DEGREE + 1];
    UNROLLED
    for (size_t i = 0; i < count; i++) {
        look_up_f(faddeyeva_single_lattice + 4, positions[i].offsets, &c[i][1], &c[i][2]);
    }
    UNROLLED
    for (int n = 3; n <= DEGREE; n++) {
        UNROLLED
        for (size_t i = 0; i < count; i++) {
            const ComplexFloats sum = times_plus_f(positions[i].centre, c[i][n - 1], c[i][n - 2]);
            c[i][n] = (ComplexFloats){sum.re * (-2.0F / (float)n), sum.im * (-2.0F / (float)n)};
        }
    }
    UNROLLED
    for (int n = DEGREE - 1; n >= 2; n--) { /* Horner's rule, in place */
        UNROLLED
        for (size_t i = 0; i < count; i++) {
            c[i][n] = times_plus_f(c[i][n + 1], positions[i].d, c[i][n]);
        }
    }
    UNROLLED
    for (size_t i = 0; i < count; i++) {
        const ComplexFloats d = positions[i].d;
        const ComplexFloats d_squared = {mul_add_f(d.re, d.re, -(d.im * d.im)),
                                         (d.re + d.re) * d.im};
        ComplexFloats remainder;
        look_up_f(faddeyeva_single_lattice, positions[i].offsets, &values[i].at_centre, &remainder);
        values[i].slope = c[i][1];
        values[i].rest = times_plus_f(c[i][2], d_squared, remainder);
    }
}

/* slope d + rest. Near an axis the small part comes from Im slope, so that is added last. */
KERNEL ComplexFloats change_from_centre(NearValue near, ComplexFloats d) {
    return (ComplexFloats){
        mul_add_f(-near.slope.im, d.im, mul_add_f(near.slope.re, d.re, near.rest.re)),
        mul_add_f(near.slope.im, d.re, mul_add_f(near.slope.re, d.im, near.rest.im))};
}

/* V = y inverse (1 + correction.re) / sqrt(pi), and L is the same with x and correction.im. */
typedef struct {
    Floats inverse; /* 1 / (x^2 + y^2) */
    ComplexFloats correction;
} FarValue;

/* The asymptotic series at z = (x + iy) / sqrt(unit_squared), summed as in fast/far.h. */
KERNEL FarValue far_f(Floats x, Floats y, float unit_squared) {
    enum { DEGREE = 6 };
    static const float coefficients[DEGREE + 1] = {
        1, 1 / 0x1p1F, 3 / 0x1p2F, 15 / 0x1p3F, 105 / 0x1p4F, 945 / 0x1p5F, 10395 / 0x1p6F};
    const Bits is_steep = bits_of(x) - bits_of(y);
    const Floats major = pick_f(is_steep, y, x);
    const Floats minor = pick_f(is_steep, x, y);
    const Floats inverse = 1.0F / mul_add_f(major, major, minor * minor);
    const Floats modulus_u = inverse * unit_squared;
    const Floats norm_u = modulus_u * modulus_u;
    const Floats twice_re_u = ((x - y) * (x + y) * inverse) * (modulus_u + modulus_u);
    Floats before = splat_f(coefficients[DEGREE]);
    Floats last = mul_add_f(twice_re_u, before, splat_f(coefficients[DEGREE - 1]));
    UNROLLED
    for (int k = DEGREE - 2; k >= 1; k--) {
        const Floats next =
            mul_add_f(twice_re_u, last, mul_add_f(-norm_u, before, splat_f(coefficients[k])));
        before = last;
        last = next;
    }
    const Floats shared = mul_add_f(twice_re_u, last, -(norm_u * before));
    return (FarValue){inverse,
                      {mul_add_f(modulus_u, last, shared), mul_add_f(-modulus_u, last, shared)}};
}

/* A double as the sum of two floats. */
typedef struct {
    float high, low;
} TwoFloats;

INLINED TwoFloats two_floats(double value) {
    const float high = (float)value;
    return (TwoFloats){high, (float)(value - (double)high)};
}

/* factor (a + b), where b is the smaller, with only one rounding at the size of the result. */
KERNEL Floats times_sum(TwoFloats factor, Floats a, Floats b) {
    return mul_add_f(a, splat_f(factor.high), mul_add_f(b, splat_f(factor.high), a * factor.low));
}

#endif
