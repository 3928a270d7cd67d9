/* The Voigt profile between its wings: V(u, v)/(sigma sqrt(2 pi)), with
 * u + iv = (x + i gamma)/(sigma sqrt(2)).
 *
 * Rounding u would cost 2 u^2 ulp where V is near exp(-u^2), so the rounding error of u, times
 * dV/du = 2 (vL - uV), is added to V. */
#ifndef FADDEYEVA_VOIGT_CORE_H
#define FADDEYEVA_VOIGT_CORE_H

#include "../vector/complex_vector.h"
#include "extremes.h"
#include "wings.h"

/* What depends only on the widths. */
typedef struct {
    Vector x_limit;        /* 0 if these widths have no core, or are not ordinary */
    Vector to_u, to_u_low; /* their sum is 1/(sigma sqrt(2)) */
    Vector v;
} Core;

KERNEL Core core_of(Vector given_sigma, Vector given_gamma) {
    const Mask has_core =
        both(are_ordinary(given_sigma, given_gamma), is_above(given_sigma, 0x1p-10 / WIDTH_LIMIT));
    const Vector sigma = pick(has_core, given_sigma, splat(1));
    const Vector gamma = pick(has_core, magnitude(given_gamma), splat(1));
    const Vector inverse = 1.0 / sigma;
    const Vector to_u = inverse * SQRT_HALF;
    const Vector to_u_low = (residual(-to_u, sigma, splat(SQRT_HALF)) + SQRT_HALF_LOW) * inverse;
    return (Core){keep(has_core, splat(X_LIMIT)), to_u, to_u_low,
                  mul_add(gamma, to_u, gamma * to_u_low)};
}

typedef struct {
    Mask is_in_range;
    ComplexVector z;
    Vector u_low, to_u;
} CoreArgument;

KERNEL CoreArgument core_argument(const Core *core, Vector given_x) {
    const Mask is_in_range = less(magnitude(given_x), core->x_limit);
    const Vector x = keep(is_in_range, magnitude(given_x));
    const Vector u = x * core->to_u;
    const Vector u_low = mul_add(x, core->to_u_low, residual(x, core->to_u, -u));
    return (CoreArgument){is_in_range, {u, core->v}, u_low, core->to_u};
}

/* Sets the profile from w at the argument. Returns the lanes in which that is valid. */
KERNEL Mask core_profile(const CoreArgument *argument, ComplexVector w, Vector *profile) {
    const Vector half_slope = mul_add(argument->z.im, w.im, -(argument->z.re * w.re));
    const Vector V = mul_add(argument->u_low + argument->u_low, half_slope, w.re);
    const Mask is_valid = both(argument->is_in_range, is_at_least(V, SMALLEST_V));
    *profile = V * (argument->to_u * ONE_OVER_SQRT_PI);
    return is_valid;
}

#endif
