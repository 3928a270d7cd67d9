/* The vector layer with one lane, in portable C. It is also the definition of the layer: the others
 * do the same in each lane. Vectors take + - * / directly.
 *
 * The includer defines USE_FMA as 0 or 1 (derived.h), and may define TARGET. */
#ifndef FADDEYEVA_VECTOR_SCALAR_H
#define FADDEYEVA_VECTOR_SCALAR_H

#include "isa.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#ifndef TARGET
#define TARGET
#endif
#define THIS_ISA ISA_SCALAR

enum { LANES = 1 };
typedef double Vector;
typedef unsigned Mask; /* 0 or 1 */

KERNEL Vector splat(double value) {
    return value;
}

/* ab + c, rounded once. Kernels call mul_add (derived.h) instead. */
KERNEL Vector fused_mul_add(Vector a, Vector b, Vector c) {
    return FMA_INSTRUCTION(fma)(a, b, c);
}

KERNEL Vector magnitude(Vector a) {
    return fabs(a);
}

KERNEL Vector with_sign_of(Vector size, Vector sign) {
    return copysign(size, sign);
}

/* The maximum and the minimum. For NaN their result differs between instruction sets, and they
 * may raise "invalid". */
KERNEL Vector larger(Vector a, Vector b) {
    return a > b ? a : b;
}

KERNEL Vector smaller(Vector a, Vector b) {
    return a < b ? a : b;
}

/* Both are false for NaN, and raise no exception for it. */
KERNEL Mask less(Vector a, Vector b) {
    return (Mask)isless(a, b);
}

KERNEL Mask at_least(Vector a, Vector b) {
    return (Mask)isgreaterequal(a, b);
}

KERNEL Mask both(Mask a, Mask b) {
    return a & b;
}

KERNEL Mask either(Mask a, Mask b) {
    return a | b;
}

KERNEL bool any(Mask mask) {
    return mask != 0;
}

KERNEL bool all(Mask mask) {
    return mask != 0;
}

KERNEL Vector pick(Mask mask, Vector if_set, Vector otherwise) {
    return mask != 0 ? if_set : otherwise;
}

/* a where the mask is set, and +0 elsewhere. */
KERNEL Vector keep(Mask mask, Vector a) {
    return pick(mask, a, 0);
}

KERNEL Mask equal(Vector a, Vector b) {
    return a == b;
}

KERNEL Mask opposite(Mask mask) {
    return mask ^ 1U;
}

/* Bit k is that of lane k. */
KERNEL unsigned lane_bits(Mask mask) {
    return mask;
}

KERNEL Vector square_root(Vector a) {
    return sqrt(a);
}

KERNEL Vector round_down(Vector a) {
    return floor(a);
}

/* Whether the 64 bits of `a` have this one set, counting from the last as 0. */
KERNEL Mask has_bit(Vector a, unsigned bit) {
    uint64_t bits = 0;
    memcpy(&bits, &a, sizeof bits);
    return (Mask)(bits >> bit) & 1U;
}

/* The double whose sign and exponent fields are the last 12 bits of `a`. */
KERNEL Vector last_bits_as_exponent(Vector a) {
    uint64_t bits = 0;
    memcpy(&bits, &a, sizeof bits);
    bits <<= 52U;
    memcpy(&a, &bits, sizeof a);
    return a;
}

/* Loads and stores LANES complex numbers, at any alignment. The even lanes get the first half of
 * them, and the odd lanes the second half. */
KERNEL void load_complex(const void *address, Vector *re, Vector *im) {
    memcpy(re, address, sizeof *re);
    memcpy(im, (const char *)address + sizeof *re, sizeof *im);
}

KERNEL void store_complex(void *address, Vector re, Vector im) {
    memcpy(address, &re, sizeof re);
    memcpy((char *)address + sizeof re, &im, sizeof im);
}

/* Puts starts[lane][k] into that lane of columns[k]. */
KERNEL void load_rows(const double *const starts[LANES], Vector columns[ROW_LENGTH]) {
    UNROLLED
    for (int k = 0; k < ROW_LENGTH; k++) {
        columns[k] = starts[0][k];
    }
}

#include "derived.h"

#endif
