/* What holds at every tiny: symmetries, signs and special values. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/tests/grading.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>

static FaddeyevaAlg916Plan draw_plan(void) {
    return plan_for(draw_sign() > 0 ? FADDEYEVA_ALG916_TINY_MIN : draw_log_uniform(2e-17, 1e-4));
}

static double draw_coordinate(void) {
    if (draw_sign() > 0) {
        return draw_uniform(0, 10);
    }
    return draw_sign() > 0 ? draw_log_uniform(1e-25, 1e10) : draw_magnitude();
}

Test(alg916_properties, changing_the_sign_of_x_conjugates) {
    for (int i = 0; i < 20000; i++) {
        const FaddeyevaAlg916Plan plan = draw_plan();
        const double x = i % 10 == 0 ? 0 : draw_coordinate();
        const double y = draw_sign() * draw_coordinate();
        if (!same_number(alg916_at(&plan, -x, y), conj(alg916_at(&plan, x, y)))) {
            cr_assert_fail("at (%a, %a), tiny = %a", x, y, plan.tiny);
        }
    }
}

Test(alg916_properties, no_part_is_negative_in_the_first_quadrant) {
    for (int i = 0; i < 100000; i++) {
        const FaddeyevaAlg916Plan plan = draw_plan();
        const double x = draw_coordinate();
        const double y = i % 10 == 0 ? 0 : draw_coordinate();
        const double complex w = alg916_at(&plan, x, y);
        if (signbit(creal(w)) || signbit(cimag(w)) || !isfinite(cabs(w))) {
            cr_assert_fail("at (%a, %a), tiny = %a", x, y, plan.tiny);
        }
    }
}

/* The true L is a small multiple of 5e-324 here, and the terms of (14) that cancel to give it are
 * larger. */
Test(alg916_properties, l_is_not_negative_at_subnormal_x) {
    for (int i = 0; i < 20000; i++) {
        const FaddeyevaAlg916Plan plan = draw_plan();
        const double x = (1 + i % 16) * DBL_TRUE_MIN;
        const double y = draw_uniform(0, 6);
        if (signbit(cimag(alg916_at(&plan, x, y)))) {
            cr_assert_fail("at (%a, %a), tiny = %a", x, y, plan.tiny);
        }
    }
}

Test(alg916_properties, the_axes) {
    for (int i = 0; i < 2000; i++) {
        const FaddeyevaAlg916Plan plan = draw_plan();
        const double t = draw_sign() * draw_coordinate();
        const double complex imaginary_axis = alg916_at(&plan, 0, t);
        cr_assert(same_number(imaginary_axis, complex_of(fabs(creal(imaginary_axis)), 0)),
                  "w(%a i) is not real and positive", t);
        cr_assert(same_number(alg916_at(&plan, t, -0.0), alg916_at(&plan, t, 0)),
                  "y = -0 differs from y = 0 at x = %a", t);
    }
}

/* The reflection (20): w(z) + w(-z) = 2 exp(-z^2). The argument of cexp is rounded, which costs
 * about |z|^2 ulp, so x and y are kept below 4. */
Test(alg916_properties, reflection) {
    LargestError worst = {0};
    for (int i = 0; i < 5000; i++) {
        const FaddeyevaAlg916Plan plan = draw_plan();
        const double x = draw_uniform(-4, 4);
        const double y = draw_uniform(0, 4);
        const double complex z = complex_of(x, y);
        const double complex above = alg916_at(&plan, x, y);
        const double complex gaussian = 2 * cexp(-z * z);
        const double complex mismatch = above + alg916_at(&plan, -x, -y) - gaussian;
        keep_largest(&worst, cabs(mismatch) / (cabs(above) + cabs(gaussian)), x, y);
    }
    expect_within(&worst, 1e-14, "reflection");
}

Test(alg916_properties, special_values) {
    const double inf = HUGE_VAL;
    const double unknown = (double)NAN;
    const struct {
        double x, y, V, L;
    } cases[] = {
        {0, 0, 1, 0},
        {0, -0.0, 1, 0},
        {inf, 0, 0, 0},
        {inf, 1, 0, 0},
        {inf, -DBL_MAX, 0, 0},
        {0, inf, 0, 0},
        {1, inf, 0, 0},
        {inf, inf, 0, 0},
        {0, -inf, inf, 0},
        {0, -DBL_MAX, inf, 0},
        {DBL_TRUE_MIN, -inf, unknown, unknown},
        {inf, -inf, unknown, unknown},
        {0, unknown, unknown, 0},
        {1, unknown, unknown, unknown},
        {inf, unknown, unknown, unknown},
        {unknown, 0, unknown, unknown},
        {unknown, inf, unknown, unknown},
        {unknown, -inf, unknown, unknown},
        {unknown, unknown, unknown, unknown},
        {1e200, -1e200, unknown, unknown},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const FaddeyevaAlg916Plan plan = draw_plan();
        const double complex expected = complex_of(cases[i].V, cases[i].L);
        cr_expect(same_number(alg916_at(&plan, cases[i].x, cases[i].y), expected) &&
                      same_number(alg916_at(&plan, -cases[i].x, cases[i].y), conj(expected)),
                  "at (+-%g, %g)", cases[i].x, cases[i].y);
    }
}

Test(alg916_properties, nan_comes_only_with_a_lost_phase) {
    for (int i = 0; i < 50000; i++) {
        const FaddeyevaAlg916Plan plan = draw_plan();
        const double x = draw_magnitude();
        const double y = i % 10 == 0 ? -x : -draw_coordinate();
        const double complex w = alg916_at(&plan, x, y);
        const FaddeyevaAlg916Partials partials = partials_at(&plan, x, y);
        const bool any_nan =
            isnan(creal(w)) || isnan(cimag(w)) || isnan(partials.dV_dx) || isnan(partials.dV_dy);
        if (any_nan != (y <= -x && -y * x > DBL_MAX / 2)) {
            cr_assert_fail("at (%a, %a)", x, y);
        }
    }
}
