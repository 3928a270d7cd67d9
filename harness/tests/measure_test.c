/* The definition of error, with answers worked out by hand. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/errors/measure.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>

static PointError measure_error(double complex z, double complex got, const TrueValue *truth) {
    PointError error;
    measure_errors(&default_function, MEASURES_ALL, 1, &z, &got, truth, &error);
    return error;
}

static PointError against(double complex got, TrueValue truth) {
    return measure_error(complex_of(1, 1), got, &truth);
}

static PointError at(double x, double y, double re, double im) {
    const double complex z = complex_of(x, y);
    TrueValue truth;
    truth_compute(&default_function, 1, &z, &truth);
    return measure_error(z, complex_of(re, im), &truth);
}

static bool is_near(double value, double expected) {
    return fabs(value - expected) <= 1e-7 * fabs(expected);
}

Test(measure, parts_and_modulus) {
    const PointError error = against(complex_of(3 + 0x1p-50, 4), truth_of_double(complex_of(3, 4)));
    cr_expect_eq(error.status, POINT_GRADED);
    cr_expect_eq(error.rel[MEASURE_RE], 0x1p-50 / 3);
    cr_expect_eq(error.ulp[MEASURE_RE], 2);
    cr_expect_eq(error.rel[MEASURE_IM], 0);
    cr_expect_eq(error.rel[MEASURE_MODULUS], 0x1p-50 / 5);
    cr_expect_eq(error.rel[MEASURE_SCALED], 0x1p-50 / 5);
    cr_expect_eq(error.ulp[MEASURE_SCALED], 0.8);
}

Test(measure, the_true_value_is_not_rounded_first) {
    const PointError error = against(1.5, (TrueValue){.re = {1.5, 0x1p-54, 0}});
    cr_expect_eq(error.ulp[MEASURE_RE], 0.25);
}

Test(measure, the_spacing_is_that_at_the_true_value) {
    cr_expect_eq(against(1, (TrueValue){.re = {1, -0x1p-55, 0}}).ulp[MEASURE_RE], 0.25);
    cr_expect_eq(against(-1, (TrueValue){.re = {-1, -0x1p-55, 0}}).ulp[MEASURE_RE], 0.125);
    /* V(0) is 1, but V(1e-200) is just under it, where the doubles are 2^-53 apart. */
    cr_expect_eq(at(0, 0, 1 - 0x1p-53, 0).ulp[MEASURE_RE], 0.5);
    cr_expect_eq(at(1e-200, 0, 1 - 0x1p-53, 0).ulp[MEASURE_RE], 1);
}

Test(measure, floors_apply_to_zero_and_subnormals) {
    const PointError zero = against(complex_of(1, 3 * DBL_TRUE_MIN), truth_of_double(1));
    cr_expect_eq(zero.ulp[MEASURE_IM], 3);
    cr_expect_eq(zero.rel[MEASURE_IM], 3 * DBL_EPSILON);
    /* L(x) = 2x / sqrt(pi) for tiny x, which no subnormal can hold exactly. */
    const PointError tiny = at(DBL_TRUE_MIN, 0, 1, DBL_TRUE_MIN);
    cr_expect(is_near(tiny.ulp[MEASURE_IM], M_2_SQRTPI - 1));
    /* w(iy) = 1 / (sqrt(pi) y) for huge y. */
    const PointError lost = at(0, 0x1p1023, 0, 0);
    cr_expect(is_near(lost.rel[MEASURE_MODULUS], M_2_SQRTPI / 4));
}

Test(measure, errors_too_large_for_a_double_stop_at_the_largest) {
    const PointError error = at(100, 0, 1e300, 0);
    cr_expect_eq(error.rel[MEASURE_RE], DBL_MAX);
    cr_expect_eq(error.ulp[MEASURE_RE], DBL_MAX);
    const PointError large = at(27, 0, 1e300, 0);
    cr_expect(fabs(large.rel[MEASURE_MODULUS] / (1e300 * 27 * sqrt(M_PI)) - 1) < 1e-3);
}

Test(measure, scaled_divides_by_the_larger_of_w_and_its_mirror) {
    TrueValue truth = truth_of_double(0x1p-20);
    truth.least_divisor = 0.25;
    const PointError error = measure_error(complex_of(2, -1), 0x1p-20 + 0x1p-40, &truth);
    cr_expect_eq(error.rel[MEASURE_MODULUS], 0x1p-20);
    cr_expect_eq(error.rel[MEASURE_SCALED], 0x1p-38);
}

Test(measure, at_a_zero_of_w_the_mirror_is_twice_the_gaussian) {
    /* The first zero, from Abramowitz and Stegun's Table 7.10. */
    const double complex z = complex_of(1.99146684, -1.35481013);
    TrueValue truth;
    truth_compute(&default_function, 1, &z, &truth);
    cr_expect(is_near(truth.least_divisor, 2 * cabs(cexp(-z * z))));
}

Test(measure, only_the_right_infinity_is_right) {
    cr_expect_eq(at(0, -30, HUGE_VAL, 0).status, POINT_GRADED);
    cr_expect_eq(at(0, -30, HUGE_VAL, 0).rel[MEASURE_SCALED], 0);
    cr_expect_eq(at(0, -30, -HUGE_VAL, 0).status, POINT_NONFINITE);
    cr_expect_eq(at(0, -30, HUGE_VAL, nan("")).status, POINT_NONFINITE);
    cr_expect_eq(at(0, -26, HUGE_VAL, 0).status, POINT_NONFINITE);
    cr_expect_eq(at(0, -30, DBL_MAX, 0).rel[MEASURE_SCALED], 1);
    cr_expect_eq(at(0, -1e200, DBL_MAX, 0).rel[MEASURE_SCALED], 1);
    cr_expect_eq(at(0, -1e200, HUGE_VAL, 0).rel[MEASURE_SCALED], 0);
}

Test(measure, a_true_nan_is_not_graded) {
    cr_expect_eq(at(nan(""), 1, nan(""), nan("")).status, POINT_UNDEFINED);
    cr_expect_eq(at(0, nan(""), nan(""), 0).status, POINT_UNDEFINED);
    cr_expect_eq(at(0, nan(""), nan(""), nan("")).status, POINT_NONFINITE);
}

Test(measure, negative_v_counts_only_above_the_axis) {
    cr_expect(at(4, 0, -1e-9, 0).negative);
    cr_expect(at(4, -0.0, -1e-9, 0).negative);
    cr_expect(!at(4, -1, -1e-9, 0).negative);
    cr_expect(!at(40, 0, -0.0, 0).negative);
}

Test(measure, a_subnormal_true_value_is_rounded_once) {
    const double two_and_a_half = 2.5 * 0x1p-946;
    cr_expect_eq(truth_rounded(&(TruePart){two_and_a_half, 0x1p-1020, -128}), 3 * DBL_TRUE_MIN);
    cr_expect_eq(truth_rounded(&(TruePart){two_and_a_half, -0x1p-1020, -128}), 2 * DBL_TRUE_MIN);
}

Test(measure, correct_rounding_of_two_subnormal_parts_is_within_half_an_ulp) {
    /* Each part is 2.5 times the least subnormal, and is rounded down to 2. */
    const TruePart part = {2.5 * 0x1p-946, 0, -128};
    const PointError error =
        against(complex_of(2 * DBL_TRUE_MIN, 2 * DBL_TRUE_MIN), (TrueValue){part, part, 0});
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        cr_expect_eq(error.ulp[measure], 0.5);
    }
}

Test(measure, the_ratio_of_the_parts_is_kept_however_far_w_overflows) {
    /* L / V = tan(2x|y|), so a result of (inf, 0) is off by sin(2x|y|) of the modulus. */
    static const double points[][2] = {{0x1p-300, -900},    {0x1p-300, -27000},
                                       {0x1p-300, -28000},  {0x1p-300, -1e10},
                                       {0x1p-1000, -1e200}, {0x1p-1001, -0x1p1000}};
    for (size_t i = 0; i < sizeof points / sizeof points[0]; i++) {
        const double x = points[i][0];
        const double y = points[i][1];
        cr_expect(is_near(at(x, y, HUGE_VAL, 0).rel[MEASURE_SCALED], sin(-2 * x * y)), "y = %g", y);
    }
}

Test(measure, a_distance_beyond_the_largest_double_still_gives_its_ratio) {
    /* w(-24i) = 2 exp(576), to 250 digits. */
    const PointError error = at(0, -24, DBL_MAX, DBL_MAX);
    cr_expect(is_near(error.rel[MEASURE_MODULUS], DBL_MAX / (2 * exp(576)) * M_SQRT2));
    cr_expect_eq(error.rel[MEASURE_SCALED], error.rel[MEASURE_MODULUS]);
}
