/* The reference against values from elsewhere: Arb's vectors, MPFR and GSL. */
#include "reference/tests/oracle.h"
#include "reference/tests/support/draw.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <float.h>
#include <gsl/gsl_sf_dawson.h>
#include <gsl/gsl_sf_erf.h>
#include <math.h>

static bool is_rounding_of_text(mpfr_srcptr value, const char *text) {
    MPFR_DECL_INIT(expected, DBL_MANT_DIG);
    mpfr_set_str(expected, text, 10, MPFR_RNDN);
    return mpfr_equal_p(value, expected);
}

static void check_vectors(const char *path, int digits) {
    mpc_t w;
    mpc_init2(w, 2);
    Rows rows;
    for (rows_open(&rows, path); rows_next(&rows);) {
        const TestPoint z = {rows.number[0], rows.number[1]};
        reference_at(w, z, 128, MPC_RNDNN);
        cr_expect(matches_text(mpc_realref(w), rows.text[2], digits), "V at %a, %a", z.x, z.y);
        cr_expect(matches_text(mpc_imagref(w), rows.text[3], digits), "L at %a, %a", z.x, z.y);
        reference_at(w, z, DBL_MANT_DIG, MPC_RNDNN);
        cr_expect(is_rounding_of_text(mpc_realref(w), rows.text[2]), "V at %a, %a", z.x, z.y);
        cr_expect(is_rounding_of_text(mpc_imagref(w), rows.text[3]), "L at %a, %a", z.x, z.y);
    }
    mpc_clear(w);
}

Test(values, match_arb_in_every_region) {
    check_vectors("reference/tests/data/w.csv", 30);
}

Test(values, match_arb_where_other_libraries_failed) {
    check_vectors("reference/tests/data/reported-w.csv", 25);
}

Test(values, imaginary_axis_matches_mpfr_erfc) {
    MPFR_DECL_INIT(erfc_y, 500);
    MPFR_DECL_INIT(growth, 500);
    MPFR_DECL_INIT(expected, 300);
    mpc_t w;
    mpc_init2(w, 2);
    for (int i = 0; i < 300; i++) {
        const double y = draw_sign() * draw_log_uniform(1e-3, 1e3);
        mpfr_set_d(growth, y, MPFR_RNDN);
        mpfr_erfc(erfc_y, growth, MPFR_RNDN);
        mpfr_sqr(growth, growth, MPFR_RNDN);
        mpfr_exp(growth, growth, MPFR_RNDN);
        mpfr_mul(expected, growth, erfc_y, MPFR_RNDN);
        const int ternary = reference_at(w, (TestPoint){0, y}, 300, MPC_RNDNN);
        cr_expect(mpfr_equal_p(mpc_realref(w), expected), "y = %a", y);
        cr_expect(mpfr_zero_p(mpc_imagref(w)) && MPC_INEX_IM(ternary) == 0, "y = %a", y);
    }
    mpc_clear(w);
}

/* GSL's error estimates are not bounds, so the tolerance is fixed. */
Test(values, axes_match_gsl) {
    mpc_t w;
    mpc_init2(w, 2);
    for (int i = 0; i < 500; i++) {
        const double x = draw_sign() * draw_log_uniform(1e-10, 1e10);
        reference_at(w, (TestPoint){x, 0}, DBL_MANT_DIG, MPC_RNDNN);
        const double l = mpfr_get_d(mpc_imagref(w), MPFR_RNDN);
        cr_expect(fabs(M_2_SQRTPI * gsl_sf_dawson(x) / l - 1) < 1e-14, "x = %a", x);

        const double y = round(draw_uniform(-5, 5) * 1024) / 1024; /* y^2 is exact */
        reference_at(w, (TestPoint){0, y}, DBL_MANT_DIG, MPC_RNDNN);
        const double v = mpfr_get_d(mpc_realref(w), MPFR_RNDN);
        cr_expect(fabs(exp(y * y) * gsl_sf_erfc(y) / v - 1) < 1e-14, "y = %a", y);
    }
    mpc_clear(w);
}

Test(values, real_axis_keeps_the_gaussian_far_below_the_doubles) {
    MPFR_DECL_INIT(expected, 100);
    mpc_t w;
    mpc_init2(w, 2);
    for (long x = 1; x < 20000; x *= 3) {
        mpfr_set_si(expected, -x * x, MPFR_RNDN);
        mpfr_exp(expected, expected, MPFR_RNDN);
        reference_at(w, (TestPoint){(double)x, -0.0}, 100, MPC_RNDNN);
        cr_expect(mpfr_equal_p(mpc_realref(w), expected), "x = %ld", x);
    }
    mpc_clear(w);
}
