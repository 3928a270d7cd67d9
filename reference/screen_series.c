/* Sorts the points by series. Where |x| and y are below 8.0625 it uses the Taylor series about the
 * nearest node of a table; elsewhere, the asymptotic series. */
#include "reference/screen_series.h"

#include "reference/screen_gaussian.h"
#include "reference/screen_queue.h"

#include <float.h>

typedef enum {
    TAYLOR,
    TAYLOR_ON_AXIS, /* the nodes with y = 0, where V may be as steep as exp(-x^2) */
    SERIES_FROM_8,  /* in the larger of x and y */
    SERIES_FROM_16,
    SERIES_FROM_32,
    SERIES_FROM_128,
    SERIES_FROM_1024,
    SERIES_COUNT
} Series;

/* In each part of a short sum, the terms left out are under 2^-68, and those summed in doubles
 * under 2^-18. In a long sum they are under 2^-84 and 2^-33. */
static const ScreenLength lengths[SERIES_COUNT][2] = {
    [TAYLOR] = {{18, 7}, {22, 10}},
    [TAYLOR_ON_AXIS] = {{24, 10}, {SCREEN_TAYLOR_TERMS, SCREEN_TAYLOR_PAIRS}},
    [SERIES_FROM_8] = {{34, 5}, {SCREEN_ASYMPTOTIC_TERMS, 9}},
    [SERIES_FROM_16] = {{14, 3}, {19, 6}},
    [SERIES_FROM_32] = {{10, 2}, {13, 4}},
    [SERIES_FROM_128] = {{6, 2}, {8, 3}},
    [SERIES_FROM_1024] = {{4, 1}, {5, 2}}};

/* Beyond 2^HUGE_EXPONENT w is in proportion to 1/z, so z may be scaled down. */
enum { HUGE_EXPONENT = 60 };

/* In the table V > 2^-94, so a smaller y changes V by under 2^-105 of itself. */
static const double LEAST_TABLE_Y = 0x1p-200;

typedef struct {
    const ScreenKernels *kernels;
    ScreenSumLength length;
    const double complex *z;
    ScreenValue *w;
    ScreenQueue queues[SERIES_COUNT];
} SeriesPass;

static void flush_queue(SeriesPass *pass, Series series) {
    ScreenQueue *const queue = &pass->queues[series];
    ScreenKernel *const kernel =
        series < SERIES_FROM_8 ? pass->kernels->taylor : pass->kernels->asymptotic;
    ScreenSums sums;
    const size_t count = queue_run(queue, kernel, lengths[series][pass->length], &sums);
    for (size_t i = 0; i < count; i++) {
        ScreenValue *const w = &pass->w[queue->place[i]];
        const double x = creal(pass->z[queue->place[i]]);
        w->re.hi = sums.re_hi[i];
        w->re.lo = signed_lo(w->re.hi, sums.re_lo[i]);
        /* In the upper half plane V <= 1. */
        w->re.side_is_known = w->re.hi == 1 && w->re.exponent == 0 && series == TAYLOR_ON_AXIS;
        w->im.hi = copysign(sums.im_hi[i], x);
        w->im.lo = signed_lo(w->im.hi, copysign(1, x) * sums.im_lo[i]);
    }
}

static inline void enqueue(SeriesPass *pass, Series series, size_t i, double x, double y,
                           const ScreenNode *node) {
    if (queue_add(&pass->queues[series], i, x, y, node)) {
        flush_queue(pass, series);
    }
}

/* The index of the nearest node, with ties going up. Adding 1/2 in floating point could round, and
 * choose the wrong node; this arithmetic is exact. */
static int nearest_node(double size) {
    return ((int)(size * (2 * SCREEN_NODES_PER_UNIT)) + 1) / 2;
}

static void enqueue_taylor(SeriesPass *pass, size_t i, double x, double y) {
    const ScaledCoordinate scaled_x = scaled_coordinate(x, 0);
    pass->w[i].im.exponent = scaled_x.exponent;
    const double height = y > 0 && y < LEAST_TABLE_Y ? LEAST_TABLE_Y : y;
    const int column = nearest_node(x);
    const int row = nearest_node(y);
    enqueue(pass, row == 0 ? TAYLOR_ON_AXIS : TAYLOR, i,
            scaled_x.value - (double)column / SCREEN_NODES_PER_UNIT,
            height - (double)row / SCREEN_NODES_PER_UNIT, screen_node(column, row));
}

/* In the asymptotic series V is odd in y and L is odd in x. So a tiny y can be scaled up by a power
 * of two, and V scaled down by the same; likewise x and L. */
static void enqueue_asymptotic(SeriesPass *pass, size_t i, double x, double y) {
    const double larger = x > y ? x : y;
    const Series series =
        SERIES_FROM_8 + (larger >= 16) + (larger >= 32) + (larger >= 128) + (larger >= 1024);
    const int excess = exponent_of(larger) - HUGE_EXPONENT;
    const double tiny = scaled_by(1, SCREEN_TINY);
    if (excess <= 0 && x >= tiny && y >= tiny) {
        enqueue(pass, series, i, x, y, NULL);
        return;
    }
    const int shift = excess > 0 ? excess : 0;
    const ScaledCoordinate scaled_x = scaled_coordinate(x, shift);
    const ScaledCoordinate scaled_y = scaled_coordinate(y, shift);
    pass->w[i].re.exponent = scaled_y.exponent - shift;
    pass->w[i].im.exponent = scaled_x.exponent - shift;
    enqueue(pass, series, i, scaled_x.value, scaled_y.value, NULL);
}

/* Whether exp(-x^2) must be added to the asymptotic series, whose V is about y / (sqrt(pi) x^2).
 * For y > 0 that happens only where x < 29 and y < 1/8. Elsewhere the term is under 2^-78 V. */
static bool series_lacks_gaussian(double x, double y) {
    return x >= SCREEN_TABLE_EDGE && (y == 0 || x * x * M_LOG2E + exponent_of(y) < 90);
}

static void add_gaussian(const SeriesPass *pass, size_t n) {
    double complex on_axis[SCREEN_BATCH];
    ScreenPart *parts[SCREEN_BATCH];
    ComplexBounded gaussian[SCREEN_BATCH];
    for (size_t i = 0; i < n;) {
        size_t count = 0;
        for (; i < n && count < SCREEN_BATCH; i++) {
            const double x = fabs(creal(pass->z[i]));
            if (pass->w[i].declined || !series_lacks_gaussian(x, cimag(pass->z[i]))) {
                continue;
            }
            if (x > SCREEN_GAUSSIAN_EDGE) {
                pass->w[i].re = part_of_bounded(gaussian_cut_off(-1));
            } else {
                on_axis[count] = x;
                parts[count++] = &pass->w[i].re;
            }
        }
        if (count > 0) {
            screen_gaussian(pass->kernels, count, on_axis, gaussian);
        }
        for (size_t k = 0; k < count; k++) {
            *parts[k] = part_of_bounded(bounded_plus(bounded_part(*parts[k], 0), gaussian[k].re));
            parts[k]->side_is_known = false;
        }
    }
}

size_t screen_series(const ScreenKernels *kernels, ScreenSumLength length, size_t n,
                     const double complex *z, ScreenValue *w) {
    SeriesPass pass;
    pass.kernels = kernels;
    pass.length = length;
    pass.z = z;
    pass.w = w;
    for (Series series = 0; series < SERIES_COUNT; series++) {
        pass.queues[series].batch.count = 0;
    }
    size_t declined = 0;
    for (size_t i = 0; i < n; i++) {
        const double x = fabs(creal(z[i]));
        const double y = fabs(cimag(z[i]));
        w[i] = (ScreenValue){0};
        if (!(cimag(z[i]) >= 0 && x <= DBL_MAX && y <= DBL_MAX)) {
            w[i].declined = true;
            declined++;
        } else if (x < SCREEN_TABLE_EDGE && y < SCREEN_TABLE_EDGE) {
            enqueue_taylor(&pass, i, x, y);
        } else {
            enqueue_asymptotic(&pass, i, x, y);
        }
    }
    for (Series series = 0; series < SERIES_COUNT; series++) {
        flush_queue(&pass, series);
    }
    add_gaussian(&pass, n);
    return declined;
}
