/* How far another compiler or libm may move an error without the code having changed.
 * docs/ci.md states these rules for users. */
#ifndef CHECKS_ROUNDING_H
#define CHECKS_ROUNDING_H

#include "harness/errors/measure.h"

#include <float.h>
#include <stdint.h>

/* A difference in relative error below this is never held against anyone. */
#define ROUNDING_FLOOR (4 * DBL_EPSILON)

/* With fewer points in a region, a mean says nothing that the maximum does not. */
enum { ROUNDING_ENOUGH_POINTS = 32 };

/* The relative error in this measure that the last bits of intermediate results can cause. It is
 * large for a part that is much smaller than |w|, and where exp(-z^2) is ill-conditioned. */
double rounding_noise(Measure measure, double complex z, const TrueValue *truth);

/* The most by which noise may multiply an error, given the largest that the baseline has for the
 * measure in any region and in this one. */
double rounding_noise_factor(double old_anywhere, double old_here, uint64_t points);

/* How much a region's largest error may rise from `old`, given the noise at the new worst input. */
double rounding_rise_of_maximum(double old, double noise_factor, double noise);

/* The factor by which a region's typical error may rise, if `noisy` of its errors are noise. */
double rounding_factor_of_typical(double noise_factor, uint64_t noisy, uint64_t points);

/* Whether noise that has caused a relative error of `old` could as well take the last digit. */
bool rounding_may_swamp(double old);

#endif
