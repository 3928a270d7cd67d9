/* The Voigt profile's gradient and full width against mpmath's values and the MPFR reference.
 * GRADIENT_TEST_SCALE multiplies the number of points; --verbose prints the largest errors. */
#include "algorithms/libfaddeyeva/gradient/paths.h"
#include "algorithms/tests/grading.h"
#include "reference/faddeyeva_mpc.h"
#include "reference/family.h"
#include "reference/tests/support/draw.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>

static const double limits[GRADIENT_RESULTS] = {1e-14, 1e-13, 1e-13, 1e-13};
static const char *const names[GRADIENT_RESULTS] = {"profile", "by x", "by sigma", "by gamma"};

static long scaled_count(long count) {
    const char *const scale = getenv("GRADIENT_TEST_SCALE");
    return scale == NULL ? count : count * strtol(scale, NULL, 10);
}

/* By the plain identities for w' and w'', with enough bits for what cancels. For sigma > 0. */
static void true_gradient(double x, double sigma, double gamma, double out[GRADIENT_RESULTS]) {
    const double size = fmax(sigma, fmax(fabs(x), gamma));
    const mpfr_prec_t bits = 128 + 4 * (ilogb(size) - ilogb(sigma));
    mpc_t z;
    mpc_t w;
    mpc_t derivative;
    mpfr_t width;
    mpfr_t factor;
    mpc_init2(z, bits);
    mpc_init2(w, bits);
    mpc_init2(derivative, bits);
    mpfr_inits2(bits, width, factor, (mpfr_ptr)NULL);
    mpfr_sqrt_ui(width, 2, MPFR_RNDN);
    mpfr_mul_d(width, width, sigma, MPFR_RNDN);
    mpc_set_d_d(z, x, gamma, MPC_RNDNN);
    mpc_div_fr(z, z, width, MPC_RNDNN);
    faddeyeva_mpc_w(w, z, MPC_RNDNN);

    mpfr_const_pi(factor, MPFR_RNDN);
    mpfr_rec_sqrt(factor, factor, MPFR_RNDN);
    mpc_mul(derivative, z, w, MPC_RNDNN);
    mpfr_sub(mpc_imagref(derivative), mpc_imagref(derivative), factor, MPFR_RNDN);
    mpc_mul_si(derivative, derivative, -2, MPC_RNDNN);
    mpfr_div(factor, factor, width, MPFR_RNDN);
    mpc_mul_fr(w, w, factor, MPC_RNDNN);
    mpc_mul_fr(derivative, derivative, factor, MPC_RNDNN);
    out[PROFILE] = mpfr_get_d(mpc_realref(w), MPFR_RNDN);

    mpc_fma(w, z, derivative, w, MPC_RNDNN);
    mpfr_div_d(factor, mpc_realref(w), -sigma, MPFR_RNDN);
    out[BY_SIGMA] = mpfr_get_d(factor, MPFR_RNDN);
    mpc_div_fr(derivative, derivative, width, MPC_RNDNN);
    out[BY_X] = mpfr_get_d(mpc_realref(derivative), MPFR_RNDN);
    out[BY_GAMMA] = -mpfr_get_d(mpc_imagref(derivative), MPFR_RNDN);
    mpc_clear(z);
    mpc_clear(w);
    mpc_clear(derivative);
    mpfr_clears(width, factor, (mpfr_ptr)NULL);
}

/* Grades single calls and the portable path. Where a derivative changes sign within 2% of x, its
 * error is relative to the larger of its sizes at those two ends. */
static void grade(double x, double sigma, double gamma, const double truth[GRADIENT_RESULTS],
                  LargestError worst[GRADIENT_RESULTS]) {
    double before[GRADIENT_RESULTS] = {0};
    double after[GRADIENT_RESULTS] = {0};
    if (fabs(x) / 4 < fmax(sigma, gamma) && fabs(x) < DBL_MAX / 2) {
        true_gradient(x * 0.98, sigma, gamma, before);
        true_gradient(x * 1.02, sigma, gamma, after);
    }
    double got[2][GRADIENT_RESULTS];
    got[0][PROFILE] = faddeyeva_voigt_gradient(x, sigma, gamma, &got[0][BY_X]);
    gradient_arrays(ISA_SCALAR)->point(x, sigma, gamma, got[1]);
    for (int k = 0; k < GRADIENT_RESULTS; k++) {
        const bool is_by_zero = (before[k] < 0) != (after[k] < 0);
        const double size = is_by_zero ? fmax(fabs(before[k]), fabs(after[k])) : fabs(truth[k]);
        for (int path = 0; path < 2; path++) {
            const double error =
                got[path][k] == truth[k] ? 0 : fabs(got[path][k] - truth[k]) / fmax(size, DBL_MIN);
            cr_assert_leq(error, limits[k], "%s at %a, %a, %a: %.17g for %.17g", names[k], x, sigma,
                          gamma, got[path][k], truth[k]);
            keep_largest(&worst[k], error, x / sigma, gamma / sigma);
        }
    }
}

static void grade_by_reference(double x, double sigma, double gamma,
                               LargestError worst[GRADIENT_RESULTS]) {
    double truth[GRADIENT_RESULTS];
    true_gradient(x, sigma, gamma, truth);
    grade(x, sigma, gamma, truth, worst);
}

static void report(const LargestError worst[GRADIENT_RESULTS]) {
    for (int k = 0; k < GRADIENT_RESULTS; k++) {
        expect_within(&worst[k], limits[k], names[k]);
    }
}

Test(gradient_accuracy, agrees_with_mpmath) {
    LargestError worst[GRADIENT_RESULTS] = {{0}};
    Rows rows;
    rows_open(&rows, "algorithms/tests/data/voigt-gradient.csv");
    while (rows_next(&rows)) {
        grade(rows.number[0], rows.number[1], rows.number[2], &rows.number[3], worst);
    }
    report(worst);
    double gradient[3];
    faddeyeva_voigt_gradient(1e8, 1, 1, gradient); /* the plain identities give 2.46e-32 */
    cr_expect_leq(relative_difference(gradient[1], 1.909859317102745e-32), 1e-15);
}

Test(gradient_accuracy, holds_in_the_core_by_the_axes_and_in_the_wings) {
    LargestError worst[GRADIENT_RESULTS] = {{0}};
    for (long i = 0; i < scaled_count(3000); i++) {
        const double sigma = draw_log_uniform(1e-3, 1e3);
        const double x[] = {draw_uniform(0, 12), draw_uniform(0, 12), draw_log_uniform(10, 1000),
                            draw_log_uniform(1e-12, 1e12)};
        const double gamma[] = {draw_uniform(0, 12), draw_uniform(0, 0.5), draw_uniform(10, 100),
                                draw_log_uniform(1e-28, 1e8), 0};
        grade_by_reference(draw_sign() * x[i % 4] * sigma, sigma, gamma[i % 5] * sigma, worst);
    }
    report(worst);
}

Test(gradient_accuracy, holds_from_the_subnormals_to_the_largest_doubles) {
    LargestError worst[GRADIENT_RESULTS] = {{0}};
    for (long i = 0; i < scaled_count(600); i++) {
        const double sigma = fmin(draw_magnitude(), DBL_MAX / 128);
        const double x[] = {draw_magnitude(), sigma * draw_uniform(0, 70),
                            sigma * draw_uniform(10, 14)};
        const double gamma[] = {draw_magnitude(), sigma * draw_uniform(0, 20),
                                sigma * draw_log_uniform(1e-80, 1), 0};
        grade_by_reference(x[i % 3], sigma, gamma[i % 4], worst);
    }
    report(worst);
}

Test(gradient_accuracy, a_zero_sigma_gives_the_lorentzians_gradient) {
    for (int i = 0; i < 200; i++) {
        const double x = draw_sign() * draw_log_uniform(1e-40, 1e40);
        const double gamma = i % 4 == 0 ? 0 : draw_log_uniform(1e-40, 1e40);
        const double norm = x * x + gamma * gamma;
        double gradient[3];
        const double profile = faddeyeva_voigt_gradient(x, 0, gamma, gradient);
        cr_expect_leq(relative_difference(profile, gamma / (M_PI * norm)), 2e-15);
        cr_expect_leq(relative_difference(gradient[0], -2 * x * gamma / (M_PI * norm * norm)),
                      2e-15);
        cr_expect_eq(gradient[1], 0);
        cr_expect_leq(
            relative_difference(gradient[2], (x - gamma) * (x + gamma) / (M_PI * norm * norm)),
            1e-14);
    }
}

Test(gradient_accuracy, fwhm_agrees_with_mpmath_and_its_limits) {
    Rows rows;
    rows_open(&rows, "algorithms/tests/data/voigt-fwhm.csv");
    while (rows_next(&rows)) {
        cr_expect_leq(relative_difference(faddeyeva_voigt_fwhm(rows.number[0], rows.number[1]),
                                          rows.number[2]),
                      2e-15, "row %d", rows.count);
    }
    cr_expect_leq(relative_difference(faddeyeva_voigt_fwhm(1, 0), sqrt(8 * M_LN2)), 2e-15);
    cr_expect(faddeyeva_voigt_fwhm(0, 3) == 6 && faddeyeva_voigt_fwhm(0, 0) == 0);
    cr_expect(faddeyeva_voigt_fwhm(HUGE_VAL, 1) == HUGE_VAL && isnan(faddeyeva_voigt_fwhm(1, -1)));
}

/* The error is one step of Newton's method on the true profile. */
Test(gradient_accuracy, the_true_profile_is_halved_at_half_the_fwhm) {
    LargestError worst = {0};
    for (long i = 0; i < scaled_count(500); i++) {
        const double sigma = draw_log_uniform(1e-100, 1e100);
        const double gamma =
            sigma * (i % 2 == 0 ? draw_uniform(0, 12) : draw_log_uniform(1e-18, 1e9));
        const double x = faddeyeva_voigt_fwhm(sigma, gamma) / 2;
        MPFR_DECL_INIT(half_maximum, 100);
        MPFR_DECL_INIT(excess, 100);
        family_voigt_profile(half_maximum, 0, sigma, gamma, VOIGT_SIGMA, MPFR_RNDN);
        mpfr_div_2ui(half_maximum, half_maximum, 1, MPFR_RNDN);
        family_voigt_profile(excess, x, sigma, gamma, VOIGT_SIGMA, MPFR_RNDN);
        mpfr_sub(excess, excess, half_maximum, MPFR_RNDN);
        double truth[GRADIENT_RESULTS];
        true_gradient(x, sigma, gamma, truth);
        keep_largest(&worst, fabs(mpfr_get_d(excess, MPFR_RNDN) / (x * truth[BY_X])), sigma, gamma);
    }
    expect_within(&worst, 2e-15, "fwhm");
}
