/* The scaled complementary error function, erfcx(z) = exp(z^2) erfc(z) = w(iz). */
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/libfaddeyeva/gaussian.h"
#include "harness/functions/w.h"

static double complex times_i(double complex z) {
    return complex_of(-cimag(z), creal(z));
}

static int exact(const double *parameters, mpc_ptr value, double complex z, bool cuts_growth) {
    return w_function.exact(parameters, value, times_i(z), cuts_growth);
}

static bool is_reflected(double complex z, double modulus) {
    return w_function.is_reflected(times_i(z), modulus);
}

static PointRules rules_at(double complex z) {
    (void)z;
    return (PointRules){MEASURES_ALL, MEASURES_SCALED, false};
}

static double condition(const double *parameters, double complex z) {
    return w_function.condition(parameters, times_i(z));
}

static void library(const double *parameters, size_t n, const double complex *z,
                    double complex *out) {
    (void)parameters;
    for (size_t i = 0; i < n; i++) {
        out[i] = faddeyeva_erfcx(z[i]);
    }
}

static bool may_be_nan(double x, double y) {
    return phase_is_lost(-y, x);
}

static const NamedSet core = {"core", "random in [-5, 5] x [-5, 5]", .x = LINEAR(-5, 5),
                              .y = LINEAR(-5, 5)};

const Function erfcx_function = {
    .name = "erfcx",
    .definition = "exp(z^2) erfc(z)",
    .symbol = "erfcx",
    .part_symbols = {"Re erfcx", "Im erfcx"},
    .takes_y = true,
    .is_complex = true,
    .exact = exact,
    .is_reflected = is_reflected,
    .rules_at = rules_at,
    .condition = condition,
    .library = library,
    .sets = (const NamedSet *const[]){&core, &wide_set, &special_set, NULL},
    .check_shares = (const CheckShare[]){{"core", 10000, 1}, {"wide", 4000, 1}, {0}},
    .check_x = {AXIS_LINEAR, -8, 8, 33},
    .check_y = {AXIS_LINEAR, -8, 8, 33},
    .regions =
        (const RegionGrid[]){{EDGES(x, -HUGE_VAL, -26, -6, -1e-3, 0, 1e-3, 2, 8, 1e4, HUGE_VAL),
                              EDGES(y, -HUGE_VAL, -8, 0, 1e-3, 2, 8, 1e4, HUGE_VAL)},
                             {0}},
    .symmetries =
        (const Symmetry[]){{"Conjugating z conjugates erfcx", .flips_y = true, .negates_im = true},
                           {0}},
    .axis_rules = (const AxisRule[]){{"erfcx(x) is real", true, MEASURE_IM, 0}, {0}},
    .may_be_nan = may_be_nan,
};
