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

typedef struct {
    uint64_t row_bits[LANES]; /* those of 1 + centre */
    Vector offset;            /* |x| - centre */
} TablePlace;

/* For |x| <= REAL_TABLE_END. Veltkamp's splitting rounds 1 + |x| to the bits that name a row. */
KERNEL void find_place(unsigned bits, Vector x, TablePlace *place) {
    const Vector shifted = magnitude(x) + 1.0;
    const Vector scaled = shifted * (double)((UINT64_C(1) << (52 - bits)) + 1);
    const Vector rounded = scaled - (scaled - shifted);
    memcpy(place->row_bits, &rounded, sizeof rounded);
    place->offset = magnitude(x) - (rounded - 1.0);
}

KERNEL Vector from_table(const double table[][ROW_LENGTH], unsigned bits, const TablePlace *place) {
    const uint64_t first_row = UINT64_C(1023) << bits; /* the leading bits of 1.0 */
    const double *starts[LANES];
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        starts[lane] = table[(place->row_bits[lane] >> (52 - bits)) - first_row];
    }
    Vector c[ROW_LENGTH];
    load_rows(starts, c);

    /* Estrin's scheme is quicker for the small terms, and Horner's rounds less in the large. */
    const Vector d = place->offset;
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

KERNEL Vector dawson_plain(Vector x, const TablePlace *place) {
    return with_sign_of(from_table(faddeyeva_real_dawson_table, REAL_DAWSON_BITS, place), x);
}

TARGET static Vector dawson_general(Vector x) {
    const Mask is_plain = dawson_is_plain(x);
    const Vector far = with_sign_of(from_asymptotic_series(0.5, 1, beyond_table(magnitude(x))), x);
    if (!any(is_plain)) {
        return far;
    }
    TablePlace place;
    find_place(REAL_DAWSON_BITS, keep(is_plain, x), &place);
    return pick(is_plain, dawson_plain(x, &place), far);
}

KERNEL Mask erfcx_is_plain(Vector x) {
    return both(is_at_least(x, 0), is_in_table(x));
}

KERNEL Vector erfcx_plain(Vector x, const TablePlace *place) {
    (void)x;
    return from_table(faddeyeva_real_erfcx_table, REAL_ERFCX_BITS, place);
}

TARGET static Vector erfcx_general(Vector x) {
    const Vector size = magnitude(x);
    const Mask is_near = is_in_table(size);
    Vector value = size;
    if (any(is_near)) {
        TablePlace place;
        find_place(REAL_ERFCX_BITS, keep(is_near, size), &place);
        value = erfcx_plain(size, &place);
    }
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

/* erfi(|x|), for |x| <= OVERFLOW_LIMIT. Adding ln(2/sqrt(pi)) to the exponent saves a rounding. */
KERNEL Exponential split_erfi(Vector x, const TablePlace *place) {
    const Vector high = mul_add(x, x, splat(LOG_ERFI_FACTOR_HIGH));
    const Vector low = residual(x, x, LOG_ERFI_FACTOR_HIGH - high) + LOG_ERFI_FACTOR_LOW;
    const Exponential e = split_exp(high, low);
    return (Exponential){
        e.fraction * from_table(faddeyeva_real_dawson_table, REAL_DAWSON_BITS, place), e.k};
}

KERNEL Mask erfi_is_plain(Vector x) {
    return is_below(magnitude(x), FINITE_GAUSSIAN_LIMIT);
}

KERNEL Vector erfi_plain(Vector x, const TablePlace *place) {
    const Exponential e = split_erfi(x, place);
    return with_sign_of(e.fraction * power_of_two(e.k), x);
}

TARGET static Vector erfi_general(Vector x) {
    const Vector size = magnitude(x);
    TablePlace place;
    find_place(REAL_DAWSON_BITS, limited(size), &place);
    const Exponential e = split_erfi(limited(size), &place);
    return pick(is_below(size, HUGE_VAL), with_sign_of(times_power_of_two(e.fraction, e.k), x), x);
}

KERNEL Vector load_vector(const char *vectors, size_t i) {
    Vector x;
    memcpy(&x, vectors + i * sizeof x, sizeof x);
    return x;
}

KERNEL void store_vector(char *vectors, size_t i, Vector x) {
    memcpy(vectors + i * sizeof x, &x, sizeof x);
}

/* The places of up to this many plain vectors are found before any row is loaded. Two short chains
 * of dependent instructions overlap better than one long one. */
enum { RUN_VECTORS = 16 };

/* Defines NAME_of_array, and NAME_of_point, which is only for vector/scalar.h, where LANES is 1. */
#define DEFINE_REAL_KERNEL(name, bits)                                                             \
    KERNEL void name##_of_vectors(size_t count, const char *x, char *out) {                        \
        for (size_t done = 0; done < count;) {                                                     \
            const size_t most = count - done < RUN_VECTORS ? count - done : RUN_VECTORS;           \
            TablePlace places[RUN_VECTORS];                                                        \
            size_t run = 0;                                                                        \
            for (; run < most && all(name##_is_plain(load_vector(x, done + run))); run++) {        \
                find_place(bits, load_vector(x, done + run), &places[run]);                        \
            }                                                                                      \
            for (size_t i = 0; i < run; i++, done++) {                                             \
                store_vector(out, done, name##_plain(load_vector(x, done), &places[i]));           \
            }                                                                                      \
            if (run < most) {                                                                      \
                store_vector(out, done, name##_general(load_vector(x, done)));                     \
                done++;                                                                            \
            }                                                                                      \
        }                                                                                          \
    }                                                                                              \
    KERNEL void name##_of_lanes(double lanes[LANES]) {                                             \
        Vector x = load_vector((const char *)lanes, 0);                                            \
        if (all(name##_is_plain(x))) {                                                             \
            TablePlace place;                                                                      \
            find_place(bits, x, &place);                                                           \
            x = name##_plain(x, &place);                                                           \
        } else {                                                                                   \
            x = name##_general(x);                                                                 \
        }                                                                                          \
        store_vector((char *)lanes, 0, x);                                                         \
    }                                                                                              \
    TARGET static inline void name##_of_array(size_t n, const double *x, double *out) {            \
        name##_of_vectors(n / LANES, (const char *)x, (char *)out);                                \
        const size_t rest = n % LANES * sizeof *x;                                                 \
        if (rest > 0) {                                                                            \
            double padded[LANES] = {0};                                                            \
            memcpy(padded, (const char *)x + n * sizeof *x - rest, rest);                          \
            name##_of_lanes(padded);                                                               \
            memcpy((char *)out + n * sizeof *x - rest, padded, rest);                              \
        }                                                                                          \
    }                                                                                              \
    TARGET static inline double name##_of_point(double x) {                                        \
        double lanes[LANES] = {x};                                                                 \
        name##_of_lanes(lanes);                                                                    \
        return lanes[0];                                                                           \
    }

DEFINE_REAL_KERNEL(erfcx, REAL_ERFCX_BITS)
DEFINE_REAL_KERNEL(erfi, REAL_DAWSON_BITS)
DEFINE_REAL_KERNEL(dawson, REAL_DAWSON_BITS)

const RealKernels ON_PATH(real) = {
    .erfcx = {FOR_ARRAYS(erfcx_of_array), FOR_POINTS(erfcx_of_point)},
    .erfi = {FOR_ARRAYS(erfi_of_array), FOR_POINTS(erfi_of_point)},
    .dawson = {FOR_ARRAYS(dawson_of_array), FOR_POINTS(dawson_of_point)},
};

#endif
