/* Dawson's integral, F(z) = (sqrt(pi)/2) exp(-z^2) erfi(z). */
#include "harness/functions/common.h"
#include "harness/functions/zeros.h"

DEFINE_EXACT(family_dawson)
DEFINE_SCREEN(screen_dawson)
DEFINE_RELATED_LIBRARY(RELATED_DAWSON)

/* At a zero, a multiple of exp(-z^2) cancels the asymptotic series, which starts with 1/(2z). The
 * halving keeps |z| from overflowing. */
static double least_divisor(double complex z) {
    return is_among_zeros(z) ? 0.25 / hypot(creal(z) / 2, cimag(z) / 2) : 0;
}

static double condition(const double *parameters, double complex z) {
    (void)parameters;
    return gaussian_condition(creal(z), cimag(z));
}

static bool may_be_nan(double x, double y) {
    return phase_is_lost(x, -fabs(y));
}

const Function dawson_function = {
    .name = "dawson",
    .definition = "Dawson's integral, F(z) = (sqrt(pi)/2) exp(-z^2) erfi(z)",
    .symbol = "F",
    .part_symbols = {"Re F", "Im F"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .least_divisor = least_divisor,
    .condition = condition,
    .may_be_nan = may_be_nan,
    .symmetries =
        (const Symmetry[]){
            {"F is odd", .flips_x = true, .flips_y = true, .negates_re = true, .negates_im = true},
            {"Conjugating z conjugates F", .flips_y = true, .negates_im = true},
            {0}},
    .axis_rules = (const AxisRule[]){{"F(x) is real", true, MEASURE_IM, 0},
                                     {"F(iy) is imaginary", false, MEASURE_RE, 0},
                                     {0}},
    COMPLEX_FUNCTION(erfi_zeros_set),
};
