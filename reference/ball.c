#include "reference/ball.h"

#include <assert.h>
#include <math.h>

static_assert(sizeof(mpfr_exp_t) == sizeof(long), "exponents are held in longs");

static Ball new_ball(BallPool *pool) {
    Ball result;
    ball_pool_number(pool, result.mid, pool->precision);
    result.radius = BALL_NEGLIGIBLE;
    return result;
}

/* Adds the half ulp of rounding to nearest to an inherited error of at most 2^error. */
static Ball rounded(Ball a, long error) {
    const long half_ulp = ball_magnitude(a) - mpfr_get_prec(a.mid) - 1;
    a.radius = larger_of(larger_of(error, half_ulp) + 1, BALL_NEGLIGIBLE);
    return a;
}

/* A bound on 2^a + 2^b. */
static long sum_of_errors(long a, long b) {
    return larger_of(a, b) + 1;
}

bool ball_excludes_zero(Ball a) {
    return a.radius < ball_magnitude(a) - 1;
}

double ball_log2(Ball a) {
    if (mpfr_zero_p(a.mid)) {
        return -HUGE_VAL;
    }
    long exponent = 0;
    const double fraction = mpfr_get_d_2exp(&exponent, a.mid, MPFR_RNDN);
    return (double)exponent + log2(fabs(fraction));
}

Ball ball_integer(BallPool *pool, long n) {
    Ball result = {.radius = BALL_NEGLIGIBLE};
    ball_pool_number(pool, result.mid, sizeof n * CHAR_BIT);
    mpfr_set_si(result.mid, n, MPFR_RNDN);
    return result;
}

Ball ball_from_fixed(BallPool *pool, mpz_srcptr n, long fraction_bits) {
    Ball result = new_ball(pool);
    mpfr_set_z_2exp(result.mid, n, -fraction_bits, MPFR_RNDN);
    return rounded(result, BALL_NEGLIGIBLE);
}

Ball ball_inverse_root_pi(BallPool *pool) {
    Ball result = new_ball(pool);
    mpfr_const_pi(result.mid, MPFR_RNDN);
    mpfr_sqrt(result.mid, result.mid, MPFR_RNDN);
    mpfr_ui_div(result.mid, 1, result.mid, MPFR_RNDN);
    /* Relative errors of 1/2, 1 and 1 times 2^-precision, in a number below 0.6. */
    result.radius = 1 - pool->precision;
    return result;
}

Ball ball_ln2(BallPool *pool) {
    Ball result = new_ball(pool);
    mpfr_const_log2(result.mid, MPFR_RNDN);
    return rounded(result, BALL_NEGLIGIBLE);
}

Ball ball_neg(BallPool *pool, Ball a) {
    Ball result = {.radius = a.radius};
    ball_pool_number(pool, result.mid, mpfr_get_prec(a.mid));
    mpfr_neg(result.mid, a.mid, MPFR_RNDN);
    return result;
}

Ball ball_scale(BallPool *pool, Ball a, long exponent) {
    Ball result;
    ball_pool_number(pool, result.mid, mpfr_get_prec(a.mid));
    mpfr_mul_2si(result.mid, a.mid, exponent, MPFR_RNDN);
    result.radius = a.radius + larger_of(exponent, BALL_NEGLIGIBLE - a.radius);
    const bool may_have_underflowed = ball_magnitude(result) <= BALL_NEGLIGIBLE;
    return may_have_underflowed ? ball_widen(result, BALL_NEGLIGIBLE) : result;
}

Ball ball_add(BallPool *pool, Ball a, Ball b) {
    Ball result = new_ball(pool);
    mpfr_add(result.mid, a.mid, b.mid, MPFR_RNDN);
    return rounded(result, sum_of_errors(a.radius, b.radius));
}

Ball ball_sub(BallPool *pool, Ball a, Ball b) {
    Ball result = new_ball(pool);
    mpfr_sub(result.mid, a.mid, b.mid, MPFR_RNDN);
    return rounded(result, sum_of_errors(a.radius, b.radius));
}

Ball ball_mul(BallPool *pool, Ball a, Ball b) {
    Ball result = new_ball(pool);
    mpfr_mul(result.mid, a.mid, b.mid, MPFR_RNDN);
    /* |a| db + |b| da + da db + the rounding: four terms. */
    const long first_order = larger_of(ball_magnitude(a) + b.radius, ball_magnitude(b) + a.radius);
    const long half_ulp = ball_magnitude(result) - pool->precision - 1;
    const long largest = larger_of(larger_of(first_order, a.radius + b.radius), half_ulp);
    result.radius = larger_of(largest + 2, BALL_NEGLIGIBLE);
    return result;
}

Ball ball_div(BallPool *pool, Ball a, Ball b) {
    const long least_divisor = ball_magnitude(b) - 2;
    assert(b.radius <= least_divisor);
    Ball result = new_ball(pool);
    mpfr_div(result.mid, a.mid, b.mid, MPFR_RNDN);
    /* (da + |a/b| db) / (|b| - db) */
    const long error = sum_of_errors(a.radius, ball_magnitude(result) + b.radius);
    return rounded(result, error - least_divisor);
}

Ball ball_sqrt(BallPool *pool, Ball a) {
    assert(mpfr_sgn(a.mid) > 0 && a.radius <= ball_magnitude(a) - 2);
    Ball result = new_ball(pool);
    mpfr_sqrt(result.mid, a.mid, MPFR_RNDN);
    /* |sqrt(a + d) - sqrt(a)| <= |d| / sqrt(a) */
    return rounded(result, a.radius - (ball_magnitude(result) - 2));
}

Ball ball_exp(BallPool *pool, Ball a) {
    assert(a.radius <= 0);
    Ball result = new_ball(pool);
    mpfr_exp(result.mid, a.mid, MPFR_RNDN);
    /* |exp(d) - 1| <= 2|d| for |d| <= 1 */
    return rounded(result, ball_magnitude(result) + a.radius + 1);
}

Ball ball_expm1(BallPool *pool, Ball a) {
    assert(ball_magnitude(a) < 0 && a.radius < 0);
    Ball result = new_ball(pool);
    mpfr_expm1(result.mid, a.mid, MPFR_RNDN);
    /* The slope is at most e. */
    return rounded(result, a.radius + 2);
}

ComplexBall ball_cos_sin(BallPool *pool, Ball angle) {
    Ball cosine = new_ball(pool);
    Ball sine = new_ball(pool);
    mpfr_sin_cos(sine.mid, cosine.mid, angle.mid, MPFR_RNDN);
    return (ComplexBall){rounded(cosine, angle.radius), rounded(sine, angle.radius)};
}

ComplexBall complex_ball_mul(BallPool *pool, ComplexBall a, ComplexBall b) {
    return (ComplexBall){ball_sub(pool, ball_mul(pool, a.re, b.re), ball_mul(pool, a.im, b.im)),
                         ball_add(pool, ball_mul(pool, a.re, b.im), ball_mul(pool, a.im, b.re))};
}
