/* w' in the first quadrant, by differentiating the series of near.h and far.h term by term. The
 * identity w' = -2zw + 2i/sqrt(pi) would magnify the error of w by 2 |z|^2. */
#ifndef FADDEYEVA_FAST_DERIVATIVE_H
#define FADDEYEVA_FAST_DERIVATIVE_H

#include "far.h"
#include "near.h"

/* Adds -2z exp(-z^2), which both series leave out beside the real axis. */
KERNEL ComplexVector plus_axis_derivative(ComplexVector series, Mask is_needed, ComplexVector z) {
    if (!any(is_needed)) {
        return series;
    }
    const AxisTerm term = axis_term(is_needed, z, (AxisDegrees){13, 12});
    const ComplexVector product =
        times(z, (ComplexVector){term.scaled_re, term.im * (1 / AXIS_UNSCALE)});
    const Vector factor = splat(-2 * AXIS_UNSCALE);
    return pick_complex(is_needed,
                        (ComplexVector){mul_add(product.re, factor, series.re),
                                        mul_add(product.im, factor, series.im)},
                        series);
}

/* With a, b and d as in near.h, the terms v[n] / n! of f' obey v[n] = a v[n-1] + n b v[n-2], from
 * v[0] = f' and v[1] = f'' d at the centre. Clenshaw's method gives
 *
 *     h[n] = 1/n! + a h[n+1] + (n + 2) b h[n+2],
 *     f'(z) = v[0] + v[1] + h[2] v[2] + 3 b h[3] v[1]. */
KERNEL ComplexVector near_w_prime(const LatticePosition *position) {
    enum { DEGREE = 11 };
    const ComplexVector d = minus(position->z, position->centre);
    const ComplexVector minus_2d = scaled(splat(-2), d);
    const ComplexVector a = times(position->centre, minus_2d);
    const ComplexVector b = times(d, minus_2d);
    const double top = inverse_factorials[DEGREE];
    ComplexVector higher = real_times_plus(top, a, inverse_factorials[DEGREE - 1]);
    ComplexVector h =
        times_plus(a, higher, real_times_plus(DEGREE * top, b, inverse_factorials[DEGREE - 2]));
    ComplexVector b_multiple = scaled(splat(DEGREE - 1), b);
    UNROLLED
    for (int n = DEGREE - 3; n >= 2; n--) {
        const ComplexVector next =
            times_plus(a, h, times_plus_real(b_multiple, higher, inverse_factorials[n]));
        higher = h;
        h = next;
        b_multiple = minus(b_multiple, b);
    }
    Vector row[LATTICE_COLUMNS];
    look_up(faddeyeva_fast_lattice, sizeof(LatticeRow), &position->rows, row);
    const ComplexVector v0 = {row[ROW_DERIVATIVE], row[ROW_DERIVATIVE + 1]};
    const ComplexVector v1 =
        times((ComplexVector){row[ROW_SECOND_DERIVATIVE], row[ROW_SECOND_DERIVATIVE + 1]},
              plus(minus_2d, minus_2d));
    const ComplexVector v2 = times_plus(a, v1, times(plus(b, b), v0));
    const ComplexVector rest = times_plus(h, v2, times(higher, times(b_multiple, v1)));
    return plus_axis_derivative(plus(v0, plus(v1, rest)), is_at_most(position->centre.im, 0),
                                position->z);
}

/* Below this, 1/|z|^4 and its products with x^2 - y^2 are far from underflow. */
#define FAR_DERIVATIVE_LIMIT 0x1p100

/* For NEAR_LIMIT <= max(x, y) < FAR_DERIVATIVE_LIMIT. With the polynomial P(u) = A + Bu of far.h,
 * w' = -(2i/sqrt(pi)) P(u). Re u comes from (x - y)(x + y), so Im w' is accurate on the diagonal
 * too, where it is |z|^2 times smaller than Re w'. */
KERNEL ComplexVector far_w_prime(ComplexVector z) {
    const Vector x = z.re;
    const Vector y = z.im;
    const Vector size = larger(x, y);
    const Vector inverse = 1.0 / mul_add(x, x, y * y);
    const Vector norm_u = inverse * inverse;
    const Vector re_u = ((x - y) * (x + y)) * norm_u;
    const QuadraticDivision sum = divide_to_own_degree(
        re_u + re_u, norm_u, size, (FarDegrees){20, 11, 8}, all(is_at_least(size, OUTER_LIMIT)));
    const ComplexVector series = {
        (sum.last * (-4 * ONE_OVER_SQRT_PI) * (x * inverse)) * (y * inverse),
        mul_add(re_u, sum.last, -(norm_u * sum.before)) * (-2 * ONE_OVER_SQRT_PI)};
    return plus_axis_derivative(series, far_needs_gaussian(z), z);
}

#endif
