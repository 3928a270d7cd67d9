/* How far another compiler or libm may move an error without the code having changed.
 * Each `old` is the baseline's largest error in one measure and one region: no rule looks at
 * another region, so that a known fault cannot excuse a new one. docs/ci.md states these rules for
 * users. */
#ifndef CHECKS_ROUNDING_H
#define CHECKS_ROUNDING_H

#include "harness/errors/measure.h"

#include <stdint.h>

/* A difference in relative error below this never counts as a regression. */
static inline double rounding_floor(const Precision *precision) {
    return 4 * precision->epsilon;
}

/* In a region with fewer points, the typical error adds nothing to the largest and is not compared.
 */
enum { ROUNDING_ENOUGH_POINTS = 32 };

/* The "noise" at z: the relative error in this measure that rounding of intermediate results can
 * cause. It is large for a part much smaller than the whole, and where the function is
 * ill-conditioned. */
double rounding_noise(const FunctionSpec *spec, Measure measure, double complex z,
                      const TrueValue *truth);

/* The largest factor by which different rounding may multiply an error in a region of `points`. */
double rounding_noise_factor(const Precision *precision, double old, uint64_t points);

/* How much a region's largest error may rise from `old`, given the noise at the new worst input. */
double rounding_rise_of_maximum(const Precision *precision, double old, double noise_factor,
                                double noise);

/* The factor by which a region's typical error may rise, if `noisy` of its `points` errors are
 * within the noise. */
double rounding_factor_of_typical(double noise_factor, uint64_t noisy, uint64_t points);

/* Whether the error in re was already as large as re, so that its sign is chance. */
bool rounding_decides_sign(double old, uint64_t old_negative);

#endif
