/* erf of a real argument. */
#include "harness/functions/common.h"

DEFINE_EXACT(family_erf)
DEFINE_SCREEN(screen_real_erf)
DEFINE_LIBRARY(faddeyeva_erf)

const Function real_erf_function = {
    .name = "real-erf",
    .definition = "erf(x)",
    .symbol = "erf",
    .part_symbols = {"erf"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .rules_at = real_rules,
    .symmetries = (const Symmetry[]){{"erf is odd", .flips_x = true, .negates_re = true}, {0}},
    REAL_FUNCTION,
};
