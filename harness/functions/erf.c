/* The error function. */
#include "harness/functions/common.h"
#include "harness/functions/zeros.h"

DEFINE_EXACT(family_erf)
DEFINE_SCREEN(screen_erf)
DEFINE_RELATED_LIBRARY(RELATED_ERF)

/* At a zero, erfc(z) or erfc(-z) cancels 1. */
static double least_divisor(double complex z) {
    return is_among_zeros(z) ? 1 : 0;
}

static double condition(const double *parameters, double complex z) {
    (void)parameters;
    return gaussian_condition(creal(z), cimag(z));
}

static bool may_be_nan(double x, double y) {
    return fabs(y) > fabs(x) && phase_is_lost(x, -fabs(y));
}

const Function erf_function = {
    .name = "erf",
    .definition = "erf(z)",
    .symbol = "erf",
    .part_symbols = {"Re erf", "Im erf"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .least_divisor = least_divisor,
    .condition = condition,
    .may_be_nan = may_be_nan,
    .symmetries =
        (const Symmetry[]){{"erf is odd", .flips_x = true, .flips_y = true, .negates_re = true,
                            .negates_im = true},
                           {"Conjugating z conjugates erf", .flips_y = true, .negates_im = true},
                           {0}},
    .axis_rules = (const AxisRule[]){{"erf(x) is real", true, MEASURE_IM, 0},
                                     {"erf(iy) is imaginary", false, MEASURE_RE, 0},
                                     {0}},
    COMPLEX_FUNCTION(erf_zeros_set),
};
