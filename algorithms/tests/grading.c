#include "algorithms/tests/grading.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "reference/faddeyeva_mpc.h"

#include <criterion/criterion.h>
#include <criterion/logging.h>
#include <float.h>
#include <math.h>

enum { PRECISION = 96 };

typedef void TrueValueFunction(mpc_ptr value, double x, double y);

FaddeyevaAlg916Plan plan_for(double tiny) {
    FaddeyevaAlg916Plan plan;
    cr_assert_eq(faddeyeva_alg916_plan(&plan, tiny), FADDEYEVA_ALG916_OK, "tiny = %g", tiny);
    return plan;
}

double complex alg916_at(const FaddeyevaAlg916Plan *plan, double x, double y) {
    double complex w = 0;
    faddeyeva_alg916(plan, complex_of(x, y), &w);
    return w;
}

FaddeyevaAlg916Partials partials_at(const FaddeyevaAlg916Plan *plan, double x, double y) {
    double complex w = 0;
    FaddeyevaAlg916Partials partials;
    faddeyeva_alg916_partials(plan, complex_of(x, y), &w, &partials);
    return partials;
}

static void true_w(mpc_ptr w, double x, double y) {
    mpc_t z;
    mpc_init2(z, DBL_MANT_DIG);
    mpc_set_d_d(z, x, y, MPC_RNDNN);
    faddeyeva_mpc_w(w, z, MPC_RNDNN);
    mpc_clear(z);
}

/* w' = 2 (i/sqrt(pi) - zw), with as many extra bits as the subtraction cancels. */
static void true_derivative(mpc_ptr derivative, double x, double y) {
    const mpfr_prec_t precision = PRECISION + 2L * ilogb(fmax(1, fmax(fabs(x), fabs(y))));
    mpc_t zw;
    mpc_t other;
    mpc_init2(zw, precision);
    mpc_init2(other, precision);
    true_w(zw, x, y);
    mpc_set_d_d(other, x, y, MPC_RNDNN);
    mpc_mul(zw, zw, other, MPC_RNDNN);
    mpfr_set_zero(mpc_realref(other), 1);
    mpfr_const_pi(mpc_imagref(other), MPFR_RNDN);
    mpfr_rec_sqrt(mpc_imagref(other), mpc_imagref(other), MPFR_RNDN);
    mpc_sub(derivative, other, zw, MPC_RNDNN);
    mpc_mul_2ui(derivative, derivative, 1, MPC_RNDNN);
    mpc_clear(zw);
    mpc_clear(other);
}

double error_over(double got, mpfr_srcptr truth, mpfr_srcptr scale) {
    const double rounded = mpfr_get_d(truth, MPFR_RNDN);
    if (!isfinite(got) || !isfinite(rounded)) {
        return got == rounded ? 0 : HUGE_VAL;
    }
    MPFR_DECL_INIT(error, PRECISION);
    mpfr_sub_d(error, truth, got, MPFR_RNDN);
    if (fabs(mpfr_get_d(scale, MPFR_RNDN)) < DBL_MIN) {
        mpfr_div_d(error, error, DBL_MIN, MPFR_RNDN);
    } else {
        mpfr_div(error, error, scale, MPFR_RNDN);
    }
    return fabs(mpfr_get_d(error, MPFR_RNDN));
}

static Alg916Errors grade(double complex got, TrueValueFunction *truth_at, double x, double y) {
    MPFR_DECL_INIT(scale, PRECISION);
    MPFR_DECL_INIT(modulus, PRECISION);
    mpc_t truth;
    mpc_init2(truth, PRECISION);
    mpfr_set_zero(scale, 1);
    if (y < 0) {
        truth_at(truth, -x, -y);
        mpc_abs(scale, truth, MPFR_RNDN);
    }
    truth_at(truth, x, y);
    mpc_abs(modulus, truth, MPFR_RNDN);
    mpfr_max(scale, scale, modulus, MPFR_RNDN);
    mpfr_srcptr re = mpc_realref(truth);
    mpfr_srcptr im = mpc_imagref(truth);
    const Alg916Errors result = {
        error_over(creal(got), re, re), error_over(cimag(got), im, im),
        hypot(error_over(creal(got), re, scale), error_over(cimag(got), im, scale))};
    mpc_clear(truth);
    return result;
}

Alg916Errors grade_w(const FaddeyevaAlg916Plan *plan, double x, double y) {
    return grade(alg916_at(plan, x, y), true_w, x, y);
}

Alg916Errors grade_derivative(const FaddeyevaAlg916Plan *plan, double x, double y) {
    const FaddeyevaAlg916Partials partials = partials_at(plan, x, y);
    return grade(complex_of(partials.dV_dx, partials.dL_dx), true_derivative, x, y);
}

double relative_difference(double got, double expected) {
    const double difference =
        got == expected ? 0 : fabs(got - expected) / fmax(fabs(expected), DBL_MIN);
    return isnan(difference) ? HUGE_VAL : difference;
}

static bool same_part(double a, double b) {
    return isnan(a) ? isnan(b) : a == b && !signbit(a) == !signbit(b);
}

bool same_number(double complex a, double complex b) {
    return same_part(creal(a), creal(b)) && same_part(cimag(a), cimag(b));
}

void keep_largest(LargestError *worst, double error, double x, double y) {
    if (isnan(error) || error > worst->error) {
        *worst = (LargestError){error, x, y};
    }
}

void expect_within(const LargestError *worst, double limit, const char *what) {
    cr_log_info("%s: %.2g at (%.17g, %.17g)", what, worst->error, worst->x, worst->y);
    cr_expect(worst->error <= limit, "%s: %.3g at (%.17g, %.17g) exceeds %g", what, worst->error,
              worst->x, worst->y, limit);
}
