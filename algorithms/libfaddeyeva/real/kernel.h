/* erfcx, erfi and Dawson's integral F of a real argument. erfcx and F come from the polynomials of
 * tables.h, and beyond those from their asymptotic series. The rest follows from
 *
 *     erfcx(-x) = 2 exp(x^2) - erfcx(x),    erfi(x) = (2/sqrt(pi)) exp(x^2) F(x).
 *
 * Each function has a `plain` form, without branches, for the usual arguments, and a `general` one
 * for every double, which gives the same bits where both apply. */
#ifndef FADDEYEVA_REAL_KERNEL_H
#define FADDEYEVA_REAL_KERNEL_H

#include "../vector/elementary.h"
#include "paths.h"
#include "tables.h"

/* Below the first, exp(x^2) is finite. At the second, erfi(x) and erfcx(-x) have overflowed. */
#define FINITE_GAUSSIAN_LIMIT 26.5
#define OVERFLOW_LIMIT 27.0

/* ln(2/sqrt(pi)) in two parts. The first is a multiple of 2^-40. */
#define LOG_ERFI_FACTOR_HIGH 0x1.eeb95b095p-4
#define LOG_ERFI_FACTOR_LOW (-0x1.f375972f3814fp-43)

/* For 0 <= x < REAL_TABLE_END. */
KERNEL Vector from_table(const double table[][ROW_LENGTH], unsigned bits, Vector x) {
    /* Veltkamp's splitting rounds 1 + x to the bits that name a row. */
    const unsigned dropped = 52 - bits;
    const Vector shifted = x + 1.0;
    const Vector scaled = shifted * (double)((UINT64_C(1) << dropped) + 1);
    const Vector rounded = scaled - (scaled - shifted);
    const Vector d = x - (rounded - 1.0);

    const uint64_t first_row = UINT64_C(1023) << bits; /* the leading bits of 1.0 */
    uint64_t lanes[LANES];
    memcpy(lanes, &rounded, sizeof rounded);
    const double *starts[LANES];
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        starts[lane] = table[(lanes[lane] >> dropped) - first_row];
    }
    Vector c[ROW_LENGTH];
    load_rows(starts, c);

    /* Estrin's scheme is quicker for the small terms, and Horner's rounds less in the large. */
    const Vector square = d * d;
    const Vector upper = mul_add(mul_add(c[7], d, c[6]), square, mul_add(c[5], d, c[4]));
    const Vector rest = mul_add(upper, square, mul_add(c[3], d, c[2]));
    return mul_add(mul_add(rest, d, c[1]), d, c[0]);
}

/* (factor/x) (1 + q + 3 q^2 + 15 q^3 + ...) with q = sign/(2x^2), for x >= REAL_TABLE_END or NaN.
 * The first term left out is 1e-17 at most. */
KERNEL Vector from_asymptotic_series(double factor, double sign, Vector x) {
    const Vector leading = factor / x;
    const Vector small = keep(is_below(x, 1e10), leading); /* so that its powers do not underflow */
    const Vector q = small * small * (sign / (2 * factor * factor));
    Vector sum = splat(1);
    UNROLLED
    for (int odd = 11; odd >= 3; odd -= 2) {
        sum = mul_add(q * (double)odd, sum, splat(1));
    }
    return mul_add(small, q * sum, leading);
}

KERNEL Mask is_in_table(Vector size) {
    return is_below(size, REAL_TABLE_END);
}

/* `size`, with the lanes that the tables serve moved to where the asymptotic series is harmless. */
KERNEL Vector beyond_table(Vector size) {
    return pick(is_in_table(size), splat(REAL_TABLE_END), size);
}

/* `size`, but no more than OVERFLOW_LIMIT; and 0 for infinity and NaN, which must not overflow. */
KERNEL Vector limited(Vector size) {
    return smaller(keep(is_below(size, HUGE_VAL), size), splat(OVERFLOW_LIMIT));
}

KERNEL Mask dawson_is_plain(Vector x) {
    return is_in_table(magnitude(x));
}

KERNEL Vector dawson_plain(Vector x) {
    return with_sign_of(from_table(faddeyeva_real_dawson_table, REAL_DAWSON_BITS, magnitude(x)), x);
}

TARGET static Vector dawson_general(Vector x) {
    const Mask is_plain = dawson_is_plain(x);
    const Vector far = with_sign_of(from_asymptotic_series(0.5, 1, beyond_table(magnitude(x))), x);
    return any(is_plain) ? pick(is_plain, dawson_plain(keep(is_plain, x)), far) : far;
}

KERNEL Mask erfcx_is_plain(Vector x) {
    return both(is_at_least(x, 0), is_in_table(x));
}

KERNEL Vector erfcx_plain(Vector x) {
    return from_table(faddeyeva_real_erfcx_table, REAL_ERFCX_BITS, x);
}

TARGET static Vector erfcx_general(Vector x) {
    const Vector size = magnitude(x);
    const Mask is_near = is_in_table(size);
    Vector value = any(is_near) ? erfcx_plain(keep(is_near, size)) : size;
    if (!all(is_near)) {
        value =
            pick(is_near, value, from_asymptotic_series(ONE_OVER_SQRT_PI, -1, beyond_table(size)));
    }
    const Mask is_negative = is_below(x, 0);
    if (any(is_negative)) {
        const Vector a = limited(keep(is_negative, size));
        const Exponential e = split_exp(a * a, residual(a, a, -(a * a)));
        const Vector reflected = times_power_of_two(e.fraction, e.k + 1.0) - value;
        value = pick(is_negative, pick(is_below(size, HUGE_VAL), reflected, size), value);
    }
    return value;
}

/* For 0 <= x <= OVERFLOW_LIMIT. Adding ln(2/sqrt(pi)) to the exponent saves a rounding. */
KERNEL Exponential split_erfi(Vector x) {
    const Vector high = mul_add(x, x, splat(LOG_ERFI_FACTOR_HIGH));
    const Vector low = residual(x, x, LOG_ERFI_FACTOR_HIGH - high) + LOG_ERFI_FACTOR_LOW;
    const Exponential e = split_exp(high, low);
    return (Exponential){e.fraction * from_table(faddeyeva_real_dawson_table, REAL_DAWSON_BITS, x),
                         e.k};
}

KERNEL Mask erfi_is_plain(Vector x) {
    return is_below(magnitude(x), FINITE_GAUSSIAN_LIMIT);
}

KERNEL Vector erfi_plain(Vector x) {
    const Exponential e = split_erfi(magnitude(x));
    return with_sign_of(e.fraction * power_of_two(e.k), x);
}

TARGET static Vector erfi_general(Vector x) {
    const Vector size = magnitude(x);
    const Exponential e = split_erfi(limited(size));
    return pick(is_below(size, HUGE_VAL), with_sign_of(times_power_of_two(e.fraction, e.k), x), x);
}

/* Defines NAME_of_array, and NAME_of_point, which is only for vector/scalar.h, where LANES is 1. */
#define DEFINE_REAL_KERNEL(name)                                                                   \
    KERNEL void name##_of_vector(const void *from, void *to) {                                     \
        Vector x;                                                                                  \
        memcpy(&x, from, sizeof x);                                                                \
        x = all(name##_is_plain(x)) ? name##_plain(x) : name##_general(x);                         \
        memcpy(to, &x, sizeof x);                                                                  \
    }                                                                                              \
    TARGET static inline void name##_of_array(size_t n, const double *x, double *out) {            \
        const size_t rest = n % LANES * sizeof *x;                                                 \
        const size_t whole = n * sizeof *x - rest;                                                 \
        for (size_t byte = 0; byte < whole; byte += sizeof(Vector)) {                              \
            name##_of_vector((const char *)x + byte, (char *)out + byte);                          \
        }                                                                                          \
        if (rest > 0) {                                                                            \
            double padded[LANES] = {0};                                                            \
            memcpy(padded, (const char *)x + whole, rest);                                         \
            name##_of_vector(padded, padded);                                                      \
            memcpy((char *)out + whole, padded, rest);                                             \
        }                                                                                          \
    }                                                                                              \
    TARGET static inline double name##_of_point(double x) {                                        \
        double lanes[LANES] = {x};                                                                 \
        name##_of_vector(lanes, lanes);                                                            \
        return lanes[0];                                                                           \
    }

DEFINE_REAL_KERNEL(erfcx)
DEFINE_REAL_KERNEL(erfi)
DEFINE_REAL_KERNEL(dawson)

const RealKernels ON_PATH(real) = {
    .erfcx = {FOR_ARRAYS(erfcx_of_array), FOR_POINTS(erfcx_of_point)},
    .erfi = {FOR_ARRAYS(erfi_of_array), FOR_POINTS(erfi_of_point)},
    .dawson = {FOR_ARRAYS(dawson_of_array), FOR_POINTS(dawson_of_point)},
};

#endif
