/* Special values, and the ends of the doubles and of MPFR's exponent range. */
#include "reference/tests/oracle.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <fenv.h>
#include <float.h>
#include <math.h>

static mpc_t z;
static mpc_t w;

static void set_up(void) {
    mpc_init2(z, DBL_MANT_DIG);
    mpc_init2(w, DBL_MANT_DIG);
}

static void tear_down(void) {
    mpc_clear(z);
    mpc_clear(w);
}

/* A rounding loop that never ends must fail, not hang. */
TestSuite(extremes, .init = set_up, .fini = tear_down, .timeout = 120);

static bool is_same(mpfr_srcptr got, double expected) {
    if (isnan(expected)) {
        return mpfr_nan_p(got);
    }
    return !mpfr_nan_p(got) && mpfr_cmp_d(got, expected) == 0 &&
           !mpfr_signbit(got) == !signbit(expected);
}

Test(extremes, special_values_are_exact) {
    const double inf = HUGE_VAL;
    const double nan = (double)NAN;
    const double rows[][4] = {
        {0, 0, 1, 0},         {0, -0.0, 1, 0},       {inf, 0, 0, 0},       {inf, -3, 0, 0},
        {inf, inf, 0, 0},     {0, inf, 0, 0},        {2, inf, 0, 0},       {0, -inf, inf, 0},
        {2, -inf, nan, nan},  {inf, -inf, nan, nan}, {0, nan, nan, 0},     {2, nan, nan, nan},
        {inf, nan, nan, nan}, {nan, 0, nan, nan},    {nan, inf, nan, nan}, {nan, nan, nan, nan}};
    for (size_t i = 0; i < 2 * sizeof rows / sizeof *rows; i++) {
        const double *const row = rows[i / 2];
        const double sign = i % 2 == 0 ? 1 : -1;
        mpc_set_d_d(w, sign * row[0], row[1], MPC_RNDNN);
        mpfr_clear_flags();
        cr_expect_eq(faddeyeva_mpc_w(w, w, MPC_RNDDD), 0);
        cr_expect_eq(mpfr_flags_save(), isnan(row[2]) ? MPFR_FLAGS_NAN : 0);
        cr_expect(is_same(mpc_realref(w), row[2]) && is_same(mpc_imagref(w), sign * row[3]),
                  "z = %g, %g", sign * row[0], row[1]);
    }
}

static void check_mirror_image(TestPoint point) {
    reference_at(w, point, DBL_MANT_DIG, MPC_RNDNU);
    reference_at(z, (TestPoint){-point.x, point.y}, DBL_MANT_DIG, MPC_RNDND);
    mpc_conj(z, z, MPC_RNDNN);
    cr_assert(mpfr_equal_p(mpc_realref(w), mpc_realref(z)) &&
                  mpfr_equal_p(mpc_imagref(w), mpc_imagref(z)) &&
                  !mpfr_signbit(mpc_imagref(w)) == !mpfr_signbit(mpc_imagref(z)),
              "z = %a, %a", point.x, point.y);
    cr_assert(point.y < 0 || !mpfr_signbit(mpc_realref(w)), "z = %a, %a", point.x, point.y);
}

/* A NaN equals nothing, so this also shows that there is none. */
Test(extremes, every_pair_of_doubles_mirrors_to_the_conjugate) {
    static const double edges[] = {0, DBL_TRUE_MIN, DBL_MIN, 1e-300, 1e-17, 1,     6,
                                   9, 27.3,         3e4,     2.2e9,  1e154, 1e308, DBL_MAX};
    const size_t count = sizeof edges / sizeof *edges;
    for (size_t i = 0; i < count * count; i++) {
        check_mirror_image((TestPoint){edges[i / count], edges[i % count]});
        check_mirror_image((TestPoint){edges[i / count], -edges[i % count]});
    }
    for (int i = 0; i < 3000; i++) {
        const double x = draw_magnitude();
        const double sign = draw_sign();
        check_mirror_image((TestPoint){x, sign * draw_magnitude()});
    }
}

/* Far below the axis, w is 2 exp(-z^2) to any number of bits that a test would ask for. */
static int twice_gaussian(mpc_ptr result, TestPoint point) {
    mpc_t exponent;
    mpc_init2(exponent, 4400);
    mpc_set_d_d(exponent, -point.y, point.x, MPC_RNDNN);
    mpc_sqr(exponent, exponent, MPC_RNDNN);
    const int ternary = mpc_exp(result, exponent, MPC_RNDNN);
    mpc_mul_2ui(result, result, 1, MPC_RNDNN);
    mpc_clear(exponent);
    return ternary;
}

Test(extremes, huge_results_are_right_while_the_exponent_range_holds_them) {
    widen_exponent_range();
    static const TestPoint points[] = {
        {1e308, -1e308}, {-DBL_MAX, -DBL_MAX}, {1e-300, -2000}, {5, -1.7e9}, {1e12, -1e12 - 1}};
    for (size_t i = 0; i < sizeof points / sizeof *points; i++) {
        cr_expect_eq(reference_at(w, points[i], DBL_MANT_DIG, MPC_RNDNN),
                     twice_gaussian(z, points[i]));
        cr_expect(mpfr_regular_p(mpc_realref(w)) && mpfr_regular_p(mpc_imagref(w)) &&
                      mpc_cmp(w, z) == 0,
                  "point %zu", i);
    }
}

Test(extremes, overflow_has_the_signs_of_the_phase) {
    MPFR_DECL_INIT(angle, 128);
    MPFR_DECL_INIT(sine, 8);
    MPFR_DECL_INIT(cosine, 8);
    for (int i = 0; i < 300; i++) {
        const double y = -draw_log_uniform(1e5, i % 2 == 0 ? 1e11 : 1e308);
        const double x = y * draw_uniform(-0.9, 0.9);
        mpfr_set_d(angle, -2, MPFR_RNDN);
        mpfr_mul_d(angle, angle, x, MPFR_RNDN);
        mpfr_mul_d(angle, angle, y, MPFR_RNDN);
        mpfr_sin_cos(sine, cosine, angle, MPFR_RNDN);
        mpfr_clear_flags();
        const int ternary = reference_at(w, (TestPoint){x, y}, DBL_MANT_DIG, MPC_RNDNN);
        cr_assert_eq(mpfr_flags_save(), MPFR_FLAGS_OVERFLOW | MPFR_FLAGS_INEXACT);
        cr_assert_eq(ternary, MPC_INEX(mpfr_sgn(cosine), mpfr_sgn(sine)));
        cr_assert(is_same(mpc_realref(w), mpfr_sgn(cosine) * HUGE_VAL) &&
                      is_same(mpc_imagref(w), mpfr_sgn(sine) * HUGE_VAL),
                  "z = %a, %a", x, y);
    }
}

Test(extremes, the_gaussian_underflows_on_the_real_axis) {
    mpfr_clear_flags();
    int ternary = reference_at(w, (TestPoint){1e308, 0}, DBL_MANT_DIG, MPC_RNDNN);
    cr_expect_eq(mpfr_flags_save(), MPFR_FLAGS_UNDERFLOW | MPFR_FLAGS_INEXACT);
    cr_expect(is_same(mpc_realref(w), 0) && MPC_INEX_RE(ternary) < 0);
    ternary = reference_at(w, (TestPoint){1e308, 0}, DBL_MANT_DIG, MPC_RNDUN);
    cr_expect(mpfr_cmp_ui_2exp(mpc_realref(w), 1, mpfr_get_emin() - 1) == 0 &&
              MPC_INEX_RE(ternary) > 0);
}

static void set_powers_of_two(long x_exponent, long y_sign, long y_exponent) {
    mpfr_set_si_2exp(mpc_realref(z), 1, x_exponent, MPFR_RNDN);
    mpfr_set_si_2exp(mpc_imagref(z), y_sign, y_exponent, MPFR_RNDN);
}

static bool is_inverse_root_pi_times(mpfr_srcptr value, long exponent) {
    MPFR_DECL_INIT(expected, DBL_MANT_DIG);
    mpfr_set_str(expected, "0.56418958354775628694807945156077", 10, MPFR_RNDN);
    mpfr_mul_2si(expected, expected, exponent, MPFR_RNDN);
    return mpfr_equal_p(value, expected);
}

Test(extremes, vast_exponents_need_no_vast_precision) {
    widen_exponent_range();
    const long vast = LONG_MAX / 32 - 1;
    /* w = 1 + 2iz / sqrt(pi) - z^2 + ... */
    set_powers_of_two(-vast, 1, -vast);
    cr_expect_lt(MPC_INEX_RE(faddeyeva_mpc_w(w, z, MPC_RNDDN)), 0);
    cr_expect(is_same(mpc_realref(w), 1 - DBL_EPSILON / 2));
    cr_expect(is_inverse_root_pi_times(mpc_imagref(w), 1 - vast));
    set_powers_of_two(-vast, -1, -vast);
    cr_expect_gt(MPC_INEX_RE(faddeyeva_mpc_w(w, z, MPC_RNDUN)), 0);
    cr_expect(is_same(mpc_realref(w), 1 + DBL_EPSILON));
    /* w = i / (sqrt(pi) z) + ... */
    set_powers_of_two(vast, 1, -vast);
    faddeyeva_mpc_w(w, z, MPC_RNDNN);
    cr_expect(is_inverse_root_pi_times(mpc_realref(w), -3 * vast));
    cr_expect(is_inverse_root_pi_times(mpc_imagref(w), -vast));
    set_powers_of_two(-vast, 1, vast);
    faddeyeva_mpc_w(w, z, MPC_RNDNN);
    cr_expect(is_inverse_root_pi_times(mpc_realref(w), -vast));
    cr_expect(is_inverse_root_pi_times(mpc_imagref(w), -3 * vast));
}

Test(extremes, input_past_the_limits_is_refused) {
    widen_exponent_range();
    static const long rows[][3] = {
        {LONG_MAX / 32, 1, 0}, {0, 1, -LONG_MAX / 32 - 2}, {1L << 23, -1, 1L << 23}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        set_powers_of_two(rows[i][0], rows[i][1], rows[i][2]);
        mpfr_clear_flags();
        cr_expect_eq(faddeyeva_mpc_w(w, z, MPC_RNDNN), 0);
        cr_expect_eq(mpfr_flags_save(), MPFR_FLAGS_NAN | MPFR_FLAGS_ERANGE);
        cr_expect(mpfr_nan_p(mpc_realref(w)) && mpfr_nan_p(mpc_imagref(w)));
    }
}

/* A program that traps one of these exceptions is stopped wherever its flag would rise. */
static void check_no_exception(mpfr_prec_t bits) {
    mpc_set_prec(w, bits);
    feclearexcept(FE_ALL_EXCEPT);
    faddeyeva_mpc_w(w, z, MPC_RNDNN);
    const int raised = fetestexcept(FE_OVERFLOW | FE_UNDERFLOW | FE_INVALID | FE_DIVBYZERO);
    char where[100];
    mpfr_snprintf(where, sizeof where, "%Ra, %Ra", mpc_realref(z), mpc_imagref(z));
    cr_assert_eq(raised, 0, "flags %#x at z = %s", (unsigned)raised, where);
}

Test(extremes, no_double_raises_a_floating_point_exception) {
    /* x^2 is past the doubles, and L = 1 / (sqrt(pi) x) to 310 digits. */
    mpc_set_d_d(z, 1e155, 1, MPC_RNDNN);
    check_no_exception(DBL_MANT_DIG);
    cr_expect_float_eq(mpfr_get_d(mpc_imagref(w), MPFR_RNDN), 5.641895835477563e-156, 2e-171);

    static const double edges[] = {0,     DBL_TRUE_MIN, 1e-160, 1e-17,   1,        6,          27.3,
                                   2.2e9, 1.2e154,      1e155,  DBL_MAX, HUGE_VAL, (double)NAN};
    const size_t count = sizeof edges / sizeof *edges;
    for (size_t i = 0; i < 2 * count * count; i++) {
        const double y = edges[i / 2 % count];
        mpc_set_d_d(z, edges[i / 2 / count], i % 2 == 0 ? y : -y, MPC_RNDNN);
        check_no_exception(DBL_MANT_DIG);
        check_no_exception(1200);
    }
    for (int i = 0; i < 3000; i++) {
        const double x = draw_magnitude();
        const double sign = draw_sign();
        mpc_set_d_d(z, x, sign * draw_magnitude(), MPC_RNDNN);
        check_no_exception(2 + i % 200);
    }
}

Test(extremes, no_vast_exponent_raises_a_floating_point_exception) {
    widen_exponent_range();
    static const long exponents[] = {
        -LONG_MAX / 16, -LONG_MAX / 33, -100000,       -1030,        0, 3, 31,
        1030,           20000,          LONG_MAX / 33, LONG_MAX / 16};
    const size_t count = sizeof exponents / sizeof *exponents;
    for (size_t i = 0; i < 2 * count * count; i++) {
        set_powers_of_two(exponents[i / 2 / count], i % 2 == 0 ? 1 : -1, exponents[i / 2 % count]);
        check_no_exception(DBL_MANT_DIG);
    }
}
