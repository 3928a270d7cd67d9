/* The derivative of the plasma dispersion function. */
#include "harness/functions/common.h"
#include "harness/functions/w.h"
#include "harness/functions/zeros.h"

DEFINE_EXACT(family_plasma_z_prime)
DEFINE_SCREEN(screen_plasma_z_prime)
DEFINE_RELATED_LIBRARY(RELATED_PLASMA_Z_PRIME)

/* Below the axis Z'(z) = Z'(-z) - 4i sqrt(pi) z exp(-z^2), and |Z'(-z)| <= 2. */
static bool is_reflected(double complex z, double modulus) {
    return cimag(z) < 0 && modulus < 2;
}

const Function plasma_z_prime_function = {
    .name = "plasma-z-prime",
    .definition = "Z'(z) = -2 (1 + z Z(z))",
    .symbol = "Z'",
    .part_symbols = {"Re Z'", "Im Z'"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .is_reflected = is_reflected,
    .condition = w_condition,
    .may_be_nan = phase_is_lost,
    .symmetries =
        (const Symmetry[]){
            {"Changing the sign of x conjugates Z'", .flips_x = true, .negates_im = true}, {0}},
    .axis_rules = (const AxisRule[]){{"Z'(iy) is real", false, MEASURE_IM, 0}, {0}},
    COMPLEX_FUNCTION(w_prime_zeros_set),
};
