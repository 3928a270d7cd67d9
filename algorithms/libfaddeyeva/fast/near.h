/* w for 0 <= x, y < NEAR_LIMIT, by its Taylor series about the nearest centre z0 of the lattice.
 * On the real axis the series is that of w - exp(-z^2), which obeys the same equation.
 *
 * With d = z - z0, a = -2 z0 d and b = -2 d^2, the equation w' = -2zw + 2i/sqrt(pi) gives the terms
 * u[n] / n! by u[n] = a u[n-1] + (n - 1) b u[n-2]. Clenshaw's method sums them from the top:
 *
 *     h[n] = 2/n! + a h[n+1] + (n + 1) b h[n+2],
 *     w = f + f' d + b (h[2] (-f''/4) + h[3] f' d).
 *
 * The h do not depend on the table, so they are computed while its row is on the way. Near an axis
 * the centre lies on it, and every product keeps the small part small, so nothing large cancels. */
#ifndef FADDEYEVA_NEAR_H
#define FADDEYEVA_NEAR_H

#include "parts.h"

#include <string.h>

typedef struct {
    Parts z, centre;
    uint64_t rows[LANES];
} Placed;

KERNEL void place(Parts z, Placed *placed) {
    const Mask is_fine = both(less(z.re, splat(FINE_X_LIMIT)), less(z.im, splat(FINE_Y_LIMIT)));
    const Vector rounder =
        pick(is_fine, splat(ROUNDER / FINE_STEPS), splat(ROUNDER / COARSE_STEPS));
    const Parts centre = {(z.re + rounder) - rounder, (z.im + rounder) - rounder};
    const Vector width = pick(is_fine, splat(FINE_WIDTH), splat(COARSE_WIDTH));
    const Vector steps = pick(is_fine, splat(FINE_STEPS), splat(COARSE_STEPS));
    const Vector first_row = pick(is_fine, splat(ROUNDER), splat(ROUNDER + FINE_ROWS));
    const Vector row = mul_add(mul_add(centre.im, width, centre.re), steps, first_row);
    placed->z = z;
    placed->centre = centre;
    memcpy(placed->rows, &row, sizeof row);
}

typedef struct {
    Parts d, a, b;
    Parts h, higher;  /* h[n] and h[n+1] */
    Parts b_multiple; /* n b */
} Clenshaw;

/* The state at n = degree - 2. The top two h are simple, since h[degree] is a real constant. */
KERNEL Clenshaw start_series(const Placed *placed, int degree) {
    const Parts d = minus(placed->z, placed->centre);
    const Parts minus_2d = {d.re * -2.0, d.im * -2.0};
    const Parts a = times(placed->centre, minus_2d);
    const Parts b = {mul_add(d.re, minus_2d.re, -(d.im * minus_2d.im)),
                     (d.re + d.re) * minus_2d.im};
    const double top = 2 * inverse_factorials[degree];
    const Parts higher = real_times_plus(top, a, 2 * inverse_factorials[degree - 1]);
    const Parts h = times_plus(
        a, higher, real_times_plus((degree - 1) * top, b, 2 * inverse_factorials[degree - 2]));
    return (Clenshaw){d, a, b, h, higher, {b.re * (degree - 2.0), b.im * (degree - 2.0)}};
}

/* From the state at n + 1 to that at n. */
KERNEL Clenshaw lower_series(Clenshaw series, int n) {
    const Parts h =
        times_plus(series.a, series.h,
                   times_plus_real(series.b_multiple, series.higher, 2 * inverse_factorials[n]));
    series.higher = series.h;
    series.h = h;
    series.b_multiple = minus(series.b_multiple, series.b);
    return series;
}

KERNEL Parts finish_series(Clenshaw series, const Placed *placed, bool to_last_bit) {
    Vector row[LATTICE_COLUMNS];
    load_rows(faddeyeva_fast_lattice, placed->rows, row);
    const Parts value = {row[ROW_VALUE], row[ROW_VALUE + 1]};
    const Parts slope = {row[ROW_SLOPE], row[ROW_SLOPE + 1]};
    const Parts bend = {row[ROW_BEND], row[ROW_BEND + 1]};
    const Parts d = series.d;
    const Parts linear = times(slope, d);
    const Parts bracket = times_plus(series.h, bend, times(series.higher, linear));
    if (!to_last_bit) {
        return times_plus(series.b, bracket, (Parts){value.re + linear.re, value.im + linear.im});
    }
    /* From the smallest term up. Near an axis the small part comes from Im f', so that is last. */
    const Parts rest =
        times_plus(series.b, bracket, (Parts){row[ROW_REMAINDER], row[ROW_REMAINDER + 1]});
    return (Parts){value.re + mul_add(-slope.im, d.im, mul_add(slope.re, d.re, rest.re)),
                   value.im + mul_add(slope.im, d.re, mul_add(slope.re, d.im, rest.im))};
}

/* Each step waits for the one before, so several vectors take their steps in turn. */
enum { NEAR_WAYS = 2 };

/* For `ways` vectors, at most NEAR_WAYS. `degree` is at least 4. */
KERNEL void near_w(size_t ways, const Placed *placed, int degree, bool to_last_bit, Parts *w) {
    Clenshaw series[NEAR_WAYS];
    UNROLLED
    for (size_t way = 0; way < ways; way++) {
        series[way] = start_series(&placed[way], degree);
    }
    UNROLLED
    for (int n = degree - 3; n >= 2; n--) {
        UNROLLED
        for (size_t way = 0; way < ways; way++) {
            series[way] = lower_series(series[way], n);
        }
    }
    UNROLLED
    for (size_t way = 0; way < ways; way++) {
        w[way] = finish_series(series[way], &placed[way], to_last_bit);
    }
}

KERNEL Mask near_needs_gaussian(const Placed *placed) {
    return at_least(splat(0), placed->centre.im);
}

#endif
