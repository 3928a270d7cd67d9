#include "harness/checks/rounding.h"

#include <math.h>

/* What a few dozen roundings add up to, as a fraction of |w|. */
#define NOISE_OF_MODULUS (16 * DBL_EPSILON)

/* All the errors of a region can come from one rounding, such as that of a coefficient, and in
 * another build that rounding may be this many times larger. Without such a bound, a part that is
 * far smaller than |w|, but was computed accurately, could lose most of its digits and pass. */
#define SMALL_NOISE_FACTOR 2.0
#define LARGE_NOISE_FACTOR 8.0

/* A region whose own error was above this (three digits lost) is taken to suffer from cancellation,
 * and gets the large factor. */
#define LOSSY_ERROR (1024 * DBL_EPSILON)

/* From this error on, hardly a digit was right, and the size of the error says nothing about its
 * size in another build. */
#define NO_DIGIT_ERROR (1.0 / 16)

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

/* The fewer the points, the likelier that the old maximum was small by chance. */
double rounding_noise_factor(double old, uint64_t points) {
    return (old > LOSSY_ERROR ? LARGE_NOISE_FACTOR : SMALL_NOISE_FACTOR) *
           fmax(1, ROUNDING_ENOUGH_POINTS / (double)points);
}

/* An error of exactly 1 in the file is either a V near 0 or a V just below it. */
bool rounding_decides_sign(double old, uint64_t old_negative) {
    return old > 1 || (old == 1 && old_negative > 0);
}

double rounding_rise_of_maximum(double old, double noise_factor, double noise) {
    const double bound = old >= NO_DIGIT_ERROR ? HUGE_VAL : noise_factor * fmax(old, DBL_EPSILON);
    return ROUNDING_FLOOR + fmin(noise, bound);
}

/* In log2 of the geometric mean: each noisy error may grow by `noise_factor`, and they also scatter
 * independently, by about 1.5 bits each. Four standard deviations of their sum is 6 sqrt(noisy). */
double rounding_factor_of_typical(double noise_factor, uint64_t noisy, uint64_t points) {
    return exp2((log2(noise_factor) * (double)noisy + 6 * sqrt((double)noisy)) / (double)points);
}
