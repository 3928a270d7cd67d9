/* The vector layer of scalar.h, on the NEON of 64-bit Arm. */
#ifndef FADDEYEVA_VECTOR_NEON_H
#define FADDEYEVA_VECTOR_NEON_H

#include "isa.h"

#include <arm_neon.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define TARGET
#define THIS_ISA ISA_NEON

enum { LANES = 2 };
typedef float64x2_t Vector;
typedef uint64x2_t Mask;

KERNEL Vector splat(double value) {
    return vdupq_n_f64(value);
}

KERNEL Vector fused_mul_add(Vector a, Vector b, Vector c) {
    return vfmaq_f64(c, a, b);
}

KERNEL Vector magnitude(Vector a) {
    return vabsq_f64(a);
}

KERNEL Vector with_sign_of(Vector size, Vector sign) {
    return vbslq_f64(vreinterpretq_u64_f64(splat(-0.0)), sign, size);
}

KERNEL Vector larger(Vector a, Vector b) {
    return vmaxq_f64(a, b);
}

KERNEL Vector smaller(Vector a, Vector b) {
    return vminq_f64(a, b);
}

/* NEON's own comparisons raise "invalid" for a quiet NaN; its tests of equality, and its maximum of
 * two numbers, do not. */
KERNEL Mask at_least(Vector a, Vector b) {
    return vceqq_f64(vmaxq_f64(a, b), a);
}

KERNEL Mask less(Vector a, Vector b) {
    return vbicq_u64(at_least(b, a), vceqq_f64(a, b));
}

KERNEL Mask both(Mask a, Mask b) {
    return vandq_u64(a, b);
}

KERNEL Mask either(Mask a, Mask b) {
    return vorrq_u64(a, b);
}

KERNEL bool any(Mask mask) {
    return vmaxvq_u32(vreinterpretq_u32_u64(mask)) != 0;
}

KERNEL bool all(Mask mask) {
    return vminvq_u32(vreinterpretq_u32_u64(mask)) != 0;
}

KERNEL Vector pick(Mask mask, Vector if_set, Vector otherwise) {
    return vbslq_f64(mask, if_set, otherwise);
}

KERNEL Vector keep(Mask mask, Vector a) {
    return vreinterpretq_f64_u64(vandq_u64(mask, vreinterpretq_u64_f64(a)));
}

KERNEL Mask equal(Vector a, Vector b) {
    return vceqq_f64(a, b);
}

KERNEL Mask opposite(Mask mask) {
    return veorq_u64(mask, vdupq_n_u64(UINT64_MAX));
}

KERNEL unsigned lane_bits(Mask mask) {
    return (unsigned)((vgetq_lane_u64(mask, 0) & 1U) | (vgetq_lane_u64(mask, 1) & 2U));
}

KERNEL Vector square_root(Vector a) {
    return vsqrtq_f64(a);
}

KERNEL Vector round_down(Vector a) {
    return vrndmq_f64(a);
}

KERNEL Mask has_bit(Vector a, unsigned bit) {
    return vtstq_u64(vreinterpretq_u64_f64(a), vdupq_n_u64(1ULL << bit));
}

KERNEL Vector last_bits_as_exponent(Vector a) {
    return vreinterpretq_f64_u64(vshlq_n_u64(vreinterpretq_u64_f64(a), 52));
}

KERNEL void load_complex(const void *address, Vector *re, Vector *im) {
    Vector points[LANES];
    memcpy(points, address, sizeof points);
    *re = vzip1q_f64(points[0], points[1]);
    *im = vzip2q_f64(points[0], points[1]);
}

KERNEL void store_complex(void *address, Vector re, Vector im) {
    const Vector points[LANES] = {vzip1q_f64(re, im), vzip2q_f64(re, im)};
    memcpy(address, points, sizeof points);
}

KERNEL void load_rows(const double *const starts[LANES], Vector columns[ROW_LENGTH]) {
    const double *const first = starts[0];
    const double *const second = starts[1];
    UNROLLED
    for (int k = 0; k < ROW_LENGTH; k += 2) {
        columns[k] = vzip1q_f64(vld1q_f64(first + k), vld1q_f64(second + k));
        columns[k + 1] = vzip2q_f64(vld1q_f64(first + k), vld1q_f64(second + k));
    }
}

#include "derived.h"

#endif
