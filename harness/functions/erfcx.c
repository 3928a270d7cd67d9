/* The scaled complementary error function, erfcx(z) = exp(z^2) erfc(z) = w(iz). */
#include "harness/functions/common.h"
#include "harness/functions/zeros.h"

DEFINE_EXACT(family_erfcx)
DEFINE_SCREEN(screen_erfcx)
DEFINE_RELATED_LIBRARY(RELATED_ERFCX)

/* In the left half plane erfcx(z) = 2 exp(z^2) - erfcx(-z), and |erfcx(-z)| <= 1. */
static bool is_reflected(double complex z, double modulus) {
    return creal(z) < 0 && modulus < 1;
}

static double condition(const double *parameters, double complex z) {
    (void)parameters;
    return creal(z) < 0 ? gaussian_condition(cimag(z), creal(z)) : 1;
}

static bool may_be_nan(double x, double y) {
    return phase_is_lost(-y, x);
}

const Function erfcx_function = {
    .name = "erfcx",
    .definition = "exp(z^2) erfc(z)",
    .symbol = "erfcx",
    .part_symbols = {"Re erfcx", "Im erfcx"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .is_reflected = is_reflected,
    .condition = condition,
    .may_be_nan = may_be_nan,
    .symmetries =
        (const Symmetry[]){{"Conjugating z conjugates erfcx", .flips_y = true, .negates_im = true},
                           {0}},
    .axis_rules = (const AxisRule[]){{"erfcx(x) is real", true, MEASURE_IM, 0},
                                     {"Re erfcx(iy) is exp(-y^2)", false, MEASURE_RE, 1e-12},
                                     {0}},
    COMPLEX_FUNCTION(erfc_zeros_set),
};
