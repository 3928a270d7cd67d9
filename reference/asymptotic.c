/* w(z) = (i / (sqrt(pi) z)) sum (1/2)_k z^(-2k) + remainder, for large |z| and y >= 0.
 * Near the real axis the remainder's real part is exp(-x^2) plus a multiple of y.
 * Below the axis, w(z) = 2 exp(-z^2) - w(-z). docs/reference.md derives the bounds. */
#include "reference/enclosure.h"
#include "reference/gaussian.h"
#include "reference/odd_series.h"

#include <math.h>

/* z is near an axis if one part is at most 2^-3 of the other. */
enum { LOG2_AXIS_RATIO = 3 };

typedef struct {
    double log2_rho_squared; /* rho is the larger part near an axis, and |z| elsewhere */
    bool near_real_axis;
} AsymptoticPosition;

static AsymptoticPosition position_of(ComplexBall z) {
    const double log2_x = ball_log2(z.re);
    const double log2_y = ball_log2(z.im);
    const double gap = fabs(log2_x - log2_y);
    const double log2_larger_squared = 2 * fmax(log2_x, log2_y);
    if (gap >= LOG2_AXIS_RATIO) {
        return (AsymptoticPosition){log2_larger_squared, log2_x > log2_y};
    }
    return (AsymptoticPosition){log2_larger_squared + log2(1 + exp2(-2 * gap)), false};
}

/* After n terms, each part of the remainder is at most 14 (n + 5/2)^(3/2) (n / (e rho^2))^n times
 * that part of the first term. Returns 0 if no n <= rho^2 makes this less than 2^-bits. */
static unsigned long terms_needed(double log2_rho_squared, long bits) {
    const double goal = (double)bits + 5; /* the factor 14, and a bit for these doubles */
    double n = 1;
    double log2_n = 0;
    while (log2_n <= log2_rho_squared) {
        const double gain_per_term = M_LOG2E + log2_rho_squared - log2_n;
        const double enough = (goal + 1.5 * log2(n + 2.5)) / gain_per_term;
        if (n >= enough) {
            return (unsigned long)n;
        }
        n = ceil(enough);
        log2_n = log2(n);
    }
    return 0;
}

/* The series in t = 2^scale / z^2. Taking 2^scale > n, the number of terms, keeps the sum of the
 * terms' bounds (the majorant of odd_series.h) below 8. */
static OddSeries plan_series(unsigned long terms, double log2_rho_squared, long bits) {
    const int scale = ilogb((double)terms) + 1;
    const double size_of_t = exp2(fmax(scale - log2_rho_squared, -40) + 1e-4);
    return (OddSeries){.negative = true,
                       .scale = scale,
                       .above = {2, 1},
                       .below = {0, 2UL << scale},
                       .terms = terms,
                       .norm_bound = size_of_t + 1,
                       .log2_majorant = 3,
                       .bits = bits};
}

static Enclosure sum_series(BallPool *pool, const OddSeries *series, ComplexBall z) {
    ball_pool_set_precision(pool, odd_series_precision(series));
    const Ball norm = ball_add(pool, ball_mul(pool, z.re, z.re), ball_mul(pool, z.im, z.im));
    const ComplexBall i_over_z = {ball_div(pool, z.im, norm), ball_div(pool, z.re, norm)};
    const ComplexBall sum = odd_series_sum(pool, series, i_over_z);
    const Ball factor = ball_inverse_root_pi(pool);
    return (Enclosure){.re = ball_mul(pool, factor, sum.re), .im = ball_mul(pool, factor, sum.im)};
}

/* V + exp(-x^2) on and above the real axis, V - exp(-x^2) below it. */
static Ball add_axis_term(BallPool *pool, Ball v, ComplexBall z, long bits) {
    const ComplexBall on_axis = {z.re, ball_integer(pool, 0)};
    if (gaussian_is_below(pool, on_axis, v.radius)) {
        return ball_widen(v, v.radius);
    }
    const Ball term = gaussian_enclose(pool, on_axis, bits).re;
    return mpfr_sgn(z.im.mid) < 0 ? ball_sub(pool, v, term) : ball_add(pool, v, term);
}

/* sum + multiple term, for a sum with no scale. */
static Enclosure add_multiple(BallPool *pool, Enclosure sum, long multiple, Enclosure term) {
    const Ball factor = ball_integer(pool, multiple);
    const long scale = term.scale;
    return (Enclosure){
        .re = ball_add(pool, ball_mul(pool, factor, term.re), ball_scale(pool, sum.re, -scale)),
        .im = ball_add(pool, ball_mul(pool, factor, term.im), ball_scale(pool, sum.im, -scale)),
        .scale = scale};
}

/* sum + multiple exp(-z^2), for a multiple of at most 2 in size. */
static Enclosure add_gaussian(BallPool *pool, Enclosure sum, long multiple, ComplexBall z,
                              long bits) {
    if (gaussian_is_below(pool, z, smaller_of(sum.re.radius, sum.im.radius) - 1)) {
        return (Enclosure){.re = ball_widen(sum.re, sum.re.radius),
                           .im = ball_widen(sum.im, sum.im.radius)};
    }
    return add_multiple(pool, sum, multiple, gaussian_enclose(pool, z, bits));
}

/* The series with its error bound, and no exponential. Returns false if |z| is too small. */
static bool enclose_series(BallPool *pool, ComplexBall z, long bits, Enclosure *sum,
                           bool *near_real_axis) {
    if (complex_ball_magnitude(z) <= 0) {
        return false;
    }
    const AsymptoticPosition position = position_of(z);
    const unsigned long terms = terms_needed(position.log2_rho_squared, bits);
    if (terms == 0) {
        return false;
    }
    const OddSeries series = plan_series(terms, position.log2_rho_squared, bits);
    *sum = sum_series(pool, &series, z);
    *near_real_axis = position.near_real_axis;
    return true;
}

bool enclose_by_asymptotic(BallPool *pool, ComplexBall z, long bits, Enclosure *w) {
    bool near_real_axis = false;
    if (!enclose_series(pool, z, bits, w, &near_real_axis)) {
        return false;
    }
    if (near_real_axis) {
        w->re = add_axis_term(pool, w->re, z, bits);
    }
    if (mpfr_sgn(z.im.mid) < 0) {
        *w = add_gaussian(pool, *w, 2, z, bits);
    }
    return true;
}

bool enclose_odd_part_by_asymptotic(BallPool *pool, ComplexBall z, long bits, Enclosure *odd) {
    bool near_real_axis = false;
    if (!enclose_series(pool, z, bits, odd, &near_real_axis)) {
        return false;
    }
    const long side = mpfr_sgn(z.im.mid);
    if (side == 0) {
        return true;
    }
    /* Where |xy| is small, exp(-x^2) and exp(-z^2) nearly cancel, so they are taken together. */
    if (near_real_axis && ball_magnitude(z.re) + ball_magnitude(z.im) <= -2) {
        *odd = add_multiple(pool, *odd, -side, gaussian_change_from_axis(pool, z, bits));
        return true;
    }
    if (near_real_axis) {
        odd->re = add_axis_term(pool, odd->re, z, bits);
    }
    *odd = add_gaussian(pool, *odd, -side, z, bits);
    return true;
}
