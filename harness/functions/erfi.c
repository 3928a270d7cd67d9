/* The imaginary error function. */
#include "harness/functions/common.h"
#include "harness/functions/zeros.h"

DEFINE_EXACT(family_erfi)
DEFINE_SCREEN(screen_erfi)
DEFINE_RELATED_LIBRARY(RELATED_ERFI)

/* At a zero, erfc(iz) or erfc(-iz) cancels 1. */
static double least_divisor(double complex z) {
    return is_among_zeros(z) ? 1 : 0;
}

static double condition(const double *parameters, double complex z) {
    (void)parameters;
    return gaussian_condition(cimag(z), creal(z));
}

static bool may_be_nan(double x, double y) {
    return fabs(x) > fabs(y) && phase_is_lost(y, -fabs(x));
}

const Function erfi_function = {
    .name = "erfi",
    .definition = "-i erf(iz)",
    .symbol = "erfi",
    .part_symbols = {"Re erfi", "Im erfi"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .least_divisor = least_divisor,
    .condition = condition,
    .may_be_nan = may_be_nan,
    .symmetries =
        (const Symmetry[]){{"erfi is odd", .flips_x = true, .flips_y = true, .negates_re = true,
                            .negates_im = true},
                           {"Conjugating z conjugates erfi", .flips_y = true, .negates_im = true},
                           {0}},
    .axis_rules = (const AxisRule[]){{"erfi(x) is real", true, MEASURE_IM, 0},
                                     {"erfi(iy) is imaginary", false, MEASURE_RE, 0},
                                     {0}},
    COMPLEX_FUNCTION(erfi_zeros_set),
};
