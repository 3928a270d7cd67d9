/* The vector layer with one lane, in portable C. It is also the definition of the layer: the others
 * do the same in each lane. Vectors take + - * / directly.
 *
 * The includer defines KERNEL, which marks a function of the kernel, and HAS_FMA. */
#ifndef FADDEYEVA_VECTOR_SCALAR_H
#define FADDEYEVA_VECTOR_SCALAR_H

#include "lattice.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { LANES = 1 };
typedef double Vector;
typedef unsigned Mask; /* 0 or 1 */

KERNEL Vector splat(double value) {
    return value;
}

#if HAS_FMA
/* ab + c */
KERNEL Vector mul_add(Vector a, Vector b, Vector c) {
    return fma(a, b, c);
}

/* ab + c where the two cancel, so that the rounding of ab must not be lost. */
KERNEL Vector residual(Vector a, Vector b, Vector c) {
    return fma(a, b, c);
}
#else
KERNEL Vector mul_add(Vector a, Vector b, Vector c) {
    return a * b + c;
}

/* Dekker's exact product, on halves cut by Veltkamp's constant. */
KERNEL Vector residual(Vector a, Vector b, Vector c) {
    const double a_high = a * 134217729 - (a * 134217729 - a);
    const double b_high = b * 134217729 - (b * 134217729 - b);
    const double a_low = a - a_high;
    const double b_low = b - b_high;
    const double product = a * b;
    return (product + c) +
           (((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low);
}
#endif

KERNEL Vector magnitude(Vector a) {
    return fabs(a);
}

KERNEL Vector with_sign_of(Vector size, Vector sign) {
    return copysign(size, sign);
}

/* The maximum and the minimum. Their result for NaN differs between instruction sets. */
KERNEL Vector larger(Vector a, Vector b) {
    return a > b ? a : b;
}

KERNEL Vector smaller(Vector a, Vector b) {
    return a < b ? a : b;
}

/* Both are false for NaN. */
KERNEL Mask less(Vector a, Vector b) {
    return a < b;
}

KERNEL Mask at_least(Vector a, Vector b) {
    return a >= b;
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
    const Vector choices[] = {otherwise, if_set}; /* a branch would often be mispredicted */
    return choices[mask];
}

/* The double whose sign and exponent fields are the last 12 bits of `a`. */
KERNEL Vector last_bits_as_exponent(Vector a) {
    uint64_t bits = 0;
    memcpy(&bits, &a, sizeof bits);
    bits <<= 52U;
    memcpy(&a, &bits, sizeof a);
    return a;
}

/* Loads and stores LANES complex numbers, at any alignment. The load may put them into the lanes in
 * any order, provided that the store undoes it. */
KERNEL void load_complex(const void *address, Vector *re, Vector *im) {
    memcpy(re, address, sizeof *re);
    memcpy(im, (const char *)address + sizeof *re, sizeof *im);
}

KERNEL void store_complex(void *address, Vector re, Vector im) {
    memcpy(address, &re, sizeof re);
    memcpy((char *)address + sizeof re, &im, sizeof im);
}

/* Loads rows[numbers[lane]] for each lane, and puts entry k of it into that lane of columns[k].
 * Only the low 32 bits of a row number are used. */
KERNEL void load_rows(const LatticeRow *rows, const uint64_t numbers[LANES],
                      Vector columns[LATTICE_COLUMNS]) {
    UNROLLED
    for (int k = 0; k < LATTICE_COLUMNS; k++) {
        columns[k] = rows[(uint32_t)numbers[0]][k];
    }
}

#endif
