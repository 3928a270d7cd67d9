/* The part of the vector layer that is the same for every instruction set. Each layer ends by
 * including it. Code that has USE_FMA = 0 gives the same bits on every processor, and so does code
 * that has USE_FMA = 1. */
#ifndef FADDEYEVA_DERIVED_H
#define FADDEYEVA_DERIVED_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if USE_FMA
/* ab + c */
KERNEL Vector mul_add(Vector a, Vector b, Vector c) {
    return fused_mul_add(a, b, c);
}

/* ab + c where the two cancel, so that the rounding of ab must not be lost. */
KERNEL Vector residual(Vector a, Vector b, Vector c) {
    return fused_mul_add(a, b, c);
}
#else
KERNEL Vector mul_add(Vector a, Vector b, Vector c) {
    return a * b + c;
}

/* Dekker's exact product, on halves cut by Veltkamp's constant. */
KERNEL Vector residual(Vector a, Vector b, Vector c) {
    const Vector a_high = a * 134217729.0 - (a * 134217729.0 - a);
    const Vector b_high = b * 134217729.0 - (b * 134217729.0 - b);
    const Vector a_low = a - a_high;
    const Vector b_low = b - b_high;
    const Vector product = a * b;
    return (product + c) +
           (((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low);
}
#endif

/* Comparisons with a constant. All are false for NaN. */
KERNEL Mask is_below(Vector a, double limit) {
    return less(a, splat(limit));
}

KERNEL Mask is_above(Vector a, double limit) {
    return less(splat(limit), a);
}

KERNEL Mask is_at_least(Vector a, double limit) {
    return at_least(a, splat(limit));
}

KERNEL Mask is_at_most(Vector a, double limit) {
    return at_least(splat(limit), a);
}

KERNEL Mask is_zero(Vector a) {
    return equal(a, splat(0));
}

KERNEL Mask every_lane(void) {
    return is_zero(splat(0));
}

/* True for -0 too. */
KERNEL Mask has_sign_bit(Vector a) {
    return is_below(with_sign_of(splat(1), a), 0);
}

KERNEL Vector negated_where(Mask mask, Vector a) {
    return pick(mask, -a, a);
}

/* The doubles near 1.5 * 2^52 are 1 apart. So adding this to a small number rounds it to an
 * integer, which can then be read from the last bits of the sum: 2.7 + ROUNDING_SHIFT ends in the
 * bits of 3. */
#define ROUNDING_SHIFT 0x1.8p52

/* Which of the points that load_complex read is in this lane. */
INLINED size_t point_of_lane(size_t lane) {
    return lane / 2 + lane % 2 * (LANES / 2);
}

KERNEL double first_lane(Vector a) {
    double first = 0;
    memcpy(&first, &a, sizeof first);
    return first;
}

/* Calls a function of libm on each lane. */
KERNEL Vector in_each_lane(double (*function)(double), Vector a) {
    double lanes[LANES];
    memcpy(lanes, &a, sizeof a);
    for (int lane = 0; lane < LANES; lane++) {
        lanes[lane] = function(lanes[lane]);
    }
    memcpy(&a, lanes, sizeof a);
    return a;
}

/* For each lane, a row number in the low 32 bits. */
typedef struct {
    uint64_t numbers[LANES];
} RowNumbers;

/* `shifted` is the row number plus ROUNDING_SHIFT. */
KERNEL RowNumbers row_numbers(Vector shifted) {
    RowNumbers rows;
    memcpy(rows.numbers, &shifted, sizeof shifted);
    return rows;
}

/* For each lane, the ROW_LENGTH doubles that start `stride` bytes times its row number after
 * `table`. */
KERNEL void look_up(const void *table, size_t stride, const RowNumbers *rows,
                    Vector columns[ROW_LENGTH]) {
    const double *starts[LANES];
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        starts[lane] = (const void *)((const char *)table + stride * (uint32_t)rows->numbers[lane]);
    }
    load_rows(starts, columns);
}

#endif
