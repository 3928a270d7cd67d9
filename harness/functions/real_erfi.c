/* erfi of a real argument. */
#include "harness/functions/common.h"

DEFINE_EXACT(family_erfi)
DEFINE_SCREEN(screen_real_erfi)
DEFINE_REAL_LIBRARY(erfi)

/* It grows like exp(x^2), until that overflows. */
static double condition(const double *parameters, double complex z) {
    (void)parameters;
    return fabs(creal(z)) < 27 ? 1 + 2 * creal(z) * creal(z) : 1;
}

const Function real_erfi_function = {
    .name = "real-erfi",
    .definition = "-i erf(ix)",
    .symbol = "erfi",
    .part_symbols = {"erfi"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .condition = condition,
    .rules_at = real_rules,
    .symmetries = (const Symmetry[]){{"erfi is odd", .flips_x = true, .negates_re = true}, {0}},
    REAL_FUNCTION,
};
