/* Dawson's integral of a real argument. */
#include "harness/functions/common.h"

DEFINE_EXACT(family_dawson)
DEFINE_SCREEN(screen_real_dawson)
DEFINE_REAL_LIBRARY(dawson)

const Function real_dawson_function = {
    .name = "real-dawson",
    .definition = "Dawson's integral, F(x) = (sqrt(pi)/2) exp(-x^2) erfi(x)",
    .symbol = "F",
    .part_symbols = {"F"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .rules_at = real_rules,
    .symmetries = (const Symmetry[]){{"F is odd", .flips_x = true, .negates_re = true}, {0}},
    REAL_FUNCTION,
};
