/* erfc of a real argument. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "harness/functions/function.h"

#include <float.h>
#include <math.h>

static int exact(const double *parameters, mpc_ptr value, double complex z, bool cuts_growth) {
    (void)parameters;
    (void)cuts_growth;
    MPFR_DECL_INIT(x, DBL_MANT_DIG);
    mpfr_set_d(x, creal(z), MPFR_RNDN);
    const int ternary = mpfr_erfc(mpc_realref(value), x, MPFR_RNDN);
    return MPC_INEX(ternary, 0);
}

static PointRules rules_at(double complex z) {
    (void)z;
    return (PointRules){MEASURES_RE, MEASURES_RE, true};
}

static void library(const double *parameters, size_t n, const double complex *z,
                    double complex *out) {
    (void)parameters;
    for (size_t i = 0; i < n; i++) {
        out[i] = faddeyeva_erfc(complex_of(creal(z[i]), 0));
    }
}

static const NamedSet core = {"core", "random in [-6, 6]", .x = LINEAR(-6, 6)};

const Function real_erfc_function = {
    .name = "real-erfc",
    .definition = "erfc(x)",
    .symbol = "erfc",
    .part_symbols = {"erfc"},
    .exact = exact,
    .rules_at = rules_at,
    .library = library,
    .sets = (const NamedSet *const[]){&core, &wide_set, &special_set, NULL},
    .check_shares = (const CheckShare[]){{"core", 10000, 1}, {"wide", 4000, 1}, {0}},
    .check_x = {AXIS_LINEAR, -30, 30, 481},
    .regions = (const RegionGrid[]){{EDGES(x, -HUGE_VAL, -6, -2, -0.5, 0, 1e-8, 0.5, 1, 2, 4, 6, 10,
                                           26, 28, HUGE_VAL)},
                                    {0}},
    .negative_rule = "erfc is not negative",
    .symmetries = (const Symmetry[]){{0}},
    .axis_rules = (const AxisRule[]){{0}},
};
