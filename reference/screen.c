/* The first pass of the screen (see screen.h): sorts the points by formula, and finds w at x +
 * i|y|. Where x and |y| are below 8.0625 it uses the Taylor series about the nearest node of a
 * table; elsewhere, the asymptotic series. */
#include "reference/screen.h"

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
    FORMULA_COUNT
} ScreenFormula;

/* In each part, the terms left out are under 2^-68, and those summed in doubles under 2^-18. */
static const ScreenLength lengths[FORMULA_COUNT] = {
    [TAYLOR] = {18, 7},
    [TAYLOR_ON_AXIS] = {SCREEN_TAYLOR_TERMS, SCREEN_TAYLOR_PAIRS},
    [SERIES_FROM_8] = {SCREEN_ASYMPTOTIC_TERMS, 5},
    [SERIES_FROM_16] = {14, 3},
    [SERIES_FROM_32] = {10, 2},
    [SERIES_FROM_128] = {6, 2},
    [SERIES_FROM_1024] = {4, 1}};

/* Beyond 2^HUGE_EXPONENT w is in proportion to 1/z, so z may be scaled down. */
enum { HUGE_EXPONENT = 60 };

/* In the table V > 2^-94, so a smaller y changes V by under 2^-105 of itself. */
static const double LEAST_TABLE_Y = 0x1p-200;

typedef struct {
    const ScreenKernels *kernels;
    const double complex *z;
    ScreenValue *w;
    ScreenQueue queues[FORMULA_COUNT];
} SeriesPass;

static void flush_queue(SeriesPass *pass, ScreenFormula formula) {
    ScreenQueue *const queue = &pass->queues[formula];
    ScreenKernel *const kernel =
        formula < SERIES_FROM_8 ? pass->kernels->taylor : pass->kernels->asymptotic;
    ScreenSums sums;
    const size_t count = queue_run(queue, kernel, lengths[formula], &sums);
    for (size_t i = 0; i < count; i++) {
        ScreenValue *const w = &pass->w[queue->place[i]];
        const double x = creal(pass->z[queue->place[i]]);
        w->re.hi = sums.re_hi[i];
        w->re.lo = signed_lo(w->re.hi, sums.re_lo[i]);
        w->im.hi = copysign(sums.im_hi[i], x);
        w->im.lo = signed_lo(w->im.hi, copysign(1, x) * sums.im_lo[i]);
    }
}

static inline void enqueue(SeriesPass *pass, ScreenFormula formula, size_t i, double x, double y,
                           const ScreenNode *node) {
    if (queue_add(&pass->queues[formula], i, x, y, node)) {
        flush_queue(pass, formula);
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
    const ScreenFormula formula =
        SERIES_FROM_8 + (larger >= 16) + (larger >= 32) + (larger >= 128) + (larger >= 1024);
    const int excess = exponent_of(larger) - HUGE_EXPONENT;
    const double tiny = scaled_by(1, SCREEN_TINY);
    if (excess <= 0 && x >= tiny && y >= tiny) {
        enqueue(pass, formula, i, x, y, NULL);
        return;
    }
    const int shift = excess > 0 ? excess : 0;
    const ScaledCoordinate scaled_x = scaled_coordinate(x, shift);
    const ScaledCoordinate scaled_y = scaled_coordinate(y, shift);
    pass->w[i].re.exponent = scaled_y.exponent - shift;
    pass->w[i].im.exponent = scaled_x.exponent - shift;
    enqueue(pass, formula, i, scaled_x.value, scaled_y.value, NULL);
}

void screen_w(const ScreenKernels *kernels, size_t n, const double complex *z, ScreenValue *w) {
    SeriesPass pass;
    pass.kernels = kernels;
    pass.z = z;
    pass.w = w;
    for (ScreenFormula formula = 0; formula < FORMULA_COUNT; formula++) {
        pass.queues[formula].batch.count = 0;
    }
    for (size_t i = 0; i < n; i++) {
        const double x = fabs(creal(z[i]));
        const double y = fabs(cimag(z[i]));
        w[i] = (ScreenValue){0};
        if (x < SCREEN_TABLE_EDGE && y < SCREEN_TABLE_EDGE) {
            enqueue_taylor(&pass, i, x, y);
        } else if (x <= DBL_MAX && y <= DBL_MAX) {
            enqueue_asymptotic(&pass, i, x, y);
        } else {
            w[i].declined = true;
        }
    }
    for (ScreenFormula formula = 0; formula < FORMULA_COUNT; formula++) {
        flush_queue(&pass, formula);
    }
    screen_add_gaussian(kernels, n, z, w);
}

const ScreenKernels *screen_kernels(size_t rank) {
    const ScreenKernels *usable[3];
    size_t count = 0;
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f")) {
        usable[count++] = &screen_avx512;
    }
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        usable[count++] = &screen_avx2;
    }
#endif
    usable[count++] = &screen_portable;
    return rank < count ? usable[rank] : NULL;
}

const char *screen_kernels_name(const ScreenKernels *kernels) {
    return kernels->name;
}
