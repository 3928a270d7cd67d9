/* The methods that are quadratures, where there are no outputs of an original code. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/tests/paper_tables.h"
#include "algorithms/tests/prepared_method.h"
#include "reference/tests/support/draw.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <float.h>
#include <gsl/gsl_errno.h>
#include <math.h>

/* One node is 0, of weight sqrt(pi). Two are +-1/sqrt(2), with half that weight each. */
Test(gauss_hermite, one_and_two_nodes_are_the_closed_forms) {
    const double complex z = complex_of(3, 2);
    const double complex i_over_root_pi = complex_of(0, 1 / sqrt(M_PI));
    cr_expect_lt(cabs(method_value("gauss-hermite", "n=1", 3, 2) - i_over_root_pi / z), 2e-16);
    cr_expect_lt(
        cabs(method_value("gauss-hermite", "n=2", 3, 2) - i_over_root_pi * z / (z * z - 0.5)),
        2e-16);
}

/* Against Arb's values, relative to |w|, for least_y <= y and |z| < 1e100. */
static void expect_true_values(const char *method, const char *parameters, double least_y,
                               double limit) {
    PreparedMethod prepared = prepared_open(method, parameters);
    int compared = 0;
    Rows rows;
    for (rows_open(&rows, "reference/tests/data/w.csv"); rows_next(&rows);) {
        const double x = rows.number[0];
        const double y = rows.number[1];
        const double complex w = complex_of(rows.number[2], rows.number[3]);
        if (y >= least_y && hypot(x, y) < 1e100) {
            const double error = cabs(prepared_at(&prepared, x, y) - w) / cabs(w);
            cr_expect(error < limit, "%s is off by %.2g at (%g, %g)", prepared.label, error, x, y);
            compared++;
        }
    }
    cr_expect_gt(compared, 50);
    prepared_close(&prepared);
}

Test(gauss_hermite, long_rules_converge_away_from_the_axis) {
    expect_true_values("gauss-hermite", "n=201", 1, 1e-13);
    expect_true_values("gauss-hermite", "n=4096", 1, 1e-13);
}

/* The error of the rule falls as exp(-pi n). The limit for n = 11 is the stated accuracy. */
Test(trapezoid, the_error_falls_with_n) {
    expect_true_values("trapezoid", "n=1", 0, exp(-M_PI));
    expect_true_values("trapezoid", "n=5", 0, exp(-5 * M_PI));
    expect_true_values("trapezoid", "n=11", 0, 2e-15);
    expect_true_values("trapezoid", "n=100", 0, 1e-14);
}

/* Up to y = 100 the limit is that of rounding x^2 in exp(-x^2). Beyond, it is the quadrature's. */
Test(zaghloul2007, v_is_the_true_value) {
    PreparedMethod prepared = prepared_open("zaghloul2007", "");
    int compared = 0;
    Rows rows;
    for (rows_open(&rows, "reference/tests/data/w.csv"); rows_next(&rows);) {
        const double x = rows.number[0];
        const double y = rows.number[1];
        const double v = rows.number[2];
        if (prepared_covers(&prepared, x, y)) {
            const double error = fabs(creal(prepared_at(&prepared, x, y)) - v) / fmax(v, DBL_MIN);
            cr_expect(error < (y <= 100 ? 1e-13 : 1e-9), "off by %.2g at (%g, %g)", error, x, y);
            compared++;
        }
    }
    cr_expect_gt(compared, 300);
    prepared_close(&prepared);
}

/* The printed values are within 6.7e-15 of the truth, and the integral within 3.5e-14. */
Test(zaghloul2007, table_2_is_reproduced) {
    Rows rows;
    for (rows_open(&rows, PAPER_TABLE_2); rows_next(&rows);) {
        const double v = creal(method_value("zaghloul2007", "", rows.number[0], rows.number[1]));
        cr_expect_float_eq(v / rows.number[TABLE_2_ALG916_V], 1, 1e-13, "at (%s, %s)", rows.text[0],
                           rows.text[1]);
    }
}

static int errors_seen;

static void count_error(const char *reason, const char *file, int line, int status) {
    (void)reason;
    (void)file;
    (void)line;
    (void)status;
    errors_seen++;
}

/* At some of these points QAWO misses its tolerance, which it reports as an error. */
Test(zaghloul2007, threads_agree_and_only_its_own_gsl_errors_are_silenced) {
    enum { POINTS = 2000 };
    double complex z[POINTS];
    double complex w[POINTS];
    for (int i = 0; i < POINTS; i++) {
        const double x = draw_uniform(0, 10);
        z[i] = complex_of(x, draw_log_uniform(1, 1e8));
    }
    gsl_set_error_handler(count_error);
    PreparedMethod prepared = prepared_open("zaghloul2007", "");
#pragma omp parallel for num_threads(4)
    for (int i = 0; i < POINTS; i++) {
        w[i] = prepared_at(&prepared, creal(z[i]), cimag(z[i]));
    }
    for (int i = 0; i < POINTS; i++) {
        cr_assert_eq(creal(w[i]), creal(prepared_at(&prepared, creal(z[i]), cimag(z[i]))));
    }
    cr_expect_eq(errors_seen, 0);
    gsl_error("another caller's", __FILE__, __LINE__, GSL_EDOM);
    cr_expect_eq(errors_seen, 1);
    prepared_close(&prepared);
}
