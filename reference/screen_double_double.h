/* Arithmetic on vectors of pairs of doubles (Dekker, 1971; Knuth's two-sum).
 *
 * The file that includes this defines LANES, the doubles in a vector, and TARGET, the attribute
 * that selects its instructions. If it has a fused a b - c, it defines FUSED(a, b, c). That serves
 * only to find the exact error of a product, so results are the same with and without it. */
#ifndef REFERENCE_SCREEN_DOUBLE_DOUBLE_H
#define REFERENCE_SCREEN_DOUBLE_DOUBLE_H

#include <string.h>

#define INLINE static inline __attribute__((always_inline)) TARGET

#if LANES == 2
#define EACH_LANE(f) f(0), f(1)
#elif LANES == 4
#define EACH_LANE(f) f(0), f(1), f(2), f(3)
#else
#define EACH_LANE(f) f(0), f(1), f(2), f(3), f(4), f(5), f(6), f(7)
#endif

typedef double Lanes __attribute__((vector_size(LANES * sizeof(double))));

/* The number hi + lo. To save time, sums and products do not normalize their result: lo is small
 * beside the operands, but after cancellation it may not be small beside hi. */
typedef struct {
    Lanes hi, lo;
} DoubleDouble;

typedef struct {
    DoubleDouble re, im;
} ComplexDoubleDouble;

INLINE Lanes every_lane(double value) {
    return value - (Lanes){0};
}

INLINE Lanes load(const double *from) {
    Lanes lanes;
    memcpy(&lanes, from, sizeof lanes);
    return lanes;
}

INLINE void store(double *to, Lanes lanes) {
    memcpy(to, &lanes, sizeof lanes);
}

/* Rounds to the nearest integer, for |a| < 2^51: the sum has no bits left for a fraction. */
INLINE Lanes nearest_whole(Lanes a) {
    return (a + 0x1.8p52) - 0x1.8p52;
}

INLINE DoubleDouble exact_sum(Lanes a, Lanes b) {
    const Lanes sum = a + b;
    const Lanes from_b = sum - a;
    return (DoubleDouble){sum, (a - (sum - from_b)) + (b - from_b)};
}

#ifdef FUSED
INLINE DoubleDouble exact_product(Lanes a, Lanes b) {
    const Lanes product = a * b;
    return (DoubleDouble){product, FUSED(a, b, product)};
}
#else
INLINE DoubleDouble halves(Lanes a) {
    const Lanes spread = a * (0x1p27 + 1);
    const Lanes hi = spread - (spread - a);
    return (DoubleDouble){hi, a - hi};
}

INLINE DoubleDouble exact_product(Lanes a, Lanes b) {
    const Lanes product = a * b;
    const DoubleDouble p = halves(a);
    const DoubleDouble q = halves(b);
    return (DoubleDouble){product,
                          ((p.hi * q.hi - product) + p.hi * q.lo + p.lo * q.hi) + p.lo * q.lo};
}
#endif

INLINE DoubleDouble normalized(DoubleDouble a) {
    return exact_sum(a.hi, a.lo);
}

INLINE DoubleDouble plus(DoubleDouble a, DoubleDouble b) {
    const DoubleDouble sum = exact_sum(a.hi, b.hi);
    return (DoubleDouble){sum.hi, sum.lo + (a.lo + b.lo)};
}

INLINE DoubleDouble minus(DoubleDouble a, DoubleDouble b) {
    return plus(a, (DoubleDouble){-b.hi, -b.lo});
}

INLINE DoubleDouble times_lanes(DoubleDouble a, Lanes b) {
    const DoubleDouble product = exact_product(a.hi, b);
    return (DoubleDouble){product.hi, product.lo + a.lo * b};
}

INLINE DoubleDouble times(DoubleDouble a, DoubleDouble b) {
    const DoubleDouble product = exact_product(a.hi, b.hi);
    return (DoubleDouble){product.hi, (product.lo + a.hi * b.lo) + a.lo * b.hi};
}

INLINE DoubleDouble reciprocal(DoubleDouble a) {
    const Lanes guess = 1 / a.hi;
    const DoubleDouble one = times_lanes(a, guess);
    return (DoubleDouble){guess, ((1 - one.hi) - one.lo) * guess};
}

INLINE ComplexDoubleDouble complex_times(ComplexDoubleDouble a, ComplexDoubleDouble b) {
    return (ComplexDoubleDouble){minus(times(a.re, b.re), times(a.im, b.im)),
                                 plus(times(a.re, b.im), times(a.im, b.re))};
}

#endif
