#include "harness/checks/rounding.h"

#include <math.h>

/* What a few dozen roundings add up to, in epsilons of the modulus. */
#define NOISE_OF_MODULUS 16

/* All the errors of a region can come from one rounding, such as that of a coefficient, and in
 * another build that rounding may be this many times larger. Without such a bound, a part that is
 * far smaller than the whole, but was computed accurately, could lose most of its digits and pass.
 */
#define SMALL_NOISE_FACTOR 2.0
#define LARGE_NOISE_FACTOR 8.0

/* A region whose own error was above this many epsilons (three digits lost) is taken to suffer from
 * cancellation, and gets the large factor. */
#define LOSSY_ERROR 1024

/* From this error on, hardly a digit was right, and the size of the error says nothing about its
 * size in another build. */
#define NO_DIGIT_ERROR (1.0 / 16)

/* The size of the terms that are rounded, over the size that the measure divides by. */
static double cancellation(const FunctionSpec *spec, Measure measure, const TrueValue *truth) {
    if (measure == MEASURE_SCALED || !spec->function->is_complex) {
        return 1;
    }
    const double least = spec->precision->least_normal;
    const double re = fmin(fabs(truth_rounded(&truth->re)), spec->precision->greatest);
    const double im = fmin(fabs(truth_rounded(&truth->im)), spec->precision->greatest);
    if (measure == MEASURE_MODULUS) {
        return fmax(1, truth->least_divisor / fmax(hypot(re, im), least));
    }
    return fmax(fmax(re + im, truth->least_divisor), least) /
           fmax(measure == MEASURE_RE ? re : im, least);
}

double rounding_noise(const FunctionSpec *spec, Measure measure, double complex z,
                      const TrueValue *truth) {
    const Function *const function = spec->function;
    return NOISE_OF_MODULUS * spec->precision->epsilon * cancellation(spec, measure, truth) *
           (function->condition != NULL ? function->condition(spec->parameters, z) : 1);
}

/* The fewer the points, the likelier that the old maximum was small by chance. */
double rounding_noise_factor(const Precision *precision, double old, uint64_t points) {
    return (old > LOSSY_ERROR * precision->epsilon ? LARGE_NOISE_FACTOR : SMALL_NOISE_FACTOR) *
           fmax(1, ROUNDING_ENOUGH_POINTS / (double)points);
}

/* An error of exactly 1 in the file is either a result near 0 or one just below it. */
bool rounding_decides_sign(double old, uint64_t old_negative) {
    return old > 1 || (old == 1 && old_negative > 0);
}

double rounding_rise_of_maximum(const Precision *precision, double old, double noise_factor,
                                double noise) {
    const double bound =
        old >= NO_DIGIT_ERROR ? HUGE_VAL : noise_factor * fmax(old, precision->epsilon);
    return rounding_floor(precision) + fmin(noise, bound);
}

/* In log2 of the geometric mean: each noisy error may grow by `noise_factor`, and they also scatter
 * independently, by about 1.5 bits each. Four standard deviations of their sum is 6 sqrt(noisy). */
double rounding_factor_of_typical(double noise_factor, uint64_t noisy, uint64_t points) {
    return exp2((log2(noise_factor) * (double)noisy + 6 * sqrt((double)noisy)) / (double)points);
}
