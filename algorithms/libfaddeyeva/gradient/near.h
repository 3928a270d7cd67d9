/* The gradient where u and v are below NEAR_LIMIT, from the Taylor series of w. */
#ifndef FADDEYEVA_GRADIENT_NEAR_H
#define FADDEYEVA_GRADIENT_NEAR_H

#include "../fast/near.h"
#include "line.h"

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

#endif
