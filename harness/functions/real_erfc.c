/* erfc of a real argument. */
#include "harness/functions/common.h"

DEFINE_EXACT(family_erfc)
DEFINE_SCREEN(screen_real_erfc)
DEFINE_LIBRARY(faddeyeva_erfc)

/* For x > 0 it is a multiple of exp(-x^2), until that underflows. */
static double condition(const double *parameters, double complex z) {
    (void)parameters;
    return creal(z) > 0 && creal(z) < 28 ? 1 + 2 * creal(z) * creal(z) : 1;
}

const Function real_erfc_function = {
    .name = "real-erfc",
    .definition = "erfc(x)",
    .symbol = "erfc",
    .part_symbols = {"erfc"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .condition = condition,
    .rules_at = nonnegative_rules,
    .negative_rule = "erfc is not negative",
    .symmetries = (const Symmetry[]){{0}},
    REAL_FUNCTION,
};
