/* The Voigt profile P and its gradient, for x >= 0 and lengths of moderate size. With
 * z = u + iv = (x + i gamma)/(sigma sqrt(2)) and h = 1/(sigma sqrt(2 pi)),
 *
 *     P = h Re w,    dP/dx - i dP/dgamma = h w'/(sigma sqrt(2)),    dP/dsigma = h Re w''/(2 sigma).
 *
 * The identities w' = 2i/sqrt(pi) - 2zw and w'' = -2 (w + zw') would each lose a factor |z|^2. In
 * near.h they are applied only to what is left of a series after its leading terms; far.h needs
 * neither. */
#ifndef FADDEYEVA_GRADIENT_LINE_H
#define FADDEYEVA_GRADIENT_LINE_H

#include "../constants.h"
#include "../fast/lattice.h"
#include "../vector/complex_vector.h"
#include "../voigt/extremes.h"
#include "paths.h"

typedef struct {
    Vector of[GRADIENT_RESULTS];
} Gradient;

/* The degree of the asymptotic series from each max(u, v) on. The first term left out is below
 * 2e-14 of dP/dsigma, in which it counts most. */
enum { FAR_RANGES = 4, OUTER_RANGE = FAR_RANGES - 1 };
static const struct {
    double start;
    int degree;
} far_ranges[FAR_RANGES] = {{NEAR_LIMIT, 20}, {16, 11}, {64, 6}, {480, 4}};

/* All that depends only on the widths, the same in every lane. */
typedef struct {
    Vector sigma, gamma;
    Vector to_u, to_u_low; /* 1/(sigma sqrt(2)), and what rounding took from it; 0 if sigma is 0 */
    Vector v, height;
    Vector far_start[FAR_RANGES]; /* values of x; points before the first are near */
    Vector gaussian_end;          /* the x below which a far point needs exp(-z^2) */
} Line;

/* From this u on, exp(-u^2) times a power of moderate lengths is 0. */
#define GAUSSIAN_END 37.0

/* The x below which max(u, v) < limit. */
KERNEL Vector end_of_square(Vector sigma, Vector gamma, double limit) {
    const Vector end = sigma * (limit / SQRT_HALF);
    return keep(less(gamma, end), end);
}

KERNEL Line line_of(double given_sigma, double given_gamma) {
    const Vector sigma = magnitude(splat(given_sigma));
    const Vector gamma = magnitude(splat(given_gamma));
    const Vector to_u = splat(given_sigma == 0 ? 0 : SQRT_HALF / given_sigma);
    const Vector v = gamma * to_u;
    /* Where the Gaussian is left out, it is below 1e-15 of each result. */
    const Vector last_u =
        pick(is_below(v, 0x1p-67), splat(GAUSSIAN_END), keep(is_below(v, 0x1p-10), splat(9.75)));
    return (Line){.sigma = sigma,
                  .gamma = gamma,
                  .to_u = to_u,
                  .to_u_low = (residual(-to_u, sigma, splat(SQRT_HALF)) + SQRT_HALF_LOW) *
                              (to_u * (2 * SQRT_HALF)),
                  .v = v,
                  .height = to_u * ONE_OVER_SQRT_PI,
                  .far_start = {end_of_square(sigma, gamma, far_ranges[0].start),
                                end_of_square(sigma, gamma, far_ranges[1].start),
                                end_of_square(sigma, gamma, far_ranges[2].start),
                                end_of_square(sigma, gamma, far_ranges[3].start)},
                  .gaussian_end = sigma * (last_u * (2 * SQRT_HALF))};
}

/* The true u minus the rounded one. Leaving it out would cost 2 u^2 ulp in exp(-u^2). */
KERNEL Vector u_low_of(const Line *line, Vector x, Vector u) {
    return mul_add(x, line->to_u_low, residual(x, line->to_u, -u));
}

KERNEL Gradient from_derivatives_of_w(const Line *line, Vector V, ComplexVector first,
                                      Vector second_re) {
    const Vector slope = line->height * line->to_u;
    return (Gradient){
        {line->height * V, slope * first.re, (slope * SQRT_HALF) * second_re, -slope * first.im}};
}

#endif
