/* What a caller of MPC expects: aliasing, flags, the exponent range and threads. */
#include "reference/tests/oracle.h"

#include <criterion/criterion.h>
#include <float.h>

static bool are_equal(mpc_srcptr a, mpc_srcptr b) {
    return mpfr_equal_p(mpc_realref(a), mpc_realref(b)) &&
           mpfr_equal_p(mpc_imagref(a), mpc_imagref(b));
}

Test(conventions, the_result_may_overwrite_the_input) {
    mpc_t apart;
    mpc_t in_place;
    mpc_init2(apart, 2);
    mpc_init2(in_place, DBL_MANT_DIG);
    for (int i = 0; i < 300; i++) {
        const TestPoint drawn = draw_point(1e-30, 20);
        const TestPoint z = {i % 5 == 0 ? 0 : drawn.x, i % 7 == 0 ? 0 : drawn.y};
        mpc_set_d_d(in_place, z.x, z.y, MPC_RNDNN);
        cr_assert_eq(faddeyeva_mpc_w(in_place, in_place, MPC_RNDNN),
                     reference_at(apart, z, DBL_MANT_DIG, MPC_RNDNN));
        cr_assert(are_equal(apart, in_place), "z = %a, %a", z.x, z.y);
    }
    mpc_clear(apart);
    mpc_clear(in_place);
}

Test(conventions, flags_are_raised_and_never_lowered) {
    mpc_t w;
    mpc_init2(w, 2);
    for (int i = 0; i < 100; i++) {
        const mpfr_flags_t before = i % 2 == 0 ? 0 : MPFR_FLAGS_ALL ^ MPFR_FLAGS_INEXACT;
        mpfr_flags_restore(before, MPFR_FLAGS_ALL);
        reference_at(w, draw_point(1e-300, 30), 64, MPC_RNDNN);
        cr_assert_eq(mpfr_flags_save(), before | MPFR_FLAGS_INEXACT);
    }
    mpc_clear(w);
}

/* The terms of the series, and exp(-z^2), lie far outside this range. */
Test(conventions, a_narrow_exponent_range_limits_only_the_result) {
    const TestPoint z = {1.5, 7.5};
    mpc_t expected;
    mpc_t w;
    mpc_init2(expected, 2);
    mpc_init2(w, 2);
    reference_at(expected, z, 200, MPC_RNDNN);
    mpfr_set_emin(-10);
    mpfr_set_emax(10);
    mpfr_clear_flags();
    reference_at(w, z, 200, MPC_RNDNN);
    cr_expect(are_equal(w, expected));
    cr_expect_eq(mpfr_flags_save(), MPFR_FLAGS_INEXACT);

    /* V = 6e-5, under half of the least positive number, 2^-11. */
    cr_expect_lt(MPC_INEX_RE(reference_at(w, (TestPoint){100, 1}, 20, MPC_RNDNN)), 0);
    cr_expect(mpfr_zero_p(mpc_realref(w)) && mpfr_regular_p(mpc_imagref(w)));
    cr_expect_eq(mpfr_flags_save(), MPFR_FLAGS_INEXACT | MPFR_FLAGS_UNDERFLOW);

    /* V = 16206, which rounds down to the largest number. */
    mpfr_clear_flags();
    cr_expect_lt(MPC_INEX_RE(reference_at(w, (TestPoint){0, -3}, 10, MPC_RNDZZ)), 0);
    cr_expect(mpfr_get_d(mpc_realref(w), MPFR_RNDN) == 1023);
    cr_expect_eq(mpfr_flags_save(), MPFR_FLAGS_INEXACT | MPFR_FLAGS_OVERFLOW);
    cr_expect(mpfr_get_emin() == -10 && mpfr_get_emax() == 10);
    mpc_clear(expected);
    mpc_clear(w);
}

Test(conventions, threads_get_the_same_values) {
    enum { COUNT = 2000 };
    static TestPoint z[COUNT];
    static mpc_t w[COUNT];
    for (int i = 0; i < COUNT; i++) {
        z[i] = draw_point(1e-30, 20);
        mpc_init2(w[i], 2);
    }
#pragma omp parallel for num_threads(4) schedule(static, 1)
    for (int i = 0; i < COUNT; i++) {
        reference_at(w[i], z[i], 20 + i % 200, MPC_RNDNN);
        mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    }
    mpc_t alone;
    mpc_init2(alone, 2);
    for (int i = 0; i < COUNT; i++) {
        reference_at(alone, z[i], 20 + i % 200, MPC_RNDNN);
        cr_assert(are_equal(alone, w[i]), "z = %a, %a", z[i].x, z[i].y);
        mpc_clear(w[i]);
    }
    mpc_clear(alone);
}
