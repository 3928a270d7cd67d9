/* The accuracy that the manual promises, against true values from Arb and the MPFR reference. */
#include "algorithms/tests/grading.h"
#include "reference/tests/support/draw.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <criterion/logging.h>
#include <float.h>
#include <math.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static void grade_each_part(LargestError *worst, const FaddeyevaAlg916Plan *plan, double x,
                            double y) {
    const Alg916Errors errors = grade_w(plan, x, y);
    keep_largest(worst, fmax(errors.re, errors.im), x, y);
}

static void expect_vectors(const char *path) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    LargestError worst = {0};
    Rows rows;
    for (rows_open(&rows, path); rows_next(&rows);) {
        const double x = rows.number[0];
        const double y = rows.number[1];
        const double V = rows.number[2];
        const double L = rows.number[3];
        const double complex w = alg916_at(&plan, x, y);
        if (y >= 0 || isinf(V) || isinf(L)) {
            keep_largest(&worst, relative_difference(creal(w), V), x, y);
            keep_largest(&worst, relative_difference(cimag(w), L), x, y);
        } else {
            const double scale = fmax(hypot(V, L), cabs(alg916_at(&plan, -x, -y)));
            keep_largest(&worst, hypot(creal(w) - V, cimag(w) - L) / scale, x, y);
        }
    }
    expect_within(&worst, 1e-13, path);
}

Test(alg916_accuracy, matches_arb) {
    expect_vectors("reference/tests/data/w.csv");
    expect_vectors("reference/tests/data/reported-w.csv");
}

Test(alg916_accuracy, on_the_grid_of_the_paper) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    LargestError worst = {0};
    for (int j = 0; j <= 70; j++) {
        for (int k = 0; k <= 20000; k += 1 + k / 8) { /* densest at small x, where L is hardest */
            grade_each_part(&worst, &plan, -200 + 400.0 * (20000 + k) / 40000,
                            pow(10, -20 + 24.0 * j / 70));
        }
    }
    expect_within(&worst, 2e-14, "grid");
}

Test(alg916_accuracy, above_the_axis) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    LargestError worst = {0};
    for (int i = 0; i < 1000; i++) {
        grade_each_part(&worst, &plan, draw_uniform(0, 9), draw_uniform(0, 9));
        grade_each_part(&worst, &plan, draw_log_uniform(1e-6, 1), draw_uniform(4, 5.5));
        grade_each_part(&worst, &plan, draw_log_uniform(1e-320, 1), draw_uniform(0, 10));
        grade_each_part(&worst, &plan, draw_uniform(0, 30), draw_log_uniform(1e-320, 1));
        grade_each_part(&worst, &plan, draw_log_uniform(1, 1e10), draw_log_uniform(1e-3, 1e10));
        grade_each_part(&worst, &plan, draw_magnitude(), draw_magnitude());
    }
    expect_within(&worst, 1e-13, "y >= 0");
}

Test(alg916_accuracy, on_both_sides_of_every_region_boundary) {
    const double xs[] = {0, DBL_MIN, 5e-4, 0.5, 1, 8, 26.6, 27.2, 27.3, 0x1p28, 1e15, DBL_MAX};
    const double ys[] = {0, DBL_MIN, 1e-20, 1, 5, 8, 0x1p28, 1e153, 1.35e154, DBL_MAX};
    const double towards[] = {0, DBL_MAX};
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    LargestError worst = {0};
    for (size_t i = 0; i < COUNT(xs); i++) {
        for (size_t j = 0; j < COUNT(ys); j++) {
            grade_each_part(&worst, &plan, xs[i], ys[j]);
            for (size_t side = 0; side < 4; side++) {
                grade_each_part(&worst, &plan, nextafter(xs[i], towards[side / 2]),
                                nextafter(ys[j], towards[side % 2]));
            }
        }
    }
    expect_within(&worst, 1e-13, "region boundaries");
}

Test(alg916_accuracy, v_on_the_real_axis_is_the_gaussian_at_every_tiny) {
    LargestError worst = {0};
    for (int i = 0; i < 1000; i++) {
        const FaddeyevaAlg916Plan plan = plan_for(draw_log_uniform(2e-17, 1e-4));
        const double x = i % 2 == 0 ? draw_uniform(0, 27.5) : draw_uniform(26.5, 27.5);
        keep_largest(&worst, grade_w(&plan, x, 0).re, x, 0);
    }
    expect_within(&worst, 1.5 * DBL_EPSILON, "V at y = 0");
}

static void grade_scaled(LargestError *worst, const FaddeyevaAlg916Plan *plan, double x, double y) {
    keep_largest(worst, grade_w(plan, x, y).scaled, x, y);
}

Test(alg916_accuracy, below_the_axis) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    LargestError worst = {0};
    for (int i = 0; i < 500; i++) {
        const double far = draw_log_uniform(8, 1e9);
        const double diagonal = draw_log_uniform(1, 9e153);
        grade_scaled(&worst, &plan, draw_uniform(-28, 28), -draw_uniform(0, 28));
        grade_scaled(&worst, &plan, draw_uniform(0, 30), -draw_log_uniform(1e-320, 1));
        grade_scaled(&worst, &plan, far, -sqrt(far * far + draw_uniform(-60, 720)));
        grade_scaled(&worst, &plan, diagonal, -diagonal);
    }
    expect_within(&worst, 1e-13, "y < 0");
}

Test(alg916_accuracy, l_keeps_its_value_where_v_overflows) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    LargestError worst = {0};
    for (int i = 0; i < 300; i++) {
        grade_each_part(&worst, &plan, draw_log_uniform(DBL_TRUE_MIN, 1e-3), -draw_uniform(26, 41));
    }
    grade_each_part(&worst, &plan, DBL_TRUE_MIN, -30.3);
    expect_within(&worst, 1e-13, "past overflow");
}

/* At large x the sums are a trapezoidal rule whose error is tiny itself, plus what
 * the stopping rule leaves out. Beyond x = 2^28 the limit (6) takes over. */
Test(alg916_accuracy, error_does_not_grow_with_x_at_any_tiny) {
    LargestError worst = {0};
    for (int i = 0; i < 3000; i++) {
        const FaddeyevaAlg916Plan plan = plan_for(draw_log_uniform(2e-17, 1e-4));
        const double x = draw_log_uniform(100, 1e17);
        const Alg916Errors errors = grade_w(&plan, x, 1);
        keep_largest(&worst, fmax(errors.re, errors.im) / (plan.tiny + 1e-15), x, 1);
    }
    expect_within(&worst, 1.5, "error over tiny + 1e-15 at large x");
}

/* L is worst next to the imaginary axis at y = 5, which the paper's grid does not visit. */
static void expect_at_tiny(double tiny, double limit_V, double limit_L) {
    const FaddeyevaAlg916Plan plan = plan_for(tiny);
    LargestError in_V = {0};
    LargestError in_L = {0};
    for (int i = 0; i < 3000; i++) {
        const double x = i % 2 == 0 ? draw_uniform(0, 3) : draw_log_uniform(1e-6, 1e3);
        const double y = i % 10 == 1 ? 5 : draw_uniform(0, 10);
        const Alg916Errors errors = grade_w(&plan, x, y);
        keep_largest(&in_V, errors.re, x, y);
        keep_largest(&in_L, errors.im, x, y);
    }
    cr_log_info("tiny = %g, a = %.3f", tiny, plan.a);
    expect_within(&in_V, limit_V, "V");
    expect_within(&in_L, limit_L, "L");
}

Test(alg916_accuracy, at_each_tiny_of_the_manual) {
    expect_at_tiny(FADDEYEVA_ALG916_TINY_MIN, 2e-15, 1e-13);
    expect_at_tiny(1e-12, 4e-12, 4e-10);
    expect_at_tiny(1e-8, 4e-8, 1e-6);
    expect_at_tiny(1e-4, 3e-4, 6e-3);
}
