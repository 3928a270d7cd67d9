/* The scaled complementary error function of a real argument, which C lacks. The product
 * exp(y^2) erfc(y) would lose y^2 ulp, and fail beyond y = 26.5. */
#ifndef FADDEYEVA_ERFCX_KERNEL_H
#define FADDEYEVA_ERFCX_KERNEL_H

#include "constants.h"
#include "erfcx.h"

/* The Taylor series about the nearest centre. The first term left out is below 1e-17. */
KERNEL Vector erfcx_from_table(Vector y) {
    enum { UPPER = ERFCX_TERMS - ROW_LENGTH }; /* the degree at which the second look-up starts */
    const Vector shifted = mul_add(y, splat(ERFCX_ROWS_PER_UNIT), splat(ROUNDING_SHIFT));
    const Vector offset = mul_add(shifted - ROUNDING_SHIFT, splat(-1.0 / ERFCX_ROWS_PER_UNIT), y);
    const RowNumbers rows = row_numbers(shifted);
    const size_t stride = sizeof faddeyeva_alg916_erfcx_table[0];
    Vector c[ERFCX_TERMS];
    look_up(&faddeyeva_alg916_erfcx_table[0][UPPER], stride, &rows, &c[UPPER]);
    look_up(faddeyeva_alg916_erfcx_table, stride, &rows, c);
    Vector sum = c[ERFCX_TERMS - 1];
    UNROLLED
    for (int degree = ERFCX_TERMS - 2; degree >= 0; degree--) {
        sum = mul_add(sum, offset, c[degree]);
    }
    return sum;
}

/* (1 - (1/2)/y^2 (1 - (3/2)/y^2 (1 - ...)))/(sqrt(pi) y). The error is less than the first term
 * left out, which is 1e-17 at y = 8. */
KERNEL Vector erfcx_from_asymptotic_series(Vector y) {
    const Vector leading = ONE_OVER_SQRT_PI / y;
    const Vector inverse_square = PI * leading * leading;
    Vector tail = splat(1);
    UNROLLED
    for (int k = 16; k >= 2; k--) {
        tail = mul_add((0.5 - k) * inverse_square, tail, splat(1));
    }
    return mul_add(leading, -0.5 * inverse_square * tail, leading);
}

/* For y >= 0. */
KERNEL Vector erfcx_of_positive(Vector y) {
    const Mask is_in_table = is_below(y, ERFCX_TABLE_END);
    Vector value = y;
    if (any(is_in_table)) {
        value = erfcx_from_table(keep(is_in_table, y));
    }
    if (!all(is_in_table)) {
        const Vector large = pick(is_in_table, splat(ERFCX_TABLE_END), y);
        value = pick(is_in_table, value, erfcx_from_asymptotic_series(large));
    }
    return value;
}

#endif
