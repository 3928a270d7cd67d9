/* w', erf, erfc and Dawson's integral F on one vector, from the series of series.h. For z = x + iy
 * in the first quadrant, and with g = conj exp(-z^2),
 *
 *     w'(conj z) = -4 conj(z) g - conj w'(z),
 *     F(z) = (sqrt(pi)/2) i (conj g - w(z)),
 *     conj erfc(z) = g w(y + ix).
 *
 * Where the series f lacks the term exp(-z^2), that term cancels exactly: F = -(sqrt(pi)/2) i f,
 * and conj erfc = 1 + g f, so erf = 1 - erfc has no subtraction either. */
#ifndef FADDEYEVA_RELATED_FORMULAS_H
#define FADDEYEVA_RELATED_FORMULAS_H

#include "../vector/gaussian.h"
#include "related.h"
#include "series.h"

/* Below this exponent, exp(-z^2) is 0 even when multiplied by 4z, unless 1/z^2 hides it anyway. */
#define VANISHING_EXPONENT (-760.0)

/* One vector of points on its way through the steps. */
typedef struct {
    ComplexVector given;
    ComplexVector z;       /* |x| + i|y|, with tiny coordinates scaled up */
    ComplexVector unscale; /* for each coordinate, what undoes that */
    ComplexVector series;
    SeriesPlan plan;
    Mask is_left;     /* to the scalar code */
    bool is_ordinary; /* no lane is scaled, or left by reduce() */
} RelatedPoints;

KERNEL bool is_error_function(Related function) {
    return function == RELATED_ERF || function == RELATED_ERFC;
}

KERNEL ComplexVector exchanged(ComplexVector z) {
    return (ComplexVector){z.im, z.re};
}

/* Scales up a tiny coordinate, and returns the factor for the part that is odd in it. A zero
 * becomes small and its factor is 0, so the part gets the sign that it has beside the axis. */
KERNEL Vector scale_if_tiny(Vector *coordinate) {
    const Mask is_tiny = is_below(*coordinate, TINY_COORDINATE);
    const Mask is_on_axis = is_zero(*coordinate);
    *coordinate = pick(is_on_axis, splat(1 / TINY_SCALE),
                       *coordinate * pick(is_tiny, splat(TINY_SCALE), splat(1)));
    return keep(opposite(is_on_axis), pick(is_tiny, splat(1 / TINY_SCALE), splat(1)));
}

/* Fills in all but the series and its plan. Neither part of w' is odd in y. */
KERNEL void reduce(Related function, ComplexVector given, RelatedPoints *points) {
    ComplexVector z = {magnitude(given.re), magnitude(given.im)};
    const Mask is_in_range =
        both(is_below(z.re, RELATED_VECTOR_LIMIT), is_below(z.im, RELATED_VECTOR_LIMIT));
    const Mask is_y_ordinary =
        function == RELATED_W_PRIME ? every_lane() : is_at_least(z.im, TINY_COORDINATE);
    points->given = given;
    points->is_left = opposite(is_in_range);
    points->unscale = splat_complex(1, 1);
    points->is_ordinary =
        all(both(is_in_range, both(is_at_least(z.re, TINY_COORDINATE), is_y_ordinary)));
    if (!points->is_ordinary) {
        if (is_error_function(function)) {
            points->is_left = either(points->is_left, is_zero(z.im));
        }
        z = pick_complex(points->is_left, splat_complex(1, 1), z);
        points->unscale.re = scale_if_tiny(&z.re);
        if (function != RELATED_W_PRIME) {
            points->unscale.im = scale_if_tiny(&z.im);
        }
    }
    points->z = z;
}

KERNEL ComplexVector series_argument(Related function, const RelatedPoints *points) {
    return is_error_function(function) ? exchanged(points->z) : points->z;
}

/* g in the lanes that need it, but for those that this leaves to the scalar code. */
KERNEL ComplexVector gaussian_where(Mask is_needed, RelatedPoints *points) {
    const Mask is_moderate = has_moderate_gaussian(points->z);
    const Mask is_computed = both(is_needed, is_moderate);
    points->is_left = either(points->is_left, both(is_needed, opposite(is_moderate)));
    if (!any(is_computed)) {
        return splat_complex(0, 0);
    }
    return moderate_gaussian(
        (ComplexVector){keep(is_computed, points->z.re), keep(is_computed, points->z.im)});
}

KERNEL Mask has_gaussian(ComplexVector z) {
    return is_above(rough_exponent(z), VANISHING_EXPONENT);
}

KERNEL ComplexVector unscaled_parts(ComplexVector value, const RelatedPoints *points) {
    return (ComplexVector){value.re * points->unscale.re, value.im * points->unscale.im};
}

KERNEL ComplexVector with_signs_of_odd_function(ComplexVector value, ComplexVector given) {
    return (ComplexVector){value.re * with_sign_of(splat(1), given.re),
                           value.im * with_sign_of(splat(1), given.im)};
}

KERNEL ComplexVector finish_w_prime(RelatedPoints *points) {
    const ComplexVector z = points->z;
    const Mask is_below_axis = is_below(points->given.im, 0);
    const Mask has_term = both(is_below_axis, has_gaussian(z));
    ComplexVector value = {negated_where(is_below_axis, points->series.re), points->series.im};
    if (any(has_term)) {
        const ComplexVector g = gaussian_where(has_term, points);
        value = pick_complex(has_term,
                             times_plus((ComplexVector){z.re * -4.0, z.im * 4.0}, g, value), value);
    }
    return (ComplexVector){value.re * with_sign_of(points->unscale.re, points->given.re), value.im};
}

KERNEL ComplexVector finish_dawson(RelatedPoints *points) {
    const ComplexVector f = points->series;
    const Mask has_term =
        both(opposite(lacks_gaussian(points->z, &points->plan)), has_gaussian(points->z));
    const ComplexVector g = gaussian_where(has_term, points);
    const ComplexVector sum = {f.im + keep(has_term, g.im), -(f.re - keep(has_term, g.re))};
    return with_signs_of_odd_function(unscaled_parts(scaled(splat(SQRT_PI / 2), sum), points),
                                      points->given);
}

/* cos 2xy + i sin 2xy for 0 <= xy < 2^48, to about 1e-15. Whole turns are taken from xy/pi, which
 * is held in two doubles. */
KERNEL ComplexVector rough_rotation(Vector x, Vector y) {
    const double one_over_pi_low = -1.9678676675182486e-17;
    const Vector xy = x * y;
    const Vector turns = xy * ONE_OVER_PI;
    const Vector turns_low = residual(xy, splat(ONE_OVER_PI), -turns) +
                             mul_add(xy, splat(one_over_pi_low), residual(x, y, -xy) * ONE_OVER_PI);
    const Vector whole = (turns + ROUNDING_SHIFT) - ROUNDING_SHIFT;
    return cis_of_moderate(((turns - whole) + turns_low) * (2 * PI), splat(-0.0));
}

/* g f. Where g underflows, its phase still gives each zero the sign of the true value. */
KERNEL ComplexVector gaussian_times_series(RelatedPoints *points) {
    const ComplexVector z = points->z;
    const Mask is_vanishing = both(opposite(has_gaussian(z)), is_below(z.re * z.im, 0x1p48));
    const ComplexVector product =
        times(gaussian_where(opposite(is_vanishing), points), points->series);
    if (!any(is_vanishing)) {
        return product;
    }
    const ComplexVector rotation = rough_rotation(keep(is_vanishing, z.re), z.im);
    return pick_complex(is_vanishing, scaled(splat(0), times(rotation, points->series)), product);
}

KERNEL ComplexVector finish_error_function(Related function, RelatedPoints *points) {
    const Mask lacks_one = lacks_gaussian(exchanged(points->z), &points->plan);
    ComplexVector product = gaussian_times_series(points);
    if (!points->is_ordinary) { /* a tiny x is in the strip, where Re gf is odd in x */
        product = unscaled_parts(product, points);
    }
    const ComplexVector erf_z = with_signs_of_odd_function(
        (ComplexVector){pick(lacks_one, -product.re, 1.0 - product.re), product.im}, points->given);
    if (function == RELATED_ERF) {
        return erf_z;
    }
    return (ComplexVector){
        pick(either(lacks_one, has_sign_bit(points->given.re)), 1.0 - erf_z.re, product.re),
        -erf_z.im};
}

/* The function's value, in the lanes that are not left to the scalar code. */
KERNEL ComplexVector finish(Related function, RelatedPoints *points) {
    if (is_error_function(function)) {
        return finish_error_function(function, points);
    }
    return function == RELATED_DAWSON ? finish_dawson(points) : finish_w_prime(points);
}

#endif
