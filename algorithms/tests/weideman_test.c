/* Weideman's series at values of n for which there are no outputs of the original code. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/tests/prepared_method.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <math.h>

/* With N = 1 the only other sample is at cos(pi/2) = 0, so a_1 = f(0)/4 = L^2/4. */
Test(weideman, one_term_is_the_closed_form) {
    const double scale = pow(2, -0.25);
    const double complex d = complex_of(scale + 2, -3);
    const double complex expected = scale * scale / (2.0 * d * d) + 1 / sqrt(M_PI) / d;
    PreparedMethod prepared = prepared_open("weideman", "n=1");
    cr_expect(cabs(prepared_at(&prepared, 3, 2) - expected) < 1e-15 * cabs(expected));
    prepared_close(&prepared);
}

static void expect_true_values(const char *parameters) {
    PreparedMethod prepared = prepared_open("weideman", parameters);
    Rows rows;
    for (rows_open(&rows, "reference/tests/data/w.csv"); rows_next(&rows);) {
        const double x = rows.number[0];
        const double y = rows.number[1];
        const double complex w = complex_of(rows.number[2], rows.number[3]);
        if (prepared_covers(&prepared, x, y)) {
            const double error = cabs(prepared_at(&prepared, x, y) - w) / cabs(w);
            cr_expect(error < 1e-13, "%s is off by %.2g at (%g, %g)", prepared.label, error, x, y);
        }
    }
    prepared_close(&prepared);
}

Test(weideman, long_series_converge_to_w) {
    expect_true_values("n=41");
    expect_true_values("n=1000");
    expect_true_values("n=4096");
}
