/* Correct rounding and the ternary value, against the term-by-term sum. */
#include "reference/tests/oracle.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>

enum { MODE_COUNT = 5, SOLVED_BITS = 500 };
static const mpfr_rnd_t modes[MODE_COUNT] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD, MPFR_RNDA};

/* Every pair of rounding modes. */
static void check_rounding(mpc_srcptr z, mpc_srcptr truth, mpfr_prec_t re_bits,
                           mpfr_prec_t im_bits) {
    mpc_t got;
    mpc_t expected;
    mpc_init3(got, re_bits, im_bits);
    mpc_init3(expected, re_bits, im_bits);
    for (int i = 0; i < MODE_COUNT * MODE_COUNT; i++) {
        const mpc_rnd_t rnd = MPC_RND(modes[i / MODE_COUNT], modes[i % MODE_COUNT]);
        const int ternary = faddeyeva_mpc_w(got, z, rnd);
        const int expected_ternary = mpc_set(expected, truth, rnd);
        cr_assert(mpfr_equal_p(mpc_realref(got), mpc_realref(expected)) &&
                      mpfr_equal_p(mpc_imagref(got), mpc_imagref(expected)) &&
                      ternary == expected_ternary,
                  "z = %a, %a; %ld and %ld bits; mode %d", mpfr_get_d(mpc_realref(z), MPFR_RNDN),
                  mpfr_get_d(mpc_imagref(z), MPFR_RNDN), re_bits, im_bits, rnd);
    }
    mpc_clear(got);
    mpc_clear(expected);
}

static void check_point(TestPoint point, mpfr_prec_t re_bits, mpfr_prec_t im_bits,
                        mpfr_prec_t oracle_bits) {
    mpc_t z;
    mpc_t truth;
    mpc_init2(z, DBL_MANT_DIG);
    mpc_init2(truth, 2);
    mpc_set_d_d(z, point.x, point.y, MPC_RNDNN);
    oracle_w(truth, point, oracle_bits);
    check_rounding(z, truth, re_bits, im_bits);
    mpc_clear(z);
    mpc_clear(truth);
}

static mpfr_prec_t draw_precision(double most) {
    return (mpfr_prec_t)draw_log_uniform(1, most);
}

Test(rounding, is_correct_at_mixed_precisions_in_all_quadrants) {
    for (int i = 0; i < 200; i++) {
        const TestPoint z = draw_point(1e-40, 14);
        const mpfr_prec_t re_bits = draw_precision(200);
        check_point(z, re_bits, draw_precision(200), 600);
    }
}

Test(rounding, is_correct_at_thousands_of_bits) {
    check_point((TestPoint){3.25, -1.7}, 5000, 4000, 5200);
    check_point((TestPoint){30.1, 29.3}, 1500, 2000, 2200);
}

/* At powers of two the first terms of the series are representable: V = 1 - x^2 + ... */
Test(rounding, is_correct_where_v_is_all_but_representable) {
    static const int exponents[] = {-7, -9, -20, -26, -27, -28, -53, -55, -57, -300, -1074};
    const size_t count = sizeof exponents / sizeof *exponents;
    for (size_t i = 0; i < count * count; i++) {
        const double x = ldexp(1, exponents[i / count]);
        const double y = ldexp(1, exponents[i % count]);
        check_point((TestPoint){x, y}, 53, 53, 2500);
        check_point((TestPoint){x, -y}, 53, 53, 2500);
    }
}

/* V - 1 changes sign near y = -x^2 sqrt(pi) / 2. */
Test(rounding, is_correct_where_v_crosses_one) {
    for (int i = 0; i < 40; i++) {
        const double x = draw_log_uniform(1e-100, 1e-3);
        check_point((TestPoint){x, -x * x / M_2_SQRTPI}, 53, 53, 1200);
    }
}

Test(rounding, is_correct_where_the_gaussian_and_the_lorentzian_meet_in_v) {
    for (int x = 6; x <= 26; x += 4) {
        /* Below the axis the two cancel: exp(-x^2) = |y| / (sqrt(pi) x^2). */
        const double y = exp(-x * x) * x * x * sqrt(M_PI);
        check_point((TestPoint){x, y}, 64, 64, 1300);
        check_point((TestPoint){x, -y}, 64, 64, 1300);
        check_point((TestPoint){x, 1e-300}, 64, 64, 1300);
    }
}

Test(rounding, is_correct_at_the_doubles_nearest_to_zeros_of_w) {
    check_point((TestPoint){1.9914668428338795, -1.3548101281120062}, 53, 53, 400);
    check_point((TestPoint){4.1061072846826319, -3.7259487194457903}, 80, 80, 400);
}

/* Newton's method for w(z) = target, with w' = 2 (i / sqrt(pi) - zw). */
static void solve(mpc_ptr z, mpc_srcptr target) {
    MPFR_DECL_INIT(inverse_root_pi, SOLVED_BITS);
    mpfr_const_pi(inverse_root_pi, MPFR_RNDN);
    mpfr_rec_sqrt(inverse_root_pi, inverse_root_pi, MPFR_RNDN);
    mpc_t step;
    mpc_t slope;
    mpc_init2(step, SOLVED_BITS);
    mpc_init2(slope, SOLVED_BITS);
    for (int i = 0; i < 8; i++) {
        faddeyeva_mpc_w(step, z, MPC_RNDNN);
        mpc_mul(slope, z, step, MPC_RNDNN);
        mpfr_sub(mpc_imagref(slope), mpc_imagref(slope), inverse_root_pi, MPFR_RNDN);
        mpc_mul_si(slope, slope, -2, MPC_RNDNN);
        mpc_sub(step, step, target, MPC_RNDNN);
        mpc_div(step, step, slope, MPC_RNDNN);
        mpc_sub(z, z, step, MPC_RNDNN);
    }
    mpc_clear(step);
    mpc_clear(slope);
}

/* Finds a z of many digits, near `start`, where w is almost exactly `target`, and checks the
 * rounding there. */
static void check_hard_case(TestPoint start, mpc_srcptr target) {
    mpc_t z;
    mpc_t truth;
    mpc_init2(z, SOLVED_BITS);
    mpc_init2(truth, SOLVED_BITS + 200);
    mpc_set_d_d(z, start.x, start.y, MPC_RNDNN);
    solve(z, target);
    faddeyeva_mpc_w(truth, z, MPC_RNDNN);
    check_rounding(z, truth, DBL_MANT_DIG, DBL_MANT_DIG);
    mpc_sub(truth, truth, target, MPC_RNDNN);
    cr_expect_lt(mpfr_get_exp(mpc_realref(truth)), 10 - SOLVED_BITS);
    cr_expect_lt(mpfr_get_exp(mpc_imagref(truth)), 10 - SOLVED_BITS);
    mpc_clear(z);
    mpc_clear(truth);
}

Test(rounding, resolves_a_zero_to_the_precision_of_the_input) {
    mpc_t zero;
    mpc_init2(zero, 2);
    mpc_set_ui(zero, 0, MPC_RNDNN);
    check_hard_case((TestPoint){1.99146684, -1.35481013}, zero);
    mpc_clear(zero);
}

/* A number of 54 bits is a double or lies halfway between two. */
Test(rounding, is_correct_when_one_part_is_all_but_on_a_boundary) {
    mpc_t target;
    mpc_init2(target, 2);
    for (int i = 0; i < 12; i++) {
        const double x = draw_uniform(1, 12);
        const TestPoint start = {x, draw_uniform(0.1, 5)};
        reference_at(target, start, 200, MPC_RNDNN);
        mpfr_prec_round(i % 2 == 0 ? mpc_realref(target) : mpc_imagref(target), DBL_MANT_DIG + 1,
                        MPFR_RNDN);
        check_hard_case(start, target);
    }
    mpc_clear(target);
}
