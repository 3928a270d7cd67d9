/* The rules for w on the axes, at infinities and NaN, and past overflow. */
#ifndef CHECKS_SPECIAL_VALUES_H
#define CHECKS_SPECIAL_VALUES_H

#include "harness/points/point_set.h"

/* The `special` set, with more points along the axes and past overflow. */
PointSet special_value_points(void);

/* The rule that `got` breaks as the value at z, in words, or NULL. `truth` is set to w(z).
 * With `only_v`, no rule is applied to L. */
const char *special_value_broken_rule(double complex z, double complex got, bool only_v,
                                      double complex *truth);

#endif
