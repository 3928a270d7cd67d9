/* w(z) = exp(-z^2) + (2 / sqrt(pi)) iz sum (-2z^2)^k / (2k + 1)!!, for every z.
 * The sum is the Maclaurin series of Dawson's integral. Its terms grow to about exp(|z|^2). */
#include "reference/enclosure.h"
#include "reference/gaussian.h"
#include "reference/odd_series.h"

#include <math.h>

/* The tail after n >= 2|z|^2 terms is at most 2 (e |z|^2 / n)^n, relative to each part of iz. */
static unsigned long terms_needed(double log2_norm, long bits) {
    const double goal = (double)bits + 2; /* the factor 2, and a bit for these doubles */
    const double log2_e_norm = M_LOG2E + log2_norm;
    /* n log2(n / (e |z|^2)) is convex, so Newton's method stays above its root. */
    double n = fmax(goal, exp2(1 + log2_e_norm));
    for (int step = 0; step < 3; step++) {
        n = (goal + M_LOG2E * n) / (log2(n) - log2_norm);
    }
    return (unsigned long)n + 1;
}

static OddSeries plan_series(BallPool *pool, ComplexBall z, long bits) {
    const Ball xx = ball_mul(pool, z.re, z.re);
    const Ball yy = ball_mul(pool, z.im, z.im);
    /* |z|^2, from above. The floor keeps libm clear of underflow and costs at most a few terms. */
    const double log2_norm = fmax(ball_log2(ball_add(pool, xx, yy)), -1000) + 1e-9;
    const double norm = exp2(log2_norm);
    /* V / y and L / x are as small as 1 / |z|^2. */
    const long absolute_bits = bits + ilogb(1 + norm);
    return (OddSeries){.scale = 1,
                       .above = {0, 1},
                       .below = {2, 3},
                       .terms = terms_needed(log2_norm, absolute_bits),
                       .norm_bound = 2 * norm + 1,
                       .log2_majorant = M_LOG2E * (norm + 0.5),
                       .bits = absolute_bits};
}

static Enclosure sum_series(BallPool *pool, const OddSeries *series, ComplexBall z) {
    const ComplexBall iz = {ball_neg(pool, z.im), z.re};
    const ComplexBall sum = odd_series_sum(pool, series, iz);
    const Ball factor = ball_scale(pool, ball_inverse_root_pi(pool), 1);
    return (Enclosure){.re = ball_mul(pool, factor, sum.re), .im = ball_mul(pool, factor, sum.im)};
}

Enclosure enclose_odd_part_by_maclaurin(BallPool *pool, ComplexBall z, long bits) {
    const OddSeries series = plan_series(pool, z, bits);
    return sum_series(pool, &series, z);
}

Enclosure enclose_by_maclaurin(BallPool *pool, ComplexBall z, long bits) {
    const OddSeries series = plan_series(pool, z, bits);
    /* Above the diagonals the two terms cancel by exp(y^2 - x^2). */
    const Ball exponent = ball_sub(pool, ball_mul(pool, z.im, z.im), ball_mul(pool, z.re, z.re));
    const long growth = larger_of(mpfr_get_si(exponent.mid, MPFR_RNDN), 0);
    Enclosure w = gaussian_enclose(pool, z, series.bits + (long)(M_LOG2E * (double)growth));
    const Enclosure odd = sum_series(pool, &series, z);
    w.re = ball_add(pool, w.re, ball_scale(pool, odd.re, -w.scale));
    w.im = ball_add(pool, w.im, ball_scale(pool, odd.im, -w.scale));
    return w;
}
