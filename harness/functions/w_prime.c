/* The derivative of w, w'(z) = 2i/sqrt(pi) - 2z w(z) = dV/dx - i dV/dy. */
#include "algorithms/libfaddeyeva/alg916/derivative.h"
#include "harness/functions/common.h"
#include "harness/functions/w.h"
#include "harness/functions/zeros.h"

DEFINE_EXACT(family_w_prime)
DEFINE_SCREEN(screen_w_prime)
DEFINE_RELATED_LIBRARY(RELATED_W_PRIME)

/* Below the axis w'(z) = w'(-z) - 4z exp(-z^2), and |w'(-z)| <= 2/sqrt(pi). */
static bool is_reflected(double complex z, double modulus) {
    return cimag(z) < 0 && modulus < M_2_SQRTPI;
}

/* Equations (21) to (23) of Zaghloul and Ali. */
static double complex value_from_w(const double *parameters, double complex z, double complex w) {
    (void)parameters;
    return faddeyeva_derivative_by_equations(creal(z), cimag(z), w);
}

const Function w_prime_function = {
    .name = "w-prime",
    .definition = "w'(z) = 2i/sqrt(pi) - 2z w(z)",
    .symbol = "w'",
    .part_symbols = {"Re w'", "Im w'"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .is_reflected = is_reflected,
    .condition = w_condition,
    .may_be_nan = phase_is_lost,
    .from_w = &(const FromW){.needs = MEASURES_PARTS, .value = value_from_w},
    .symmetries = (const Symmetry[]){{"Changing the sign of x gives minus the conjugate of w'",
                                      .flips_x = true, .negates_re = true},
                                     {0}},
    .axis_rules = (const AxisRule[]){{"w'(iy) is imaginary", false, MEASURE_RE, 0}, {0}},
    COMPLEX_FUNCTION(w_prime_zeros_set),
};
