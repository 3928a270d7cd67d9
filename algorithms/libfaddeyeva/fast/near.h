/* w for 0 <= x, y < NEAR_LIMIT, by its Taylor series about the nearest centre z0 of the lattice.
 * On the real axis the series is that of w - exp(-z^2), which obeys the same equation.
 *
 * With d = z - z0, a = -2 z0 d and b = -2 d^2, the equation w' = -2zw + 2i/sqrt(pi) gives the terms
 * u[n] / n! by u[n] = a u[n-1] + (n - 1) b u[n-2]. Clenshaw's method sums them from the top:
 *
 *     h[n] = 2/n! + a h[n+1] + (n + 1) b h[n+2],
 *     w = f + f' d + b (h[2] (-f''/4) + h[3] f' d).
 *
 * The h do not depend on the table, so they are computed while its row is being loaded. Near an
 * axis the centre lies on it, and every product keeps the small part small, so nothing large
 * cancels. */
#ifndef FADDEYEVA_NEAR_H
#define FADDEYEVA_NEAR_H

#include "../vector/elementary.h"
#include "axis.h"
#include "lattice.h"

/* For each lane: the point, its nearest centre, and that centre's row. */
typedef struct {
    ComplexVector z, centre;
    RowNumbers rows;
} LatticePosition;

KERNEL void locate_on_lattice(ComplexVector z, LatticePosition *position) {
    const Mask is_fine = both(less(z.re, splat(FINE_X_LIMIT)), less(z.im, splat(FINE_Y_LIMIT)));
    const Vector shift =
        pick(is_fine, splat(ROUNDING_SHIFT / FINE_STEPS), splat(ROUNDING_SHIFT / COARSE_STEPS));
    const ComplexVector centre = {(z.re + shift) - shift, (z.im + shift) - shift};
    const Vector width = pick(is_fine, splat(FINE_WIDTH), splat(COARSE_WIDTH));
    const Vector steps = pick(is_fine, splat(FINE_STEPS), splat(COARSE_STEPS));
    const Vector first_row =
        pick(is_fine, splat(ROUNDING_SHIFT), splat(ROUNDING_SHIFT + FINE_ROWS));
    const Vector row = mul_add(mul_add(centre.im, width, centre.re), steps, first_row);
    position->z = z;
    position->centre = centre;
    position->rows = row_numbers(row);
}

/* After other work the table is no longer in the cache. Asking for many rows at once lets their
 * loads overlap, where each would otherwise wait for the series before it. */
KERNEL void prefetch_rows(const LatticePosition *position) {
#ifdef __GNUC__
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        __builtin_prefetch(faddeyeva_fast_lattice[(uint32_t)position->rows.numbers[lane]]);
    }
#else
    (void)position;
#endif
}

typedef struct {
    ComplexVector d, a, b;
    ComplexVector h, higher;  /* h[n] and h[n+1] */
    ComplexVector b_multiple; /* n b */
} Clenshaw;

/* The state at n = degree - 2. The top two h are simple, since h[degree] is a real constant. */
KERNEL Clenshaw start_series(const LatticePosition *position, int degree) {
    const ComplexVector d = minus(position->z, position->centre);
    const ComplexVector minus_2d = {d.re * -2.0, d.im * -2.0};
    const ComplexVector a = times(position->centre, minus_2d);
    const ComplexVector b = {mul_add(d.re, minus_2d.re, -(d.im * minus_2d.im)),
                             (d.re + d.re) * minus_2d.im};
    const double top = 2 * inverse_factorials[degree];
    const ComplexVector higher = real_times_plus(top, a, 2 * inverse_factorials[degree - 1]);
    const ComplexVector h = times_plus(
        a, higher, real_times_plus((degree - 1) * top, b, 2 * inverse_factorials[degree - 2]));
    return (Clenshaw){d, a, b, h, higher, {b.re * (degree - 2.0), b.im * (degree - 2.0)}};
}

/* From the state at n + 1 to that at n. */
KERNEL Clenshaw clenshaw_step(Clenshaw series, int n) {
    const ComplexVector h =
        times_plus(series.a, series.h,
                   times_plus_real(series.b_multiple, series.higher, 2 * inverse_factorials[n]));
    series.higher = series.h;
    series.h = h;
    series.b_multiple = minus(series.b_multiple, series.b);
    return series;
}

/* `more_l` is added to L before its last rounding. */
KERNEL ComplexVector finish_series(Clenshaw series, const LatticePosition *position, Vector more_l,
                                   bool full_accuracy) {
    Vector row[LATTICE_COLUMNS];
    look_up(faddeyeva_fast_lattice, sizeof(LatticeRow), &position->rows, row);
    const ComplexVector value = {row[ROW_VALUE], row[ROW_VALUE + 1]};
    const ComplexVector derivative = {row[ROW_DERIVATIVE], row[ROW_DERIVATIVE + 1]};
    const ComplexVector second_derivative = {row[ROW_SECOND_DERIVATIVE],
                                             row[ROW_SECOND_DERIVATIVE + 1]};
    const ComplexVector d = series.d;
    const ComplexVector linear = times(derivative, d);
    const ComplexVector bracket =
        times_plus(series.h, second_derivative, times(series.higher, linear));
    if (!full_accuracy) {
        return times_plus(series.b, bracket,
                          (ComplexVector){value.re + linear.re, value.im + (linear.im + more_l)});
    }
    /* From the smallest term up. Near an axis the small part comes from Im f', so that is last. */
    const ComplexVector rest =
        times_plus(series.b, bracket,
                   (ComplexVector){row[ROW_REMAINDER],
                                   mul_add(row[ROW_REMAINDER + 1],
                                           smaller(position->z.re, splat(REMAINDER_X)), more_l)});
    return (ComplexVector){
        value.re + mul_add(-derivative.im, d.im, mul_add(derivative.re, d.re, rest.re)),
        value.im + mul_add(derivative.im, d.re, mul_add(derivative.re, d.im, rest.im))};
}

/* Each step of Clenshaw's recurrence must wait for the one before. Interleaving the steps of two
 * vectors gives the processor other work meanwhile. */
enum { MAX_INTERLEAVED = 2 };

/* For `interleaved` vectors, at most MAX_INTERLEAVED. `degree` is at least 4. */
KERNEL void near_w(size_t interleaved, const LatticePosition *position, int degree,
                   AxisDegrees axis_degrees, bool full_accuracy, ComplexVector *w) {
    Clenshaw series[MAX_INTERLEAVED];
    UNROLLED
    for (size_t slot = 0; slot < interleaved; slot++) {
        series[slot] = start_series(&position[slot], degree);
    }
    UNROLLED
    for (int n = degree - 3; n >= 2; n--) {
        UNROLLED
        for (size_t slot = 0; slot < interleaved; slot++) {
            series[slot] = clenshaw_step(series[slot], n);
        }
    }
    UNROLLED
    for (size_t slot = 0; slot < interleaved; slot++) {
        const Mask is_on_axis = is_at_most(position[slot].centre.im, 0);
        const AxisTerm term = axis_term(is_on_axis, position[slot].z, axis_degrees);
        w[slot] = finish_series(series[slot], &position[slot], term.im, full_accuracy);
        w[slot].re = plus_axis_term(w[slot].re, term);
    }
}

#endif
