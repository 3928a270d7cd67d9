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

static Enclosure add_twice_gaussian(BallPool *pool, Enclosure w, ComplexBall z, long bits) {
    if (gaussian_is_below(pool, z, smaller_of(w.re.radius, w.im.radius) - 1)) {
        return (Enclosure){.re = ball_widen(w.re, w.re.radius),
                           .im = ball_widen(w.im, w.im.radius)};
    }
    const Enclosure gaussian = gaussian_enclose(pool, z, bits);
    const long scale = gaussian.scale;
    return (Enclosure){
        .re = ball_add(pool, ball_scale(pool, gaussian.re, 1), ball_scale(pool, w.re, -scale)),
        .im = ball_add(pool, ball_scale(pool, gaussian.im, 1), ball_scale(pool, w.im, -scale)),
        .scale = scale};
}

bool enclose_by_asymptotic(BallPool *pool, ComplexBall z, long bits, Enclosure *w) {
    const AsymptoticPosition position = position_of(z);
    const unsigned long terms = terms_needed(position.log2_rho_squared, bits);
    if (terms == 0) {
        return false;
    }
    const OddSeries series = plan_series(terms, position.log2_rho_squared, bits);
    *w = sum_series(pool, &series, z);
    if (position.near_real_axis) {
        w->re = add_axis_term(pool, w->re, z, bits);
    }
    if (mpfr_sgn(z.im.mid) < 0) {
        *w = add_twice_gaussian(pool, *w, z, bits);
    }
    return true;
}
