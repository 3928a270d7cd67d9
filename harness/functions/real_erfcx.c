/* erfcx of a real argument. */
#include "harness/functions/common.h"

DEFINE_EXACT(family_erfcx)
DEFINE_SCREEN(screen_real_erfcx)
DEFINE_REAL_LIBRARY(erfcx)

/* For x < 0 it grows like exp(x^2), until that overflows. */
static double condition(const double *parameters, double complex z) {
    (void)parameters;
    return creal(z) < 0 && creal(z) > -27 ? 1 + 2 * creal(z) * creal(z) : 1;
}

const Function real_erfcx_function = {
    .name = "real-erfcx",
    .definition = "exp(x^2) erfc(x)",
    .symbol = "erfcx",
    .part_symbols = {"erfcx"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .condition = condition,
    .rules_at = nonnegative_rules,
    .negative_rule = "erfcx is not negative",
    .symmetries = (const Symmetry[]){{0}},
    REAL_FUNCTION,
};
