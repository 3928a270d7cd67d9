/* The series from which the related functions are made, for 0 <= x, y < RELATED_VECTOR_LIMIT.
 *
 * One is w'. The other, called f, is w, except in a strip by the real axis, where it is
 * w - exp(-z^2) = (2i/sqrt(pi)) F(z) with Dawson's integral F. Forming that difference from w would
 * lose Im F beside the axis, and all of F near the origin. */
#ifndef FADDEYEVA_RELATED_SERIES_H
#define FADDEYEVA_RELATED_SERIES_H

#include "../fast/derivative.h"

/* A near point is in the wide strip if y and xy are both below this; a far point, if y is. */
#define STRIP_LIMIT 0.25

typedef struct {
    LatticePosition position;
    Mask is_near;
    Mask is_in_wide_strip; /* near, and summed about a centre on the axis that is not the nearest */
} SeriesPlan;

KERNEL void plan_series(ComplexVector z, bool is_derivative, SeriesPlan *plan) {
    plan->is_near = is_below(larger(z.re, z.im), NEAR_LIMIT);
    const ComplexVector near = pick_complex(plan->is_near, z, splat_complex(1, 1));
    plan->is_in_wide_strip = is_derivative
                                 ? opposite(every_lane())
                                 : is_below(larger(near.im, near.re * near.im), STRIP_LIMIT);
    locate_on_lattice((ComplexVector){near.re, keep(opposite(plan->is_in_wide_strip), near.im)},
                      &plan->position);
    plan->position.z = near;
}

/* Whether f is w - exp(-z^2) at this point. */
KERNEL Mask lacks_gaussian(ComplexVector z, const SeriesPlan *plan) {
    return either(is_at_most(plan->position.centre.im, 0),
                  both(opposite(plan->is_near), is_below(z.im, STRIP_LIMIT)));
}

/* The series of near.h. In the wide strip the centre is further away, so it has more terms. */
KERNEL ComplexVector near_f(const SeriesPlan *plan) {
    enum { DEGREE = 10, STRIP_DEGREE = 17 };
    Clenshaw series = start_series(&plan->position, DEGREE);
    if (any(plan->is_in_wide_strip)) {
        Clenshaw longer = start_series(&plan->position, STRIP_DEGREE);
        UNROLLED
        for (int n = STRIP_DEGREE - 3; n >= DEGREE - 2; n--) {
            longer = clenshaw_step(longer, n);
        }
        series.h = pick_complex(plan->is_in_wide_strip, longer.h, series.h);
        series.higher = pick_complex(plan->is_in_wide_strip, longer.higher, series.higher);
    }
    UNROLLED
    for (int n = DEGREE - 3; n >= 2; n--) {
        series = clenshaw_step(series, n);
    }
    return finish_series(series, &plan->position, splat(0), true);
}

/* w' or f. Each series gets a harmless point in the lanes that belong to the other. */
KERNEL ComplexVector sum_series(ComplexVector z, bool is_derivative, const SeriesPlan *plan) {
    ComplexVector sum = z;
    if (any(plan->is_near)) {
        sum = is_derivative ? near_w_prime(&plan->position) : near_f(plan);
    }
    if (all(plan->is_near)) {
        return sum;
    }
    const ComplexVector far_z = pick_complex(plan->is_near, splat_complex(OUTER_LIMIT, 1), z);
    const bool all_outer = all(is_at_least(larger(far_z.re, far_z.im), OUTER_LIMIT));
    return pick_complex(plan->is_near, sum,
                        is_derivative ? far_w_prime(far_z)
                                      : far_w(far_z, (FarDegrees){19, 10, 6}, all_outer, true));
}

#endif
