/* The complementary error function. */
#include "harness/functions/common.h"
#include "harness/functions/zeros.h"

DEFINE_EXACT(family_erfc)
DEFINE_SCREEN(screen_erfc)
DEFINE_RELATED_LIBRARY(RELATED_ERFC)

/* The zeros are in the left half plane, where erfc(z) = 2 - erfc(-z). */
static double least_divisor(double complex z) {
    return creal(z) < 0 && is_among_zeros(z) ? 2 : 0;
}

/* In the right half plane erfc is a multiple of exp(-z^2), until that underflows. */
static double condition(const double *parameters, double complex z) {
    (void)parameters;
    const double x = creal(z);
    const double y = cimag(z);
    const bool is_multiple = x > 0 && (x - y) * (x + y) < 750;
    return is_multiple ? 1 + 2 * (x * x + y * y) : gaussian_condition(x, y);
}

static bool may_be_nan(double x, double y) {
    return fabs(y) != -x && phase_is_lost(x, -fabs(y));
}

const Function erfc_function = {
    .name = "erfc",
    .definition = "1 - erf(z)",
    .symbol = "erfc",
    .part_symbols = {"Re erfc", "Im erfc"},
    .exact = exact,
    .screen = screen,
    .library = library,
    .least_divisor = least_divisor,
    .condition = condition,
    .may_be_nan = may_be_nan,
    .symmetries =
        (const Symmetry[]){{"Conjugating z conjugates erfc", .flips_y = true, .negates_im = true},
                           {0}},
    .axis_rules = (const AxisRule[]){{"erfc(x) is real", true, MEASURE_IM, 0},
                                     {"Re erfc(iy) is 1", false, MEASURE_RE, 0},
                                     {0}},
    COMPLEX_FUNCTION(erfc_zeros_set),
};
