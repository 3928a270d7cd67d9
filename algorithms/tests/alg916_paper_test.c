/* Algorithm 916 against the tables of its paper. */
#include "algorithms/libfaddeyeva/alg916/paths.h"
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/tests/grading.h"
#include "algorithms/tests/paper_tables.h"
#include "reference/tests/support/draw.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <string.h>

Test(alg916_paper, the_smallest_tiny_gives_one_half) {
    cr_expect_eq(plan_for(FADDEYEVA_ALG916_TINY_MIN).a, 0.5);
    cr_expect_eq(plan_for(0.06447 * DBL_EPSILON).a, 0.5);
}

Test(alg916_paper, table_1_relates_a_and_tiny) {
    cr_expect_float_eq(plan_for(2.48e-12).a, 0.6, 2e-4);
    cr_expect_float_eq(plan_for(3.58e-9).a, 0.7, 2e-4);
    cr_expect_float_eq(plan_for(4.01e-7).a, 0.8, 2e-4);
    cr_expect_float_eq(plan_for(1.02e-5).a, 0.9, 2e-4);
}

/* The printed values are themselves up to 6.7e-15 from the truth. */
Test(alg916_paper, table_2_values) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    LargestError worst = {0};
    Rows rows;
    for (rows_open(&rows, PAPER_TABLE_2); rows_next(&rows);) {
        const double x = rows.number[0];
        const double y = rows.number[1];
        const double complex w = alg916_at(&plan, x, y);
        keep_largest(&worst, relative_difference(creal(w), rows.number[TABLE_2_ALG916_V]), x, y);
        keep_largest(&worst, relative_difference(cimag(w), rows.number[TABLE_2_ALG916_L]), x, y);
    }
    cr_expect_eq(rows.count, 37);
    expect_within(&worst, 8e-15, "Table 2");
}

Test(alg916_paper, table_3_steps) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    Rows rows;
    for (rows_open(&rows, PAPER_TABLE_3); rows_next(&rows);) {
        const int steps = faddeyeva_alg916_steps(&plan, complex_of(rows.number[0], rows.number[1]));
        cr_expect_eq(steps, (int)rows.number[TABLE_3_MAX_TERMS], "%d steps at (%s, %s)", steps,
                     rows.text[0], rows.text[1]);
    }
    cr_expect_eq(rows.count, 32);
}

/* The largest differences on the paper's grid occur at x <= 2, so only that part is visited.
 * The table has two digits, of which some are cut and not rounded. */
Test(alg916_paper, table_4_errors) {
    const FaddeyevaAlg916Plan full = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    int compared = 0;
    Rows rows;
    for (rows_open(&rows, PAPER_TABLE_4); rows_next(&rows);) {
        /* The first row, "0.06447*eps", is what the others are compared with. Rows with tiny <
         * 1e-12 show the rounding errors of the authors' program, not the error of the method. */
        if (strstr(rows.text[0], "eps") != NULL || rows.number[0] < 1e-12) {
            continue;
        }
        compared++;
        const FaddeyevaAlg916Plan plan = plan_for(rows.number[0]);
        double delta_V = 0;
        double delta_L = 0;
        for (int j = 0; j <= 70; j++) {
            const double y = pow(10, -20 + 24.0 * j / 70);
            for (int k = 0; k <= 200; k++) {
                const double complex best = alg916_at(&full, k / 100.0, y);
                const double complex w = alg916_at(&plan, k / 100.0, y);
                delta_V = fmax(delta_V, relative_difference(creal(w), creal(best)));
                delta_L = fmax(delta_L, relative_difference(cimag(w), cimag(best)));
            }
        }
        cr_expect_float_eq(delta_V / rows.number[1], 1, 0.05, "V: %g at %g", delta_V, plan.tiny);
        cr_expect_float_eq(delta_L / rows.number[2], 1, 0.05, "L: %g at %g", delta_L, plan.tiny);
    }
    cr_expect_eq(compared, 8);
}

Test(alg916_paper, a_larger_tiny_takes_fewer_steps) {
    const FaddeyevaAlg916Plan full = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    const FaddeyevaAlg916Plan middle = plan_for(1e-8);
    const FaddeyevaAlg916Plan coarse = plan_for(1e-4);
    for (int i = 0; i < 5000; i++) {
        const double complex z =
            complex_of(draw_log_uniform(1e-3, 1e8), draw_log_uniform(1e-3, 1e8));
        const int most = faddeyeva_alg916_steps(&full, z);
        const int fewer = faddeyeva_alg916_steps(&middle, z);
        const int fewest = faddeyeva_alg916_steps(&coarse, z);
        cr_assert(0 < fewest && fewest < fewer && fewer < most && most < FADDEYEVA_ALG916_MAX_STEPS,
                  "%d, %d and %d steps at (%a, %a)", most, fewer, fewest, creal(z), cimag(z));
    }
}

Test(alg916_paper, the_limits_take_no_steps) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    cr_expect_eq(faddeyeva_alg916_steps(&plan, complex_of(0, 1)), 0);
    cr_expect_eq(faddeyeva_alg916_steps(&plan, complex_of(1e20, 1)), 0);
    cr_expect_eq(faddeyeva_alg916_steps(&plan, complex_of((double)NAN, 1)), 0);
}
