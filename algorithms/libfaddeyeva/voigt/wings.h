/* The Voigt profile where r^2 = x^2 + gamma^2 is large beside sigma^2. With t = sigma^2/r^2 and
 * s = sin^2(theta) = gamma^2/r^2, the real part of w's asymptotic series is
 *
 *     gamma/(pi r^2) sum (2k - 1)!! t^k sin((2k + 1) theta)/sin(theta).
 *
 * The quotient of sines is a polynomial of degree k in s. So the terms up to k = K are a real
 * polynomial of degree 2K in 1/r^2, whose coefficients depend only on the widths. It serves the
 * outer wings (K = 2) and the middle ones (K = 6). The inner wings need K = 17, and so many
 * coefficients would cost a single call more than they save, so there the sum is by Clenshaw's
 * recurrence. */
#ifndef FADDEYEVA_VOIGT_WINGS_H
#define FADDEYEVA_VOIGT_WINGS_H

#include "../constants.h"

enum { OUTER_ORDER = 2, MIDDLE_ORDER = 6, INNER_ORDER = 17 };

/* The r^2/sigma^2 from which each order keeps within `tol`, where 0 means full accuracy. The error
 * is about the first term left out, (2K + 3)!! t^(K + 1). */
typedef struct {
    double tol, inner, middle, outer;
} WingStarts;

static const WingStarts wing_starts_by_tol[] = {{0, 128, 1500, 1e6},
                                                {1e-12, 128, 470, 6e4},
                                                {1e-9, 128, 175, 6000},
                                                {1e-6, 65, 65, 600},
                                                {1e-4, 42, 42, 130}};

/* (2k - 1)!! */
static const double odd_factorials[INNER_ORDER + 1] = {1,
                                                       1,
                                                       3,
                                                       15,
                                                       105,
                                                       945,
                                                       10395,
                                                       135135,
                                                       2027025,
                                                       34459425,
                                                       654729075,
                                                       13749310575.0,
                                                       316234143225.0,
                                                       7905853580625.0,
                                                       213458046676875.0,
                                                       6190283353629375.0,
                                                       191898783962510625.0,
                                                       6332659870762850625.0};

/* Row k has the coefficients of sin((2k + 1) theta)/sin(theta), by rising powers of s. */
static const double sine_quotients[MIDDLE_ORDER + 1][MIDDLE_ORDER + 1] = {
    {1},
    {3, -4},
    {5, -20, 16},
    {7, -56, 112, -64},
    {9, -120, 432, -576, 256},
    {11, -220, 1232, -2816, 2816, -1024},
    {13, -364, 2912, -9984, 16640, -13312, 4096}};

/* The vector code takes widths up to WIDTH_LIMIT, the larger at least its reciprocal, and |x| below
 * X_LIMIT. Then no square or ratio overflows, and none that matters underflows. */
#define WIDTH_LIMIT 0x1p100
#define X_LIMIT 0x1p200

KERNEL Mask are_ordinary(Vector sigma, Vector gamma) {
    return both(both(both(is_at_least(sigma, 0), is_at_most(sigma, WIDTH_LIMIT)),
                     both(is_at_least(gamma, 0), is_at_most(gamma, WIDTH_LIMIT))),
                either(is_at_least(sigma, 1 / WIDTH_LIMIT), is_at_least(gamma, 1 / WIDTH_LIMIT)));
}

/* What depends only on the widths. The polynomials' variable is q = unit/r^2, which is at most 1 in
 * the wings, so that their coefficients cannot overflow. */
typedef struct {
    Vector x_limit; /* 0 unless the widths are ordinary */
    Vector gamma_squared, unit;
    Vector t_over_q, s_over_q, lorentzian_over_q;
    Vector inner_start, middle_start, outer_start; /* values of r^2 */
} Wings;

KERNEL Wings wings_of(Vector given_sigma, Vector given_gamma, const WingStarts *starts) {
    const Mask is_ordinary = are_ordinary(given_sigma, given_gamma);
    const Vector sigma = pick(is_ordinary, given_sigma, splat(1));
    const Vector gamma = pick(is_ordinary, magnitude(given_gamma), splat(1));
    const Vector sigma_squared = sigma * sigma;
    const Vector gamma_squared = gamma * gamma;
    const Vector unit = larger(sigma_squared, gamma_squared);
    const Vector inverse = 1.0 / unit;
    /* The series leaves out the Gaussian, which reaches further out the smaller gamma is. */
    const Vector gaussian_end = pick(less(gamma, sigma * 0x1p-66), splat(3200),
                                     keep(less(gamma, sigma * 0x1p-9), splat(200)));
    return (Wings){.x_limit = keep(is_ordinary, splat(X_LIMIT)),
                   .gamma_squared = gamma_squared,
                   .unit = unit,
                   .t_over_q = sigma_squared * inverse,
                   .s_over_q = gamma_squared * inverse,
                   .lorentzian_over_q = gamma * (inverse * ONE_OVER_PI),
                   .inner_start = sigma_squared * larger(gaussian_end, splat(starts->inner)),
                   .middle_start = sigma_squared * larger(gaussian_end, splat(starts->middle)),
                   .outer_start = sigma_squared * larger(gaussian_end, splat(starts->outer))};
}

/* The coefficients of the sum up to k = order, by rising powers of q. */
typedef struct {
    Vector of_power[2 * MIDDLE_ORDER + 1];
} WingPolynomial;

KERNEL void expand_wing(const Wings *wings, int order, WingPolynomial *polynomial) {
    Vector s_powers[MIDDLE_ORDER + 1] = {splat(1)};
    Vector t_power = splat(1);
    polynomial->of_power[0] = splat(1);
    UNROLLED
    for (int k = 1; k <= order; k++) {
        t_power *= wings->t_over_q;
        s_powers[k] = s_powers[k - 1] * wings->s_over_q;
        UNROLLED
        for (int j = 0; j <= k; j++) {
            const Vector factor = s_powers[j] * (odd_factorials[k] * sine_quotients[k][j]);
            Vector *const sum = &polynomial->of_power[k + j];
            /* The two highest powers have had no term from a smaller k. */
            if (j >= k - 1) {
                *sum = t_power * factor;
            } else {
                *sum = mul_add(t_power, factor, *sum);
            }
        }
    }
}

/* The odd and the even powers are summed apart, which halves the wait for the result. */
KERNEL Vector wing_polynomial_at(const WingPolynomial *polynomial, int order, Vector q) {
    const Vector square = q * q;
    const int degree = 2 * order;
    Vector even = polynomial->of_power[degree];
    Vector odd = polynomial->of_power[degree - 1];
    UNROLLED
    for (int power = degree - 2; power >= 2; power -= 2) {
        even = mul_add(even, square, polynomial->of_power[power]);
        odd = mul_add(odd, square, polynomial->of_power[power - 1]);
    }
    return mul_add(mul_add(even, q, odd), q, splat(1));
}

/* The quotients of sines obey U[k + 1] = (2 - 4s) U[k] - U[k - 1], with U[0] = 1 and U[-1] = -1. */
KERNEL Vector inner_wing_sum(const Wings *wings, Vector q) {
    const Vector t = wings->t_over_q * q;
    const Vector step = t * mul_add(wings->s_over_q * -4.0, q, splat(2));
    const Vector minus_t_squared = -(t * t);
    Vector before = splat(odd_factorials[INNER_ORDER]);
    Vector last = mul_add(step, before, splat(odd_factorials[INNER_ORDER - 1]));
    UNROLLED
    for (int k = INNER_ORDER - 2; k >= 1; k--) {
        const Vector next =
            mul_add(step, last, mul_add(minus_t_squared, before, splat(odd_factorials[k])));
        before = last;
        last = next;
    }
    return 1.0 + mul_add(step + t, last, minus_t_squared * before);
}

/* The two polynomials of a line, expanded once for all its points. */
typedef struct {
    WingPolynomial middle, outer;
} LinePolynomials;

KERNEL Vector wing_sum(const Wings *wings, const LinePolynomials *line, int order, Vector q) {
    if (line != NULL) {
        return wing_polynomial_at(order == OUTER_ORDER ? &line->outer : &line->middle, order, q);
    }
    WingPolynomial polynomial;
    expand_wing(wings, order, &polynomial);
    return wing_polynomial_at(&polynomial, order, q);
}

/* Returns the lanes that are in a wing, and sets the profile in those. `line` may be NULL. */
KERNEL Mask wing_profile(const Wings *wings, const LinePolynomials *line, Vector given_x,
                         Vector *profile) {
    const Mask is_in_range = less(magnitude(given_x), wings->x_limit);
    const Vector x = keep(is_in_range, given_x);
    const Vector r_squared = mul_add(x, x, wings->gamma_squared);
    const Mask is_outer = both(is_in_range, at_least(r_squared, wings->outer_start));
    if (all(is_outer)) {
        const Vector q = wings->unit / r_squared;
        *profile = q * wing_sum(wings, line, OUTER_ORDER, q) * wings->lorentzian_over_q;
        return every_lane();
    }
    const Mask is_wing = both(is_in_range, at_least(r_squared, wings->inner_start));
    if (!any(is_wing)) {
        *profile = splat(0);
        return is_wing;
    }
    const Vector q = wings->unit / larger(r_squared, wings->inner_start);
    const Mask is_beyond_inner = at_least(r_squared, wings->middle_start);
    Vector sum = splat(0);
    if (any(is_beyond_inner)) {
        sum = wing_sum(wings, line, MIDDLE_ORDER, q);
        if (any(is_outer)) {
            sum = pick(is_outer, wing_sum(wings, line, OUTER_ORDER, q), sum);
        }
    }
    if (any(both(is_wing, opposite(is_beyond_inner)))) {
        sum = pick(is_beyond_inner, sum, inner_wing_sum(wings, q));
    }
    *profile = q * sum * wings->lorentzian_over_q;
    return is_wing;
}

#endif
