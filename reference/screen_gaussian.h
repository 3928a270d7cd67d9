/* exp(-z^2) for the screen, at any finite z. */
#ifndef REFERENCE_SCREEN_GAUSSIAN_H
#define REFERENCE_SCREEN_GAUSSIAN_H

#include "reference/screen_bounded.h"

/* For n up to SCREEN_BATCH. y^2 - x^2 is cut off at +-2^20, and the phase is kept. */
void screen_gaussian(const ScreenKernels *kernels, size_t n, const double complex *z,
                     ComplexBounded *gaussian);

/* What stands for exp(x^2), or for exp(-x^2) if sign is -1, when |x| > SCREEN_GAUSSIAN_EDGE. */
enum { SCREEN_GAUSSIAN_EDGE = 1024 };
static inline Bounded gaussian_cut_off(int sign) {
    return (Bounded){.hi = 1.5, .exponent = sign * (int)(0x1p20 * M_LOG2E)};
}

#endif
