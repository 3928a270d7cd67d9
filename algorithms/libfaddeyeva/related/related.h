/* What the functions related to w share. These may set errno; the public functions restore it. */
#ifndef FADDEYEVA_RELATED_H
#define FADDEYEVA_RELATED_H

#include "../gaussian.h"

#include <stdbool.h>

#define SQRT_PI 1.77245385090551602730

/* w'(x + iy) for finite x, y >= 0. */
double complex faddeyeva_derivative_in_quadrant(double x, double y);

/* Whether x + iy, with x, y >= 0, is so near the real axis that w - exp(-z^2) cancels. */
static inline bool is_in_strip(double x, double y) {
    return y < 0.5 && x * y < 0.5;
}

/* re + i y im_over_y. The factor y is left to the caller, since the product may underflow. */
typedef struct {
    double re, im_over_y;
} StripValue;

/* 2/sqrt(pi) times Dawson's integral at x + iy, where is_in_strip(x, y) holds. */
StripValue faddeyeva_dawson_in_strip(double x, double y);

static inline double complex complex_nan(void) {
    return complex_of((double)NAN, (double)NAN);
}

/* f(z), from f(|x| + i|y|), for an odd f that is real on the real axis. */
static inline double complex from_first_quadrant(double complex in_quadrant, double complex z) {
    return complex_of(signbit(creal(z)) ? -creal(in_quadrant) : creal(in_quadrant),
                      signbit(cimag(z)) ? -cimag(in_quadrant) : cimag(in_quadrant));
}

#endif
