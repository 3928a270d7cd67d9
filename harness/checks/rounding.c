#include "harness/checks/rounding.h"

#include <math.h>

/* What a few dozen roundings add up to, as a fraction of |w|. */
#define NOISE_OF_MODULUS (16 * DBL_EPSILON)

/* The largest of a region's errors is often one draw of the noise, and the next draw may be this
 * many times larger. The bound keeps an accurate small part from being excused as noise. */
#define LARGEST_REDRAW 16.0

/* Rounding z^2 moves exp(-z^2) by 2|z|^2 times as much, which matters unless that term is tiny. */
static double condition_below_axis(double x, double y) {
    const bool negligible = (fabs(y) - fabs(x)) * (fabs(y) + fabs(x)) < -50;
    return negligible ? 1 : 1 + 2 * (x * x + y * y);
}

double rounding_noise(Measure measure, double complex z, const TrueValue *truth) {
    if (cimag(z) < 0) {
        return NOISE_OF_MODULUS * condition_below_axis(creal(z), cimag(z));
    }
    if (measure >= MEASURE_MODULUS) {
        return NOISE_OF_MODULUS;
    }
    const double re = fabs(truth_rounded(&truth->re));
    const double im = fabs(truth_rounded(&truth->im));
    const double part = fmax(measure == MEASURE_RE ? re : im, DBL_MIN);
    return NOISE_OF_MODULUS * (fmax(re + im, DBL_MIN) / part);
}

bool rounding_may_swamp(double old) {
    return LARGEST_REDRAW * old >= 1;
}

double rounding_rise_of_maximum(double old, double noise) {
    const double redraw = LARGEST_REDRAW * fmax(old, DBL_EPSILON);
    return ROUNDING_FLOOR + (rounding_may_swamp(old) ? noise : fmin(noise, redraw));
}

/* Noisy errors can all move together, as when they come from one rounded coefficient: by a whole
 * redraw if digits were being lost already, and otherwise by a bit. Their sum may also scatter by
 * four standard deviations of about 1.5 bits a point. */
double rounding_factor_of_typical(double old, uint64_t noisy, uint64_t points) {
    const double shared_bits = old > 1.01 * ROUNDING_FLOOR ? log2(LARGEST_REDRAW) : 1;
    return exp2((shared_bits * (double)noisy + 6 * sqrt((double)noisy)) / (double)points);
}
