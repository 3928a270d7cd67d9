/* The Voigt profile P and its gradient, for x >= 0 and lengths of moderate size. With
 * z = u + iv = (x + i gamma)/(sigma sqrt(2)) and h = 1/(sigma sqrt(2 pi)),
 *
 *     P = h Re w,    dP/dx - i dP/dgamma = h w'/(sigma sqrt(2)),    dP/dsigma = h Re w''/(2 sigma).
 *
 * The identities w' = 2i/sqrt(pi) - 2zw and w'' = -2 (w + zw') would each lose a factor |z|^2. Here
 * they are applied only to what is left of a series after its leading terms. */
#ifndef FADDEYEVA_GRADIENT_FORMULAS_H
#define FADDEYEVA_GRADIENT_FORMULAS_H

#include "../fast/far.h"
#include "../fast/near.h"
#include "paths.h"

#define SQRT_HALF 0.70710678118654752440
#define SQRT_HALF_LOW (-0x1.bdd3413b26456p-55) /* true value minus the double above */

typedef struct {
    Vector of[GRADIENT_RESULTS];
} Gradient;

/* The degree of the asymptotic series from each max(u, v) on. The first term left out is below
 * 2e-14 of dP/dsigma, in which it counts most. */
enum { FAR_RANGES = 4 };
static const struct {
    double start;
    int degree;
} far_ranges[FAR_RANGES] = {{NEAR_LIMIT, 20}, {16, 11}, {56, 6}, {460, 4}};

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

/* A near point, located on the lattice of fast/near.h. */
typedef struct {
    LatticePosition position;
    Vector x;
} NearPoint;

KERNEL void locate_near_point(const Line *line, Vector x, NearPoint *point) {
    locate_on_lattice((ComplexVector){x * line->to_u, line->v}, &point->position);
    point->x = x;
}

/* The Taylor series is w = f + f' d + Q, where Q has the terms from d^2 on. The identities give
 *
 *     w' = f' + D,  D = f'' d - 2 (f' d^2 + zQ),    w'' = f'' - 2 (zD + 2 f' d + Q),
 *
 * and what cancels in these is no larger than the results. */
KERNEL Gradient finish_near(const Line *line, const NearPoint *point, Clenshaw series) {
    Vector row[LATTICE_COLUMNS];
    look_up(faddeyeva_fast_lattice, sizeof(LatticeRow), &point->position.rows, row);
    const ComplexVector z = point->position.z;
    const ComplexVector derivative = {row[ROW_DERIVATIVE], row[ROW_DERIVATIVE + 1]};
    const ComplexVector stored_second = {row[ROW_SECOND_DERIVATIVE],
                                         row[ROW_SECOND_DERIVATIVE + 1]}; /* -f''/4 */
    const ComplexVector linear = times(derivative, series.d);
    const ComplexVector Q =
        times(series.b, times_plus(series.h, stored_second, times(series.higher, linear)));
    const ComplexVector minus_half_D =
        times_plus(z, Q, times(series.d, plus(plus(stored_second, stored_second), linear)));

    Vector V = row[ROW_VALUE] + (linear.re + Q.re);
    ComplexVector first = {mul_add(minus_half_D.re, splat(-2), derivative.re),
                           mul_add(minus_half_D.im, splat(-2), derivative.im)};
    Vector quarter_second =
        (times(z, minus_half_D).re - mul_add(Q.re, splat(0.5), linear.re)) - stored_second.re;

    /* The series leaves out G = exp(-z^2) here. G' = -2zG and G''/4 = z^2 G - G/2. */
    const Mask is_on_axis = is_at_most(point->position.centre.im, 0);
    if (any(is_on_axis)) {
        const AxisTerm term = axis_term(is_on_axis, z, (AxisDegrees){13, 12});
        const Vector u_low = u_low_of(line, point->x, z.re);
        const ComplexVector G = scaled(mul_add(z.re * -2.0, u_low, splat(1)),
                                       (ComplexVector){term.scaled_re * AXIS_UNSCALE, term.im});
        const ComplexVector zG = times(z, G);
        V += G.re;
        first = minus(first, plus(zG, zG));
        quarter_second += mul_add(G.re, splat(-0.5), times(z, zG).re);
    }
    return from_derivatives_of_w(line, V, first, quarter_second * 4.0);
}

/* For `interleaved` vectors, at most MAX_INTERLEAVED. */
KERNEL void near_gradient(const Line *line, size_t interleaved, const NearPoint *points,
                          Gradient *results) {
    enum { DEGREE = 10 };
    Clenshaw series[MAX_INTERLEAVED];
    UNROLLED
    for (size_t slot = 0; slot < interleaved; slot++) {
        series[slot] = start_series(&points[slot].position, DEGREE);
    }
    UNROLLED
    for (int n = DEGREE - 3; n >= 2; n--) {
        UNROLLED
        for (size_t slot = 0; slot < interleaved; slot++) {
            series[slot] = clenshaw_step(series[slot], n);
        }
    }
    UNROLLED
    for (size_t slot = 0; slot < interleaved; slot++) {
        results[slot] = finish_near(line, &points[slot], series[slot]);
    }
}

/* The asymptotic series of fast/far.h, in powers of 1/z^2 = s/(x + i gamma)^2 with s = 2 sigma^2,
 * so that sigma may be 0. Its recurrence ends in b3, b2 and b1. With q = 1/(x^2 + gamma^2) and
 * t = 3 x^2 - gamma^2,
 *
 *     pi P         = gamma q (1 + s q^2 (t b1 - s b2)),
 *     pi dP/dx     = -4 x gamma q^2 b1,
 *     pi dP/dsigma = 2 sigma gamma q^3 (t (2 b2 - b1) - s (2 b3 - b2)),
 *     pi dP/dgamma = 2 q^2 ((x^2 - gamma^2) b1 - s b2).
 *
 * The b tend to 15/8, 3/4 and 1/2, so nothing cancels but at a derivative's own zero. */
typedef struct {
    Vector q, twice_re, norm; /* the last two are those of 1/z^2 */
} FarPoint;

KERNEL FarPoint far_point(const Line *line, Vector x) {
    const Vector gamma_squared = line->gamma * line->gamma;
    const Vector q = 1.0 / mul_add(x, x, gamma_squared);
    const Vector s = 2.0 * line->sigma * line->sigma;
    return (FarPoint){q, (mul_add(x, x, -gamma_squared) * (s + s)) * (q * q), (s * s) * (q * q)};
}

/* The recurrence down to b2. */
KERNEL QuadraticDivision far_sum(FarPoint point, int range) {
    const int degree = far_ranges[range].degree;
    return divide(start_division(point.twice_re, degree), point.twice_re, point.norm, degree - 2,
                  2);
}

KERNEL Gradient finish_far(const Line *line, Vector x, FarPoint point, QuadraticDivision sum) {
    const Vector b3 = sum.before;
    const Vector b2 = sum.last;
    const Vector b1 = divide(sum, point.twice_re, point.norm, 1, 1).last;
    const Vector s = 2.0 * line->sigma * line->sigma;
    const Vector difference = mul_add(x, x, -(line->gamma * line->gamma));
    const Vector t = mul_add(x + x, x, difference);
    const Vector q_squared = point.q * point.q;
    const Vector s_b2 = s * b2;
    const Vector lorentzian = (line->gamma * ONE_OVER_PI) * point.q;
    const Vector cubic = lorentzian * q_squared;
    return (Gradient){{mul_add(cubic * s, mul_add(t, b1, -s_b2), lorentzian),
                       (line->gamma * (-4 * ONE_OVER_PI)) * x * q_squared * b1,
                       (line->sigma + line->sigma) * cubic *
                           mul_add(t, (b2 + b2) - b1, mul_add(s * -2.0, b3, s_b2)),
                       q_squared * (2 * ONE_OVER_PI) * mul_add(difference, b1, -s_b2)}};
}

/* For any far points: each lane takes the sum of its own range. */
KERNEL Gradient far_gradient(const Line *line, Vector x) {
    const FarPoint point = far_point(line, x);
    QuadraticDivision sum = far_sum(point, FAR_RANGES - 1);
    UNROLLED
    for (int range = FAR_RANGES - 2; range >= 0; range--) {
        const Mask is_in_range =
            both(at_least(x, line->far_start[range]), less(x, line->far_start[range + 1]));
        if (any(is_in_range)) {
            const QuadraticDivision longer = far_sum(point, range);
            sum = (QuadraticDivision){pick(is_in_range, longer.last, sum.last),
                                      pick(is_in_range, longer.before, sum.before)};
        }
    }
    return finish_far(line, x, point, sum);
}

/* What exp(-z^2) adds to a far point's results, over 2^k. It counts only where v is too small to
 * matter in it. */
KERNEL Gradient far_gaussian(const Line *line, Vector x, Vector *k) {
    const Vector u = x * line->to_u;
    const Vector square = u * u;
    const Exponential e =
        split_exp(-square, -mul_add(u + u, u_low_of(line, x, u), residual(u, u, -square)));
    *k = e.k;
    return from_derivatives_of_w(line, e.fraction, (ComplexVector){u * -2.0 * e.fraction, splat(0)},
                                 mul_add(square, splat(4), splat(-2)) * e.fraction);
}

#endif
