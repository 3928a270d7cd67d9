/* Outside the upper half plane of w, every value of the screen is a formula in two terms: w at a
 * point of the first quadrant, and exp(-z^2). This finds the terms for many points at once. */
#ifndef REFERENCE_SCREEN_FORMULA_H
#define REFERENCE_SCREEN_FORMULA_H

#include "reference/screen_bounded.h"

/* Where a formula needs each term. The points must be finite. */
typedef struct {
    bool needs_w, needs_gaussian;
    double w_x, w_y; /* neither is negative */
    double gaussian_x, gaussian_y;
} ScreenNeeds;

/* A term that was not needed is NULL. */
typedef struct {
    const ComplexBounded *w, *gaussian;
} ScreenTerms;

/* Both functions are called only for finite x and y. */
typedef struct {
    ScreenNeeds (*needs)(const void *parameters, double x, double y);
    ScreenValue (*value)(const void *parameters, double x, double y, ScreenTerms terms);
    const void *parameters;
    bool only_declined; /* leaves alone the points that already have a value */
} ScreenFormula;

void screen_by_formula(const ScreenKernels *kernels, const ScreenFormula *formula, size_t n,
                       const double complex *z, ScreenValue *values);

/* A step is short if |2 step| max(1, |z|) is under this. */
#define SCREEN_SHORT_STEP 0x1p-11

/* f(z + step) for a short step, where f' = constant - 2zf, as for w and Dawson's integral. */
ComplexBounded screen_short_step(ComplexBounded z, ComplexBounded f, ComplexBounded constant,
                                 ComplexBounded step);

/* f' = constant - 2zf */
static inline ComplexBounded slope_of(ComplexBounded z, ComplexBounded f, ComplexBounded constant) {
    const ComplexBounded half = complex_product(z, f);
    return (ComplexBounded){bounded_minus(constant.re, bounded_plus(half.re, half.re)),
                            bounded_minus(constant.im, bounded_plus(half.im, half.im))};
}

#endif
