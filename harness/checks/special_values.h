/* The rules for w on the axes, at infinities and NaN, and past overflow. */
#ifndef CHECKS_SPECIAL_VALUES_H
#define CHECKS_SPECIAL_VALUES_H

#include "harness/points/point_set.h"

/* The `special` set, with more points along the axes and past overflow. */
PointSet special_value_points(void);

typedef struct {
    const char *rule; /* in words; NULL if none is broken */
    bool by_v, by_l;  /* the parts that break it */
} BrokenRule;

/* The rule that `got` breaks as the value at z. No rule looks at the sign of a zero result. `truth`
 * is set to w(z). With `only_v`, no rule is applied to L. */
BrokenRule special_value_broken_rule(double complex z, double complex got, bool only_v,
                                     double complex *truth);

/* `rule`, if a part of `got` does not equal that of `expected`. A NaN equals any other. */
BrokenRule special_value_must_equal(const char *rule, double complex got, double complex expected);

#endif
