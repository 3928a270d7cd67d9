/* The rules for a function on the axes, at infinities and NaN, and past overflow. */
#ifndef CHECKS_SPECIAL_VALUES_H
#define CHECKS_SPECIAL_VALUES_H

#include "harness/points/point_set.h"

/* The `special` set, and the function's further special points. */
PointSet special_value_points(const FunctionSpec *spec);

typedef struct {
    const char *rule; /* in words */
    MeasureSet parts; /* those that break it; 0 if it holds */
} BrokenRule;

/* The rule that these `parts` of `got` break as the value at z. No rule looks at the sign of a zero
 * result. `truth` is set to the true value, rounded to the precision. */
BrokenRule special_value_broken_rule(const FunctionSpec *spec, MeasureSet parts, double complex z,
                                     double complex got, double complex *truth);

static inline MeasureSet parts_where(bool re, bool im) {
    return (MeasureSet)((re ? MEASURES_RE : 0) | (im ? MEASURES_IM : 0));
}

/* A NaN equals any other, and -0 equals 0. */
MeasureSet unequal_parts(double complex a, double complex b);

double complex rounded_true_value(const FunctionSpec *spec, double complex z);

#endif
