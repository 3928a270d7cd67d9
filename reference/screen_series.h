/* w in the upper half plane, from which the screen builds everything else. */
#ifndef REFERENCE_SCREEN_SERIES_H
#define REFERENCE_SCREEN_SERIES_H

#include "reference/screen.h"

/* From here on, in x or y, the asymptotic series takes over from the table. */
#define SCREEN_TABLE_EDGE 8.0625

/* Short sums give each part to 67 bits. Long ones are for formulas that cancel. */
typedef enum { SCREEN_SHORT, SCREEN_LONG } ScreenSumLength;

/* The relative error of a long sum. V has the larger one next to the real axis past the table. */
static inline double long_sum_error(double x, double y) {
    return x >= SCREEN_TABLE_EDGE && y < 0.25 ? 0x1p-78 : 0x1p-82;
}

/* Declines infinities, NaN and y < 0. Returns the number of points that it declined. */
size_t screen_series(const ScreenKernels *kernels, ScreenSumLength length, size_t n,
                     const double complex *z, ScreenValue *w);

#endif
