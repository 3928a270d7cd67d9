/* Vectors of floats, for whichever layer of vector/ was included before. The last case, with one
 * lane, defines the operations. Floats take + - * / directly, and Bits take + - & | ~.
 *
 * A condition is the sign bit of each lane of a Bits. Numbers are compared by their bits, which
 * raises no exception for NaN. Wide vectors are shuffled in groups of four lanes. */
#ifndef FADDEYEVA_SINGLE_FLOATS_H
#define FADDEYEVA_SINGLE_FLOATS_H

#include <math.h>
#include <stdint.h>
#include <string.h>

#if defined(FADDEYEVA_VECTOR_AVX512_H)
#include "floats_avx512.h"
#elif defined(FADDEYEVA_VECTOR_AVX2_H)
#include "floats_avx2.h"
#elif defined(FADDEYEVA_VECTOR_NEON_H)
#include "floats_neon.h"
#else
#define FLOAT_LANES 1
typedef float Floats;
typedef uint32_t Bits;

KERNEL Floats splat_f(float value) {
    return value;
}

/* ab + c, rounded once. Only the paths with USE_FMA compute in float. */
KERNEL Floats mul_add_f(Floats a, Floats b, Floats c) {
    return FMA_INSTRUCTION(fmaf)(a, b, c);
}

KERNEL Floats pick_f(Bits condition, Floats if_set, Floats otherwise) {
    const Floats choices[] = {otherwise, if_set}; /* a branch would often be mispredicted */
    return choices[condition >> 31U];
}

/* Bit k is the condition of lane k. */
KERNEL unsigned lanes_where(Bits condition) {
    return condition >> 31U;
}
#endif

#define EVERY_FLOAT_LANE ((1U << FLOAT_LANES) - 1)
#define SIGN_BIT 0x80000000U

typedef struct {
    Floats re, im;
} ComplexFloats;

KERNEL Bits bits_of(Floats a) {
    Bits bits;
    memcpy(&bits, &a, sizeof a);
    return bits;
}

KERNEL Floats floats_of(Bits bits) {
    Floats a;
    memcpy(&a, &bits, sizeof a);
    return a;
}

KERNEL Floats magnitude_f(Floats a) {
    return floats_of(bits_of(a) & ~SIGN_BIT);
}

/* For a without a sign bit. NaN counts as above infinity. */
KERNEL Bits is_below_f(Floats a, float limit) {
    return bits_of(a) - bits_of(splat_f(limit));
}

KERNEL ComplexFloats pick_complex_f(Bits condition, ComplexFloats if_set, ComplexFloats otherwise) {
    return (ComplexFloats){pick_f(condition, if_set.re, otherwise.re),
                           pick_f(condition, if_set.im, otherwise.im)};
}

/* ab + c */
KERNEL ComplexFloats times_plus_f(ComplexFloats a, ComplexFloats b, ComplexFloats c) {
    return (ComplexFloats){mul_add_f(a.re, b.re, mul_add_f(-a.im, b.im, c.re)),
                           mul_add_f(a.im, b.re, mul_add_f(a.re, b.im, c.im))};
}

/* Loads and stores FLOAT_LANES complex numbers, at any alignment. */
KERNEL ComplexFloats load_complex_f(const char *address) {
    Floats first;
    Floats second;
    memcpy(&first, address, sizeof first);
    memcpy(&second, address + sizeof first, sizeof second);
#if FLOAT_LANES == 1
    return (ComplexFloats){first, second};
#else
    return (ComplexFloats){even_lanes(first, second), odd_lanes(first, second)};
#endif
}

KERNEL void store_complex_f(char *address, ComplexFloats z) {
#if FLOAT_LANES > 1
    z = (ComplexFloats){zip_low(z.re, z.im), zip_high(z.re, z.im)};
#endif
    memcpy(address, &z.re, sizeof z.re);
    memcpy(address + sizeof z.re, &z.im, sizeof z.im);
}

/* Which of the points that load_complex_f read is in this lane. */
INLINED size_t point_of_float_lane(size_t lane) {
    return lane / 4 * 2 + lane % 2 + lane / 2 % 2 * (FLOAT_LANES / 2);
}

/* For each lane, the two complex numbers that start at table[offsets[lane]]. */
KERNEL void look_up_f(const float *table, const uint32_t offsets[FLOAT_LANES], ComplexFloats *first,
                      ComplexFloats *second) {
#if FLOAT_LANES == 1
    const float *const row = table + offsets[0];
    *first = (ComplexFloats){row[0], row[1]};
    *second = (ComplexFloats){row[2], row[3]};
#else
    const Floats rows[] = {load_groups(table, offsets), load_groups(table, offsets + 1),
                           load_groups(table, offsets + 2), load_groups(table, offsets + 3)};
    const Floats re[] = {even_lanes(rows[0], rows[1]), even_lanes(rows[2], rows[3])};
    const Floats im[] = {odd_lanes(rows[0], rows[1]), odd_lanes(rows[2], rows[3])};
    *first = (ComplexFloats){even_lanes(re[0], re[1]), even_lanes(im[0], im[1])};
    *second = (ComplexFloats){odd_lanes(re[0], re[1]), odd_lanes(im[0], im[1])};
#endif
}

#endif
