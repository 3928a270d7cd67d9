/* The error bounds: each method's balls hold the true value, and are about as narrow as was asked,
 * since a huge radius would hold anything. */
#include "reference/enclosure.h"
#include "reference/tests/oracle.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>

enum { EXACT_BITS = 4000, MOST_BITS_LOST = 20 };

TestSuite(enclosure, .init = widen_exponent_range);

static bool holds(Ball ball, mpfr_srcptr truth, long scale, bool plus_one) {
    MPFR_DECL_INIT(error, EXACT_BITS);
    mpfr_sub_ui(error, truth, plus_one, MPFR_RNDN);
    mpfr_mul_2si(error, error, -scale, MPFR_RNDN);
    mpfr_sub(error, error, ball.mid, MPFR_RNDN);
    mpfr_abs(error, error, MPFR_RNDN);
    return mpfr_cmp_ui_2exp(error, 1, ball.radius) <= 0;
}

static bool is_narrow(Ball ball, long bits) {
    return ball_magnitude(ball) - ball.radius >= bits - MOST_BITS_LOST;
}

static void check_enclosure(Enclosure w, mpc_srcptr truth, TestPoint z, long bits) {
    cr_assert(holds(w.re, mpc_realref(truth), w.scale, w.plus_one), "V at %a, %a; %ld bits", z.x,
              z.y, bits);
    cr_assert(holds(w.im, mpc_imagref(truth), w.scale, false), "L at %a, %a; %ld bits", z.x, z.y,
              bits);
    /* Below the axis a part may be near one of its zeros. */
    cr_assert(z.y < 0 || (is_narrow(w.re, bits) && is_narrow(w.im, bits)),
              "wide at %a, %a; %ld bits", z.x, z.y, bits);
}

static ComplexBall exact_point(BallPool *pool, TestPoint z) {
    mpfr_t x;
    mpfr_t y;
    ball_pool_number(pool, x, DBL_MANT_DIG);
    ball_pool_number(pool, y, DBL_MANT_DIG);
    mpfr_set_d(x, z.x, MPFR_RNDN);
    mpfr_set_d(y, z.y, MPFR_RNDN);
    return (ComplexBall){ball_exact(x), ball_exact(y)};
}

/* Returns whether the method applies. */
static bool check_asymptotic(TestPoint z, mpc_srcptr truth, long bits) {
    BallPool pool;
    ball_pool_init(&pool);
    Enclosure w;
    const bool applies = enclose_by_asymptotic(&pool, exact_point(&pool, z), bits, &w);
    if (applies) {
        check_enclosure(w, truth, z, bits);
    }
    ball_pool_clear(&pool);
    return applies;
}

static long draw_bits(void) {
    return (long)draw_uniform(ENCLOSURE_MIN_BITS, 200);
}

Test(enclosure, maclaurin_holds_the_term_by_term_sum) {
    mpc_t truth;
    mpc_init2(truth, 2);
    for (int i = 0; i < 400; i++) {
        const TestPoint z = draw_point(1e-30, i % 4 == 0 ? 0.01 : 12);
        const long bits = draw_bits();
        oracle_w(truth, z, 700);
        BallPool pool;
        ball_pool_init(&pool);
        check_enclosure(enclose_by_maclaurin(&pool, exact_point(&pool, z), bits), truth, z, bits);
        ball_pool_clear(&pool);
    }
    mpc_clear(truth);
}

/* The two methods overlap wherever the asymptotic series converges far enough. Its bound is
 * tightest at the most bits that it accepts. */
Test(enclosure, asymptotic_holds_maclaurin_up_to_its_last_bit) {
    mpc_t truth;
    mpc_init2(truth, EXACT_BITS);
    int overlaps = 0;
    for (int i = 0; i < 1000; i++) {
        const TestPoint z = draw_point(1e-300, 18);
        BallPool pool;
        ball_pool_init(&pool);
        const Enclosure w = enclose_by_maclaurin(&pool, exact_point(&pool, z), 1200);
        mpc_set_fr_fr(truth, w.re.mid, w.im.mid, MPC_RNDNN);
        ball_pool_clear(&pool);
        long bits = (long)(M_LOG2E * (z.x * z.x + z.y * z.y));
        while (bits >= ENCLOSURE_MIN_BITS && !check_asymptotic(z, truth, bits)) {
            bits--;
        }
        overlaps += check_asymptotic(z, truth, ENCLOSURE_MIN_BITS);
    }
    cr_expect_gt(overlaps, 500);
    mpc_clear(truth);
}

Test(enclosure, asymptotic_holds_its_own_value_at_ten_times_the_precision) {
    mpc_t truth;
    mpc_init2(truth, 2);
    for (int i = 0; i < 1000; i++) {
        const double large = draw_sign() * draw_log_uniform(50, i % 2 == 0 ? 1e8 : 1e300);
        const double other = i % 3 == 0 ? large : draw_sign() * draw_magnitude();
        /* Far below the diagonals the result overflows, and there is nothing to compare. */
        const bool overflows = fabs(other) > fmax(fabs(large), 1e8);
        const TestPoint z = {large, overflows ? fabs(other) : other};
        reference_at(truth, z, 2000, MPC_RNDNN);
        cr_assert(check_asymptotic(z, truth, draw_bits()));
    }
    mpc_clear(truth);
}
