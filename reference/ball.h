/* Real numbers with an error bound. Each operation returns a ball that holds the exact result for
 * every choice of values in its arguments. MPFR's exponent range must be at its widest. */
#ifndef REFERENCE_BALL_H
#define REFERENCE_BALL_H

#include "reference/ball_pool.h"

#include <limits.h>
#include <stdbool.h>

/* The radius of an exact number, and the magnitude of zero. It lies above MPFR's least exponent,
 * so it covers an underflow, and twice it still fits a long. */
#define BALL_NEGLIGIBLE (-3 * (LONG_MAX / 8))

/* Passed by value. Copies share the digits of `mid`, which live in a BallPool and never change. */
typedef struct {
    mpfr_t mid;
    long radius; /* |true value - mid| <= 2^radius */
} Ball;

typedef struct {
    Ball re, im;
} ComplexBall;

static inline long larger_of(long a, long b) {
    return a > b ? a : b;
}

static inline long smaller_of(long a, long b) {
    return a < b ? a : b;
}

/* |mid| < 2^magnitude. */
static inline long ball_magnitude(Ball a) {
    return mpfr_zero_p(a.mid) ? BALL_NEGLIGIBLE : mpfr_get_exp(a.mid);
}

/* A finite number as a ball with no error. It shares the number's digits, and does not copy
 * them. */
static inline Ball ball_exact(mpfr_srcptr number) {
    return (Ball){.mid = {*number}, .radius = BALL_NEGLIGIBLE};
}

/* Allows for a further error of at most 2^error. */
static inline Ball ball_widen(Ball a, long error) {
    a.radius = larger_of(a.radius, error) + 1;
    return a;
}

/* Each part of the midpoint is below 2^magnitude. */
static inline long complex_ball_magnitude(ComplexBall z) {
    return larger_of(ball_magnitude(z.re), ball_magnitude(z.im));
}

bool ball_excludes_zero(Ball a);

/* log2 |mid|, rounded as a double; -infinity for zero. */
double ball_log2(Ball a);

Ball ball_integer(BallPool *pool, long n);
Ball ball_from_fixed(BallPool *pool, mpz_srcptr n, long fraction_bits);
Ball ball_inverse_root_pi(BallPool *pool);
Ball ball_ln2(BallPool *pool);

Ball ball_neg(BallPool *pool, Ball a);
Ball ball_scale(BallPool *pool, Ball a, long exponent); /* a 2^exponent */
Ball ball_add(BallPool *pool, Ball a, Ball b);
Ball ball_sub(BallPool *pool, Ball a, Ball b);
Ball ball_mul(BallPool *pool, Ball a, Ball b);
Ball ball_div(BallPool *pool, Ball a, Ball b); /* b has at least 2 good bits */
Ball ball_sqrt(BallPool *pool, Ball a);        /* a > 0 has at least 2 good bits */
Ball ball_exp(BallPool *pool, Ball a);         /* a is known to within 1 */
Ball ball_expm1(BallPool *pool, Ball a);       /* |a| <= 1 */
ComplexBall ball_cos_sin(BallPool *pool, Ball angle);
ComplexBall complex_ball_mul(BallPool *pool, ComplexBall a, ComplexBall b);

#endif
