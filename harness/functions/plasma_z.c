/* The plasma dispersion function of Fried and Conte, Z(z) = i sqrt(pi) w(z). */
#include "harness/functions/common.h"
#include "harness/functions/w.h"
#include "harness/functions/zeros.h"

DEFINE_EXACT(family_plasma_z)
DEFINE_SCREEN(screen_plasma_z)
DEFINE_RELATED_LIBRARY(RELATED_PLASMA_Z)

/* Below the axis Z(z) = 2i sqrt(pi) exp(-z^2) - Z(-z), and |Z(-z)| <= sqrt(pi). */
static bool is_reflected(double complex z, double modulus) {
    return cimag(z) < 0 && modulus < 2 / M_2_SQRTPI;
}

const Function plasma_z_function = {
    .name = "plasma-z",
    .definition = "the plasma dispersion function, Z(z) = i sqrt(pi) w(z)",
    .symbol = "Z",
    .part_symbols = {"Re Z", "Im Z"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .is_reflected = is_reflected,
    .condition = w_condition,
    .may_be_nan = phase_is_lost,
    .symmetries = (const Symmetry[]){{"Changing the sign of x gives minus the conjugate of Z",
                                      .flips_x = true, .negates_re = true},
                                     {0}},
    .axis_rules = (const AxisRule[]){{"Z(iy) is imaginary", false, MEASURE_RE, 0},
                                     {"Im Z(x) is sqrt(pi) exp(-x^2)", true, MEASURE_IM, 1e-12},
                                     {0}},
    COMPLEX_FUNCTION(w_zeros_set),
};
