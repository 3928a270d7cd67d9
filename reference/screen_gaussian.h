/* The screen's second pass: the term exp(-z^2), where the first pass has left it out. */
#ifndef REFERENCE_SCREEN_GAUSSIAN_H
#define REFERENCE_SCREEN_GAUSSIAN_H

#include "reference/screen.h"

/* From here on, in x or |y|, the asymptotic series takes over from the table. */
#define SCREEN_TABLE_EDGE 8.0625

/* On entry w holds the first pass's value at x + i|y|. This completes it, or declines it. */
void screen_add_gaussian(const ScreenKernels *kernels, size_t n, const double complex *z,
                         ScreenValue *w);

#endif
