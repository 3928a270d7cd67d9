#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/report/paper_figures/slope.h"

#include <criterion/criterion.h>
#include <math.h>

Test(slope, on_the_real_axis_is_that_of_the_gaussian) {
    cr_expect_lt(slope_error(true_slope(6.25), -12.5 * exp(-6.25 * 6.25)), 1e-15);
}

/* At large x, V = y / (sqrt(pi) x^2) with a relative error of 3 / (2 x^2), and the paper's equation
 * (21) loses 2 log2(x) bits to cancellation. */
Test(slope, survives_the_cancellation_at_large_x) {
    for (int exponent = 30; exponent <= 120; exponent += 30) {
        const double x = ldexp(1.1, exponent);
        const double expected = -2e-20 / (sqrt(M_PI) * x * x * x);
        cr_expect_lt(slope_error(true_slope(complex_of(x, 1e-20)), expected), 1e-15);
    }
}

Test(slope, is_sampled_at_the_hundredths) {
    Slopes slopes = slopes_measure(&slope_windows[SLOPE_2]);
    cr_assert_eq(slopes.count, 41);
    cr_expect_eq(slopes.x[20], 6.3);
    cr_expect_eq(slopes.x[40], 6.5);
    slopes_free(&slopes);
}

Test(slope, that_is_nan_counts_as_wrong) {
    cr_expect(isinf(slope_error(nan(""), -1)));
}
