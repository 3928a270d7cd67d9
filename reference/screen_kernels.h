/* The screen's three sums, by Horner's rule: the tail in doubles, the leading terms in pairs.
 * Each instruction set has a file that includes this; see screen_double_double.h. */
#ifndef REFERENCE_SCREEN_KERNELS_H
#define REFERENCE_SCREEN_KERNELS_H

#include "reference/screen_batch.h"
#include "reference/screen_double_double.h"

#include <math.h>

INLINE DoubleDouble constant(ScreenConstant value) {
    return (DoubleDouble){every_lane(value.hi), every_lane(value.lo)};
}

INLINE void store_sum(ScreenSums *sums, size_t i, ComplexDoubleDouble sum) {
    const DoubleDouble re = normalized(sum.re);
    const DoubleDouble im = normalized(sum.im);
    store(&sums->re_hi[i], re.hi);
    store(&sums->re_lo[i], re.lo);
    store(&sums->im_hi[i], im.hi);
    store(&sums->im_lo[i], im.lo);
}

/* One part of coefficient k of each lane's node. */
INLINE Lanes leading(const ScreenNode *const *nodes, int k, int part) {
#define HI_OF(lane) nodes[lane]->hi[k][part]
    return (Lanes){EACH_LANE(HI_OF)};
}

INLINE DoubleDouble coefficient(const ScreenNode *const *nodes, int k, int part) {
#define LO_OF(lane) nodes[lane]->lo[k][part]
    return (DoubleDouble){leading(nodes, k, part), {EACH_LANE(LO_OF)}};
}

static TARGET void taylor(const ScreenBatch *batch, ScreenLength length, ScreenSums *sums) {
    for (size_t i = 0; i < batch->count; i += LANES) {
        const ScreenNode *const *const nodes = &batch->node[i];
        const Lanes x = load(&batch->x[i]);
        const Lanes y = load(&batch->y[i]);
        Lanes re = {0};
        Lanes im = {0};
        for (int k = length.terms - 1; k >= length.pairs; k--) {
            const Lanes next = (re * x - im * y) + leading(nodes, k, 0);
            im = (re * y + im * x) + leading(nodes, k, 1);
            re = next;
        }
        ComplexDoubleDouble sum = {{.hi = re}, {.hi = im}};
        for (int k = length.pairs - 1; k >= 0; k--) {
            sum = (ComplexDoubleDouble){plus(minus(times_lanes(sum.re, x), times_lanes(sum.im, y)),
                                             coefficient(nodes, k, 0)),
                                        plus(plus(times_lanes(sum.re, y), times_lanes(sum.im, x)),
                                             coefficient(nodes, k, 1))};
        }
        store_sum(sums, i, sum);
    }
}

/* With real coefficients the imaginary part stays in proportion to Im t, however small that is. */
INLINE ComplexDoubleDouble polynomial(const ScreenConstant *c, ScreenLength length,
                                      ComplexDoubleDouble t) {
    Lanes re = every_lane(c[length.terms - 1].hi);
    Lanes im = {0};
    for (int k = length.terms - 2; k >= length.pairs; k--) {
        const Lanes next = (re * t.re.hi - im * t.im.hi) + c[k].hi;
        im = re * t.im.hi + im * t.re.hi;
        re = next;
    }
    ComplexDoubleDouble sum = {{.hi = re}, {.hi = im}};
    for (int k = length.pairs - 1; k >= 0; k--) {
        sum = complex_times(sum, t);
        sum.re = plus(sum.re, constant(c[k]));
    }
    return sum;
}

/* w = v sum (1/2)_k t^k / sqrt(pi), with v = i/z and t = -v^2. */
static TARGET void asymptotic(const ScreenBatch *batch, ScreenLength length, ScreenSums *sums) {
    const ScreenConstant *const c = screen_constants()->asymptotic;
    for (size_t i = 0; i < batch->count; i += LANES) {
        const Lanes x = load(&batch->x[i]);
        const Lanes y = load(&batch->y[i]);
        const DoubleDouble inverse = reciprocal(plus(exact_product(x, x), exact_product(y, y)));
        const ComplexDoubleDouble v = {times_lanes(inverse, y), times_lanes(inverse, x)};
        const DoubleDouble cross = times(v.re, v.im);
        const ComplexDoubleDouble t = {minus(times(v.im, v.im), times(v.re, v.re)),
                                       {-2 * cross.hi, -2 * cross.lo}};
        store_sum(sums, i, complex_times(polynomial(c, length, t), v));
    }
}

INLINE DoubleDouble reduced(DoubleDouble a, Lanes multiple, ScreenConstant period) {
    return normalized(minus(a, times_lanes(constant(period), multiple)));
}

static TARGET void exponential(const ScreenExponents *batch, ScreenLength length,
                               ScreenSums *sums) {
    const ScreenConstants *const constants = screen_constants();
    for (size_t i = 0; i < batch->count; i += LANES) {
        const DoubleDouble growth = {load(&batch->re_hi[i]), load(&batch->re_lo[i])};
        const DoubleDouble phase = {load(&batch->im_hi[i]), load(&batch->im_lo[i])};
        const Lanes doublings = nearest_whole(growth.hi * M_LOG2E);
        const Lanes quarter_turns = nearest_whole(phase.hi * M_2_PI);
        const ComplexDoubleDouble t = {reduced(growth, doublings, constants->ln2),
                                       reduced(phase, quarter_turns, constants->half_pi)};
        store_sum(sums, i, polynomial(constants->exp, length, t));
        store(&sums->doublings[i], doublings);
        store(&sums->quarter_turns[i], quarter_turns);
    }
}

#endif
