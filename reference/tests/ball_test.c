/* The enclosures of w carry extra bits, which could hide a radius that is a little too small. So
 * each operation is tested by itself, on balls with a large radius, with the exact arguments at the
 * ends of those balls. */
#include "reference/ball.h"
#include "reference/tests/oracle.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>

enum { EXACT_BITS = 600, TRIALS = 2000 };

TestSuite(ball, .init = widen_exponent_range);

/* Sets `end` to one end of the ball, whose radius is at most 2^-2 of its magnitude. */
static Ball draw_ball(BallPool *pool, double largest, mpfr_ptr end) {
    Ball a;
    ball_pool_number(pool, a.mid, 100);
    mpfr_set_d(a.mid, draw_sign() * 3 * draw_uniform(0, largest), MPFR_RNDN);
    mpfr_div_ui(a.mid, a.mid, 3, MPFR_RNDN);
    a.radius = smaller_of(ball_magnitude(a), 2) - (long)draw_log_uniform(2, 200);
    mpfr_set_si_2exp(end, (long)draw_sign(), a.radius, MPFR_RNDN);
    mpfr_add(end, end, a.mid, MPFR_RNDN);
    return a;
}

static bool holds(Ball a, mpfr_srcptr truth) {
    MPFR_DECL_INIT(error, EXACT_BITS);
    mpfr_sub(error, truth, a.mid, MPFR_RNDN);
    mpfr_abs(error, error, MPFR_RNDN);
    return mpfr_cmp_ui_2exp(error, 1, a.radius) <= 0;
}

Test(ball, arithmetic_holds_the_result_at_the_ends) {
    static const struct {
        Ball (*ours)(BallPool *, Ball, Ball);
        int (*exact)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    } operations[] = {
        {ball_add, mpfr_add}, {ball_sub, mpfr_sub}, {ball_mul, mpfr_mul}, {ball_div, mpfr_div}};
    MPFR_DECL_INIT(a_end, EXACT_BITS);
    MPFR_DECL_INIT(b_end, EXACT_BITS);
    for (int i = 0; i < 4 * TRIALS; i++) {
        BallPool pool;
        ball_pool_init(&pool);
        const Ball a = draw_ball(&pool, 8, a_end);
        const Ball b = draw_ball(&pool, 8, b_end);
        operations[i % 4].exact(a_end, a_end, b_end, MPFR_RNDN);
        cr_assert(holds(operations[i % 4].ours(&pool, a, b), a_end), "operation %d", i % 4);
        ball_pool_clear(&pool);
    }
}

Test(ball, functions_hold_the_result_at_the_ends) {
    MPFR_DECL_INIT(end, EXACT_BITS);
    MPFR_DECL_INIT(truth, EXACT_BITS);
    for (int i = 0; i < TRIALS; i++) {
        BallPool pool;
        ball_pool_init(&pool);
        const Ball a = draw_ball(&pool, 8, end);
        mpfr_exp(truth, end, MPFR_RNDN);
        cr_assert(holds(ball_exp(&pool, a), truth));
        mpfr_cos(truth, end, MPFR_RNDN);
        cr_assert(holds(ball_cos_sin(&pool, a).re, truth));
        mpfr_sin(truth, end, MPFR_RNDN);
        cr_assert(holds(ball_cos_sin(&pool, a).im, truth));
        mpfr_mul_2si(truth, end, i - TRIALS / 2, MPFR_RNDN);
        cr_assert(holds(ball_scale(&pool, a, i - TRIALS / 2), truth));
        const Ball small = draw_ball(&pool, 0.5, end);
        mpfr_expm1(truth, end, MPFR_RNDN);
        cr_assert(holds(ball_expm1(&pool, small), truth));
        ball_pool_clear(&pool);
    }
}

Test(ball, constants_hold_their_values) {
    MPFR_DECL_INIT(truth, EXACT_BITS);
    BallPool pool;
    ball_pool_init(&pool);
    for (mpfr_prec_t bits = 1; bits < EXACT_BITS - 128; bits += 64) {
        ball_pool_set_precision(&pool, bits);
        mpfr_const_pi(truth, MPFR_RNDN);
        mpfr_rec_sqrt(truth, truth, MPFR_RNDN);
        cr_expect(holds(ball_inverse_root_pi(&pool), truth));
        mpfr_log_ui(truth, 2, MPFR_RNDN);
        cr_expect(holds(ball_ln2(&pool), truth));
    }
    ball_pool_clear(&pool);
}
