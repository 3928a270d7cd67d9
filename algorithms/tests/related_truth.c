#include "algorithms/tests/related_truth.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/tests/grading.h"
#include "reference/faddeyeva_mpc.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>

enum { GOOD_BITS = 96, EXACT_SQUARE_BITS = 4400 };

static double modulus_of(mpc_srcptr number) {
    return hypot(mpfr_get_d(mpc_realref(number), MPFR_RNDN),
                 mpfr_get_d(mpc_imagref(number), MPFR_RNDN));
}

static void times_sqrt_pi(mpc_ptr number) {
    mpfr_t root;
    mpfr_init2(root, mpc_get_prec(number));
    mpfr_const_pi(root, MPFR_RNDN);
    mpfr_sqrt(root, root, MPFR_RNDN);
    mpc_mul_fr(number, number, root, MPC_RNDNN);
    mpfr_clear(root);
}

/* exp(-z^2). Its size is held within exp(+-5000): far outside the doubles, but inside MPFR's range,
 * so that an overflowing part keeps its sign through later products. */
static void init_gaussian(mpc_ptr gaussian, mpc_srcptr z, mpfr_prec_t precision) {
    mpc_t exponent;
    mpc_init2(exponent, EXACT_SQUARE_BITS);
    mpc_init2(gaussian, precision);
    mpc_sqr(exponent, z, MPC_RNDNN);
    mpc_neg(exponent, exponent, MPC_RNDNN);
    mpfr_ptr size = mpc_realref(exponent);
    if (mpfr_cmpabs_ui(size, 5000) > 0) {
        mpfr_set_d(size, copysign(5000, mpfr_get_d(size, MPFR_RNDN)), MPFR_RNDN);
    }
    mpfr_prec_round(size, precision + 16, MPFR_RNDN);
    mpfr_exp(size, size, MPFR_RNDN);
    mpfr_sin_cos(mpc_imagref(gaussian), mpc_realref(gaussian), mpc_imagref(exponent), MPFR_RNDN);
    mpc_mul_fr(gaussian, gaussian, size, MPC_RNDNN);
    mpc_clear(exponent);
}

static bool is_below_axis(mpc_srcptr z) {
    return mpfr_sgn(mpc_imagref(z)) < 0;
}

/* At whichever of z and -z has y >= 0. */
static void upper_w(mpc_ptr value, mpc_srcptr z) {
    mpc_mul_si(value, z, is_below_axis(z) ? -1 : 1, MPC_RNDNN);
    faddeyeva_mpc_w(value, value, MPC_RNDNN);
}

/* number = multiple exp(-z^2) - number */
static void subtract_from_gaussian(mpc_ptr number, unsigned long multiple, mpc_srcptr z) {
    mpc_t gaussian;
    init_gaussian(gaussian, z, mpc_get_prec(number));
    mpc_mul_ui(gaussian, gaussian, multiple, MPC_RNDNN);
    mpc_sub(number, gaussian, number, MPC_RNDNN);
    mpc_clear(gaussian);
}

static double true_w(mpc_ptr value, mpc_srcptr z) {
    upper_w(value, z);
    if (!is_below_axis(z)) {
        return 0;
    }
    const double cancelling_size = modulus_of(value);
    subtract_from_gaussian(value, 2, z);
    return cancelling_size;
}

static double true_plasma_z(mpc_ptr value, mpc_srcptr z) {
    const double cancelling_size = true_w(value, z);
    mpc_mul_i(value, value, 1, MPC_RNDNN);
    times_sqrt_pi(value);
    return sqrt(M_PI) * cancelling_size;
}

/* Z' = -2 (1 + zZ). Near its zeros |Z'(-z)| is close to |Z(-z)/z|. */
static double true_plasma_z_prime(mpc_ptr value, mpc_srcptr z) {
    const double cancelling_size = true_plasma_z(value, z);
    mpc_mul(value, value, z, MPC_RNDNN);
    mpc_add_ui(value, value, 1, MPC_RNDNN);
    mpc_mul_si(value, value, -2, MPC_RNDNN);
    return cancelling_size / fmax(1, modulus_of(z));
}

static double true_w_prime(mpc_ptr value, mpc_srcptr z) {
    const double cancelling_size = true_plasma_z_prime(value, z);
    mpfr_t pi;
    mpfr_init2(pi, mpc_get_prec(value));
    mpfr_const_pi(pi, MPFR_RNDN);
    times_sqrt_pi(value);
    mpc_div_fr(value, value, pi, MPC_RNDNN);
    mpc_mul_i(value, value, -1, MPC_RNDNN);
    mpfr_clear(pi);
    return cancelling_size / sqrt(M_PI);
}

static double at_i_times(double (*truth)(mpc_ptr, mpc_srcptr), mpc_ptr value, mpc_srcptr z) {
    mpc_t iz;
    mpc_init2(iz, DBL_MANT_DIG);
    mpc_mul_i(iz, z, 1, MPC_RNDNN);
    const double cancelling_size = truth(value, iz);
    mpc_clear(iz);
    return cancelling_size;
}

static double true_erfcx(mpc_ptr value, mpc_srcptr z) {
    return at_i_times(true_w, value, z);
}

/* exp(-z^2) w(iz) for x >= 0, and 2 - erfc(-z) otherwise. */
static double true_erfc(mpc_ptr value, mpc_srcptr z) {
    mpc_t gaussian;
    init_gaussian(gaussian, z, mpc_get_prec(value));
    mpc_mul_i(value, z, 1, MPC_RNDNN);
    upper_w(value, value);
    mpc_mul(value, value, gaussian, MPC_RNDNN);
    mpc_clear(gaussian);
    if (mpfr_zero_p(mpc_realref(z))) {
        mpfr_set_ui(mpc_realref(value), 1, MPFR_RNDN); /* exp(y^2) exp(-y^2) */
    }
    if (mpfr_sgn(mpc_realref(z)) >= 0) {
        return 0;
    }
    mpc_ui_sub(value, 2, value, MPC_RNDNN);
    return 2;
}

/* At the zero z = 0 erf must keep its full relative accuracy, so for |z| <= 1 no allowance is made
 * for cancellation. */
static double true_erf(mpc_ptr value, mpc_srcptr z) {
    true_erfc(value, z);
    mpc_ui_sub(value, 1, value, MPC_RNDNN);
    return modulus_of(z) > 1 ? 1 : 0;
}

static double true_erfi(mpc_ptr value, mpc_srcptr z) {
    const double cancelling_size = at_i_times(true_erf, value, z);
    mpc_mul_i(value, value, -1, MPC_RNDNN);
    return cancelling_size;
}

static double true_dawson(mpc_ptr value, mpc_srcptr z) {
    upper_w(value, z);
    const double cancelling_size = modulus_of(z) > 1 ? sqrt(M_PI) / 2 * modulus_of(value) : 0;
    subtract_from_gaussian(value, 1, z);
    mpc_mul_i(value, value, is_below_axis(z) ? -1 : 1, MPC_RNDNN);
    times_sqrt_pi(value);
    mpc_div_2ui(value, value, 1, MPC_RNDNN);
    return cancelling_size;
}

const RelatedFunction related_functions[RELATED_FUNCTIONS] = {
    [W_PRIME] = {"w_prime", faddeyeva_w_prime, true_w_prime},
    [ERF] = {"erf", faddeyeva_erf, true_erf},
    [ERFC] = {"erfc", faddeyeva_erfc, true_erfc},
    [ERFCX] = {"erfcx", faddeyeva_erfcx, true_erfcx},
    [ERFI] = {"erfi", faddeyeva_erfi, true_erfi},
    [DAWSON] = {"dawson", faddeyeva_dawson, true_dawson},
    [PLASMA_Z] = {"plasma_z", faddeyeva_plasma_z, true_plasma_z},
    [PLASMA_Z_PRIME] = {"plasma_z_prime", faddeyeva_plasma_z_prime, true_plasma_z_prime}};

/* Adds the bits that the identities lose to cancellation: a factor |z|^2 in w' at large |z|, and a
 * factor 1/|x| or 1/|y| in erf and Dawson's integral when that part of z is small. */
static mpfr_prec_t precision_at(double x, double y) {
    const double smaller = fmin(x == 0 ? 1 : fabs(x), y == 0 ? 1 : fabs(y));
    return GOOD_BITS + 2L * ilogb(fmax(1, fmax(fabs(x), fabs(y)))) - ilogb(fmin(1, smaller));
}

RelatedFunctionErrors grade_related(const RelatedFunction *related, double x, double y) {
    MPFR_DECL_INIT(scale, GOOD_BITS);
    mpc_t z;
    mpc_t truth;
    mpc_init2(z, DBL_MANT_DIG);
    mpc_init2(truth, precision_at(x, y));
    mpc_set_d_d(z, x, y, MPC_RNDNN);
    const double least_scale = related->truth(truth, z) / 8;
    mpfr_srcptr re = mpc_realref(truth);
    mpfr_srcptr im = mpc_imagref(truth);
    mpfr_hypot(scale, re, im, MPFR_RNDN);
    if (mpfr_cmp_d(scale, least_scale) < 0) {
        mpfr_set_d(scale, least_scale, MPFR_RNDN);
    }
    const double complex got = related->function(complex_of(x, y));
    const RelatedFunctionErrors errors = {
        error_over(creal(got), re, re), error_over(cimag(got), im, im),
        hypot(error_over(creal(got), re, scale), error_over(cimag(got), im, scale))};
    mpc_clear(z);
    mpc_clear(truth);
    return errors;
}

double voigt_error(double x, double sigma, double gamma) {
    MPFR_DECL_INIT(width, GOOD_BITS);
    mpc_t value;
    mpc_init2(value, GOOD_BITS);
    mpfr_sqrt_ui(width, 2, MPFR_RNDN);
    mpfr_mul_d(width, width, sigma, MPFR_RNDN);
    mpfr_ptr profile = mpc_realref(value);
    mpc_set_d_d(value, x, gamma, MPC_RNDNN);
    mpc_div_fr(value, value, width, MPC_RNDNN);
    faddeyeva_mpc_w(value, value, MPC_RNDNN);
    mpfr_div(profile, profile, width, MPFR_RNDN);
    mpfr_const_pi(width, MPFR_RNDN);
    mpfr_sqrt(width, width, MPFR_RNDN);
    mpfr_div(profile, profile, width, MPFR_RNDN);
    const double error = error_over(faddeyeva_voigt(x, sigma, gamma), profile, profile);
    mpc_clear(value);
    return error;
}

long scaled_count(long usual) {
    const char *text = getenv("RELATED_TEST_SCALE");
    if (text == NULL) {
        return usual;
    }
    char *end = NULL;
    const long scale = strtol(text, &end, 10);
    cr_assert(*end == '\0' && scale >= 1 && scale <= 100000,
              "RELATED_TEST_SCALE must be a whole number from 1 to 100000");
    return usual * scale;
}
