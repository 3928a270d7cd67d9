/* The partial derivatives (21)-(23). The manual's figures for them are printed by --verbose. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/tests/grading.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <math.h>

Test(alg916_partials, match_central_differences_in_every_quadrant) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    const double h = 0x1p-18;
    LargestError worst = {0};
    for (int i = 0; i < 2000; i++) {
        const double x = draw_uniform(-10, 10);
        const double y = draw_uniform(-5, 10);
        const FaddeyevaAlg916Partials partials = partials_at(&plan, x, y);
        const double complex in_x = alg916_at(&plan, x + h, y) - alg916_at(&plan, x - h, y);
        const double complex in_y = alg916_at(&plan, x, y + h) - alg916_at(&plan, x, y - h);
        const double mismatch = cabs(in_x - 2 * h * complex_of(partials.dV_dx, partials.dL_dx)) +
                                cabs(in_y - 2 * h * complex_of(partials.dV_dy, partials.dL_dy));
        keep_largest(&worst, mismatch / cabs(in_x), x, y);
    }
    expect_within(&worst, 1e-7, "central differences");
}

/* dL/dx passes through zero along a curve that tends to the diagonal, so it is graded as a part
 * of w'. dV/dx has no zero for x > 0 and y >= 0, and is graded on its own. */
typedef struct {
    LargestError dV_dx, whole;
} DerivativeErrors;

static void grade_point(DerivativeErrors *worst, const FaddeyevaAlg916Plan *plan, double x,
                        double y) {
    const Alg916Errors errors = grade_derivative(plan, x, y);
    keep_largest(&worst->dV_dx, errors.re, x, y);
    keep_largest(&worst->whole, errors.scaled, x, y);
}

/* For x < 7 and y < 3 the derivatives come from (21)-(23); elsewhere from faddeyeva_w_prime. */
static DerivativeErrors by_equations(double tiny) {
    const FaddeyevaAlg916Plan plan = plan_for(tiny);
    DerivativeErrors worst = {0};
    for (int i = 0; i < 1000; i++) {
        grade_point(&worst, &plan, draw_uniform(0, 7), draw_uniform(0, 3));
        grade_point(&worst, &plan, draw_uniform(0, 7), draw_log_uniform(1e-25, 1));
        grade_point(&worst, &plan, draw_log_uniform(1e-10, 1), draw_uniform(0, 3));
    }
    return worst;
}

Test(alg916_partials, by_equations) {
    const DerivativeErrors worst = by_equations(FADDEYEVA_ALG916_TINY_MIN);
    expect_within(&worst.dV_dx, 3e-13, "inside, dV/dx");
    expect_within(&worst.whole, 3e-13, "inside, w'");
}

Test(alg916_partials, by_equations_at_a_larger_tiny) {
    const DerivativeErrors worst = by_equations(1e-8);
    expect_within(&worst.dV_dx, 1e-5, "inside, tiny = 1e-8, dV/dx");
    expect_within(&worst.whole, 1e-5, "inside, tiny = 1e-8, w'");
}

Test(alg916_partials, by_w_prime_at_any_tiny) {
    DerivativeErrors worst = {0};
    for (int i = 0; i < 500; i++) {
        const FaddeyevaAlg916Plan plan = plan_for(draw_log_uniform(2e-17, 1e-4));
        grade_point(&worst, &plan, 7, draw_uniform(0, 3));
        grade_point(&worst, &plan, draw_uniform(0, 7), 3);
        grade_point(&worst, &plan, draw_uniform(7, 30), draw_log_uniform(1e-320, 3));
        grade_point(&worst, &plan, draw_log_uniform(1e-3, 1e10), draw_log_uniform(3, 1e10));
        grade_point(&worst, &plan, 7 + draw_magnitude(), draw_magnitude());
    }
    expect_within(&worst.dV_dx, 2e-14, "outside, dV/dx");
    expect_within(&worst.whole, 2e-15, "outside, w'");
}

Test(alg916_partials, below_the_axis) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    DerivativeErrors worst = {0};
    for (int i = 0; i < 500; i++) {
        const double far = draw_log_uniform(8, 1e9);
        grade_point(&worst, &plan, draw_uniform(-8, 8), -draw_uniform(0, 4));
        grade_point(&worst, &plan, draw_uniform(-28, 28), -draw_uniform(0, 28));
        grade_point(&worst, &plan, far, -sqrt(far * far + draw_uniform(-60, 600)));
    }
    expect_within(&worst.whole, 3e-13, "y < 0, w'");
}

Test(alg916_partials, special_values) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    const FaddeyevaAlg916Partials origin = partials_at(&plan, 0, 0);
    const FaddeyevaAlg916Partials far = partials_at(&plan, HUGE_VAL, 1);
    const FaddeyevaAlg916Partials bottom = partials_at(&plan, 0, -HUGE_VAL);
    const FaddeyevaAlg916Partials unknown = partials_at(&plan, (double)NAN, 1);
    cr_expect(origin.dV_dx == 0 && origin.dL_dx == M_2_SQRTPI);
    cr_expect(far.dV_dx == 0 && far.dV_dy == 0);
    cr_expect(bottom.dV_dx == 0 && bottom.dV_dy == -HUGE_VAL);
    cr_expect(isnan(unknown.dV_dx) && isnan(unknown.dV_dy));
}
