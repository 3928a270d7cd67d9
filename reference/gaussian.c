/* exp(-z^2) = exp(y^2 - x^2) (cos 2xy - i sin 2xy). */
#include "reference/gaussian.h"

enum {
    GUARD_BITS = 8,
    NEAR_ORIGIN_EXPONENT = -8,
    /* Beyond exp(2^this) a power of two is split off, which keeps the balls' exponents small. */
    SCALED_EXPONENT = 20,
    /* exp(2^this) is 2^(0.72 LONG_MAX), and MPFR's exponents end at LONG_MAX / 2. */
    OVERFLOW_EXPONENT = sizeof(long) * CHAR_BIT - 2
};

/* y^2 - x^2, in a form that stays relatively accurate on the diagonals. */
static Ball log_modulus(BallPool *pool, ComplexBall z) {
    if (mpfr_cmpabs(z.re.mid, z.im.mid) == 0) {
        return ball_integer(pool, 0);
    }
    return ball_mul(pool, ball_sub(pool, z.im, z.re), ball_add(pool, z.im, z.re));
}

bool gaussian_is_below(BallPool *pool, ComplexBall z, long exponent) {
    /* log2(e) = 1.4427, and the difference covers the roundings. MPFR makes the comparison,
     * since y^2 - x^2 may overflow a double. */
    return mpfr_cmp_d(log_modulus(pool, z).mid, (double)exponent / 1.44) < 0;
}

/* Takes a multiple of ln 2 out of a large argument, and returns it in `scale`. */
static Ball reduce_growth(BallPool *pool, Ball growth, long *scale) {
    *scale = 0;
    if (ball_magnitude(growth) <= SCALED_EXPONENT) {
        return growth;
    }
    if (ball_magnitude(growth) > OVERFLOW_EXPONENT) {
        growth = ball_integer(pool, mpfr_sgn(growth.mid) * (1L << OVERFLOW_EXPONENT));
    }
    const Ball ln2 = ball_ln2(pool);
    *scale = mpfr_get_si(ball_div(pool, growth, ln2).mid, MPFR_RNDN);
    return ball_sub(pool, growth, ball_mul(pool, ball_integer(pool, *scale), ln2));
}

static ComplexBall phase_factor(BallPool *pool, ComplexBall z, long bits) {
    const long whole_bits = ball_magnitude(z.re) + ball_magnitude(z.im);
    ball_pool_set_precision(pool, bits + GUARD_BITS + larger_of(whole_bits, 0));
    const Ball angle = ball_neg(pool, ball_scale(pool, ball_mul(pool, z.re, z.im), 1));
    ball_pool_set_precision(pool, bits + GUARD_BITS);
    return ball_cos_sin(pool, angle);
}

/* exp(g) cos - 1 = expm1(g) cos - sin^2 / (1 + cos) */
static Enclosure near_one(BallPool *pool, Ball growth, ComplexBall phase) {
    const Ball one = ball_integer(pool, 1);
    const Ball excess = ball_expm1(pool, growth);
    const Ball versine =
        ball_div(pool, ball_mul(pool, phase.im, phase.im), ball_add(pool, one, phase.re));
    return (Enclosure){.re = ball_sub(pool, ball_mul(pool, excess, phase.re), versine),
                       .im = ball_mul(pool, ball_add(pool, one, excess), phase.im),
                       .plus_one = true};
}

Enclosure gaussian_enclose_scaled(BallPool *pool, ComplexBall z, long bits) {
    const long whole_bits =
        smaller_of(larger_of(2 * complex_ball_magnitude(z), 0), OVERFLOW_EXPONENT);
    ball_pool_set_precision(pool, bits + GUARD_BITS + whole_bits);
    long scale = 0;
    const Ball growth = reduce_growth(pool, log_modulus(pool, z), &scale);
    const ComplexBall phase = phase_factor(pool, z, bits);
    if (complex_ball_magnitude(z) <= NEAR_ORIGIN_EXPONENT) {
        return near_one(pool, growth, phase);
    }
    const Ball modulus = ball_exp(pool, growth);
    return (Enclosure){.re = ball_mul(pool, modulus, phase.re),
                       .im = ball_mul(pool, modulus, phase.im),
                       .scale = scale};
}

Enclosure gaussian_enclose(BallPool *pool, ComplexBall z, long bits) {
    const Enclosure gaussian = gaussian_enclose_scaled(pool, z, bits);
    if (gaussian.scale >= 0) {
        return gaussian;
    }
    return (Enclosure){.re = ball_scale(pool, gaussian.re, gaussian.scale),
                       .im = ball_scale(pool, gaussian.im, gaussian.scale)};
}

/* exp(-x^2) (exp(y^2 - 2ixy) - 1) */
Enclosure gaussian_change_from_axis(BallPool *pool, ComplexBall z, long bits) {
    const Ball on_axis =
        gaussian_enclose(pool, (ComplexBall){z.re, ball_integer(pool, 0)}, bits).re;
    const ComplexBall phase = phase_factor(pool, z, bits);
    const Enclosure ratio = near_one(pool, ball_mul(pool, z.im, z.im), phase);
    return (Enclosure){.re = ball_mul(pool, on_axis, ratio.re),
                       .im = ball_mul(pool, on_axis, ratio.im)};
}
