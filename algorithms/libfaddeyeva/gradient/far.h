/* The gradient where u or v is at least NEAR_LIMIT, from the asymptotic series of w. */
#ifndef FADDEYEVA_GRADIENT_FAR_H
#define FADDEYEVA_GRADIENT_FAR_H

#include "../fast/far.h"
#include "../vector/elementary.h"
#include "line.h"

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

KERNEL Vector q_of(const Line *line, Vector x) {
    return 1.0 / mul_add(x, x, line->gamma * line->gamma);
}

KERNEL FarPoint far_point(const Line *line, Vector x) {
    const Vector gamma_squared = line->gamma * line->gamma;
    const Vector q = q_of(line, x);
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

/* In the last range, where most points of a spectrum lie, the series is written out:
 *
 *     pi P = gamma q sum a[k][j] sigma^2k gamma^2j q^(k + j).
 *
 * P/gamma and its derivatives by x and sigma are then real polynomials in q, whose coefficients
 * depend only on the widths. They take k <= 2, and that by sigma k <= 3. */
typedef struct {
    Vector profile[5], by_x[5], by_sigma[6];
} OuterPolynomials;

KERNEL OuterPolynomials outer_polynomials(const Line *line) {
    static const double a[4][4] = {{1}, {3, -4}, {15, -60, 48}, {105, -840, 1680, -960}};
    const Vector s = line->sigma * line->sigma;
    const Vector g = line->gamma * line->gamma;
    const Vector sigma_powers[3] = {splat(ONE_OVER_PI), s * ONE_OVER_PI, s * s * ONE_OVER_PI};
    const Vector gamma_powers[4] = {splat(1), g, g * g, g * g * g};
    OuterPolynomials outer = {{splat(0)}, {splat(0)}, {splat(0)}};
    UNROLLED
    for (int k = 0; k <= 3; k++) {
        UNROLLED
        for (int j = 0; j <= k; j++) {
            if (k <= 2) {
                outer.profile[k + j] += a[k][j] * (sigma_powers[k] * gamma_powers[j]);
                outer.by_x[k + j] = outer.profile[k + j] * (-2.0 * (k + j + 1));
            }
            if (k >= 1) {
                outer.by_sigma[k + j - 1] +=
                    (2 * k * a[k][j]) * (sigma_powers[k - 1] * gamma_powers[j]);
            }
        }
    }
    return outer;
}

KERNEL Vector horner(const Vector *coefficients, int degree, Vector q) {
    Vector sum = coefficients[degree];
    UNROLLED
    for (int k = degree - 1; k >= 0; k--) {
        sum = mul_add(sum, q, coefficients[k]);
    }
    return sum;
}

/* P has the dimension 1/length, so gamma dP/dgamma = -(P + x dP/dx + sigma dP/dsigma). */
KERNEL Gradient outer_gradient(const Line *line, const OuterPolynomials *outer, Vector x,
                               Vector q) {
    const Vector q_squared = q * q;
    const Vector profile = q * horner(outer->profile, 4, q);
    const Vector by_x = (x * q_squared) * horner(outer->by_x, 4, q);
    const Vector by_sigma = (line->sigma * q_squared) * horner(outer->by_sigma, 5, q);
    return (Gradient){{line->gamma * profile, line->gamma * by_x, line->gamma * by_sigma,
                       mul_add(-line->sigma, by_sigma, mul_add(-x, by_x, -profile))}};
}

KERNEL Gradient pick_gradient(Mask mask, Gradient if_set, Gradient otherwise) {
    UNROLLED
    for (int k = 0; k < GRADIENT_RESULTS; k++) {
        otherwise.of[k] = pick(mask, if_set.of[k], otherwise.of[k]);
    }
    return otherwise;
}

/* For any far points: each lane takes the formula of its own range. */
KERNEL Gradient far_gradient(const Line *line, Vector x) {
    const FarPoint point = far_point(line, x);
    const Mask is_outer = at_least(x, line->far_start[OUTER_RANGE]);
    Gradient results = {{x, x, x, x}};
    if (!all(is_outer)) {
        QuadraticDivision sum = far_sum(point, OUTER_RANGE - 1);
        UNROLLED
        for (int range = OUTER_RANGE - 2; range >= 0; range--) {
            const Mask is_in_range =
                both(at_least(x, line->far_start[range]), less(x, line->far_start[range + 1]));
            if (any(is_in_range)) {
                const QuadraticDivision longer = far_sum(point, range);
                sum = (QuadraticDivision){pick(is_in_range, longer.last, sum.last),
                                          pick(is_in_range, longer.before, sum.before)};
            }
        }
        results = finish_far(line, x, point, sum);
    }
    if (any(is_outer)) {
        const OuterPolynomials outer = outer_polynomials(line);
        results = pick_gradient(is_outer, outer_gradient(line, &outer, x, point.q), results);
    }
    return results;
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
