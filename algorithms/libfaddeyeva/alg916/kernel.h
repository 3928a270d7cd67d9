/* Algorithm 916 on arrays and at single points. The sums (quadrant.h) run on vectors, and
 * whole_plane.c completes the few points that need more. */
#ifndef FADDEYEVA_ALG916_KERNEL_H
#define FADDEYEVA_ALG916_KERNEL_H

#include "../complex_of.h"
#include "paths.h"
#include "quadrant.h"
#include "whole_plane.h"

#include <errno.h>

/* Whether the sums serve for x, y >= 0. At x = 0 and for large z the limits (6) are used. */
KERNEL Mask is_for_sums(Vector x, Vector y) {
    return both(is_above(x, 0), both(is_below(x, ALG916_LARGE_Z), is_below(y, ALG916_LARGE_Z)));
}

/* w in the lanes where is_for_sums holds. At a subnormal x the terms of (14) have so few bits that
 * L could come out negative. There V is constant and L is proportional to x, so x is scaled up and
 * L back down. */
KERNEL ComplexVector alg916_in_quadrant(const FaddeyevaAlg916Plan *plan, Vector x, Vector y,
                                        Vector *steps) {
    const Mask is_summed = is_for_sums(x, y);
    const Vector summed_x = pick(is_summed, x, splat(NO_GAUSSIAN_X));
    const Mask is_subnormal = is_below(summed_x, DBL_MIN);
    const ComplexVector w = by_sums(plan, summed_x * pick(is_subnormal, splat(0x1p200), splat(1)),
                                    keep(is_summed, y), steps);
    return (ComplexVector){w.re, w.im * pick(is_subnormal, splat(0x1p-200), splat(1))};
}

/* Does the first `count` points of the vector at z; w may be z. `partials` may be NULL. */
KERNEL int alg916_vector(const FaddeyevaAlg916Plan *plan, size_t count, ComplexVector z, char *w,
                         char *partials) {
    const Vector x = magnitude(z.re);
    const Vector y = magnitude(z.im);
    Vector steps;
    const ComplexVector upper = alg916_in_quadrant(plan, x, y, &steps);
    if (count == LANES && partials == NULL && all(both(is_for_sums(x, y), is_at_least(z.im, 0)))) {
        store_points(w, conjugate_where(is_below(z.re, 0), upper));
        return FADDEYEVA_ALG916_OK;
    }
    double points[LANES][2];
    double sums[LANES][2];
    store_points(points, z);
    store_points(sums, upper);
    int status = FADDEYEVA_ALG916_OK;
    for (size_t i = 0; i < count; i++) {
        status |= faddeyeva_alg916_complete(
            complex_of(points[i][0], points[i][1]), complex_of(sums[i][0], sums[i][1]),
            w + i * POINT_BYTES,
            partials == NULL ? NULL : partials + i * sizeof(FaddeyevaAlg916Partials));
    }
    return status;
}

TARGET static inline int alg916_of_array(const FaddeyevaAlg916Plan *plan, size_t n,
                                         const double complex *z, double complex *w,
                                         FaddeyevaAlg916Partials *partials) {
    const int saved_errno = errno; /* libm sets errno at each harmless underflow */
    int status = FADDEYEVA_ALG916_OK;
    for (size_t first = 0; first < n; first += LANES) {
        const size_t count = n - first < LANES ? n - first : LANES;
        status |= alg916_vector(
            plan, count, load_some_points(count, (const char *)z + first * POINT_BYTES),
            (char *)w + first * POINT_BYTES,
            partials == NULL ? NULL : (char *)partials + first * sizeof *partials);
    }
    errno = saved_errno;
    return status;
}

TARGET static inline int alg916_of_point(const FaddeyevaAlg916Plan *plan, double complex z,
                                         double complex *w, FaddeyevaAlg916Partials *partials) {
    const int saved_errno = errno;
    const int status =
        alg916_vector(plan, 1, splat_complex(creal(z), cimag(z)), (char *)w, (char *)partials);
    errno = saved_errno;
    return status;
}

TARGET static inline int alg916_steps_at(const FaddeyevaAlg916Plan *plan, double x, double y) {
    Vector steps;
    alg916_in_quadrant(plan, splat(x), splat(y), &steps);
    return (int)first_lane(keep(is_for_sums(splat(x), splat(y)), steps));
}

const Alg916Kernels ON_PATH(alg916) = {FOR_ARRAYS(alg916_of_array), FOR_POINTS(alg916_of_point),
                                       FOR_POINTS(alg916_steps_at)};

#endif
