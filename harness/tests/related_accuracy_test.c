/* libfaddeyeva's related functions where a search would seldom look: each part beside the axes, the
 * diagonals, and extreme widths. RELATED_TEST_SCALE multiplies the number of complex points. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/tests/grading.h"
#include "harness/errors/measure.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LIMIT 1e-14

static long scaled_count(long count) {
    const char *const scale = getenv("RELATED_TEST_SCALE");
    const long factor = scale == NULL ? 1 : strtol(scale, NULL, 10);
    cr_assert(factor >= 1 && factor <= 1000000, "RELATED_TEST_SCALE must be from 1 to 1000000");
    return count * factor;
}

typedef struct {
    double re, im, modulus;
} RelatedErrors;

/* The modulus error is relative to the true modulus, or near a zero to an eighth of the terms that
 * cancel there. A NaN or infinity in error has an infinite one. */
static RelatedErrors grade_related(const FunctionSpec *related, double x, double y) {
    const double complex z = complex_of(x, y);
    double complex got = 0;
    related->function->library(
        &(LibraryRequest){related->parameters, &double_precision, ISA_BEST, 0}, 1, &z, &got);
    TrueValue truth;
    truth_compute(related, 1, &z, &truth);
    PointError error;
    measure_errors(related, function_spec_measures(related), 1, &z, &got, &truth, &error);
    if (error.status != POINT_GRADED) {
        return (RelatedErrors){HUGE_VAL, HUGE_VAL, HUGE_VAL};
    }
    return (RelatedErrors){error.rel[MEASURE_RE], error.rel[MEASURE_IM],
                           fmin(error.rel[MEASURE_MODULUS], 8 * error.rel[MEASURE_SCALED])};
}

static FunctionSpec named(const char *name) {
    FunctionSpec spec;
    Problem problem;
    cr_assert(function_spec_parse(name, &spec, &problem));
    return spec;
}

static bool is_among(const FunctionSpec *related, const char *names) {
    return strstr(names, short_text(" %s ", related->function->name).text) != NULL;
}

static void expect_within_limit(const FunctionSpec *related, const LargestError *worst,
                                const char *measure) {
    char what[64];
    snprintf(what, sizeof what, "%s, %s", related->function->name, measure);
    expect_within(worst, LIMIT, what);
}

/* Grades one point chosen at random from (+-a, +-b) and (+-b, +-a). */
static void grade_random_reflection(LargestError *worst, const FunctionSpec *related, double a,
                                    double b) {
    const bool exchange = draw_sign() < 0;
    const double x = draw_sign() * (exchange ? b : a);
    const double y = draw_sign() * (exchange ? a : b);
    keep_largest(worst, grade_related(related, x, y).modulus, x, y);
}

static void grade_in_box(LargestError *worst, const FunctionSpec *related, double width,
                         double height) {
    const double a = draw_uniform(0, width);
    grade_random_reflection(worst, related, a, draw_uniform(0, height));
}

/* Where y^2 - x^2 is between lo and hi. */
static void grade_by_diagonal(LargestError *worst, const FunctionSpec *related, double a, double lo,
                              double hi) {
    grade_random_reflection(worst, related, a, sqrt(fabs(a * a + draw_uniform(lo, hi))));
}

static void grade_bit_patterns(LargestError *worst, const FunctionSpec *related) {
    double a = 0;
    double b = 0;
    do {
        a = draw_magnitude();
        b = draw_magnitude();
    } while (isinf(2 * (a * b)));
    grade_random_reflection(worst, related, a, b);
}

static void expect_accurate_in_modulus(const FunctionSpec *related) {
    LargestError worst = {0};
    for (long i = scaled_count(100); i > 0; i--) {
        grade_in_box(&worst, related, 1.5, 1.5);
        grade_in_box(&worst, related, 4, 4);
        grade_in_box(&worst, related, 8, 1);
        grade_in_box(&worst, related, 8, 8);
        grade_in_box(&worst, related, 30, 30);
        const double radius = draw_log_uniform(1e-20, 1e20);
        grade_in_box(&worst, related, radius, radius);
        grade_by_diagonal(&worst, related, draw_log_uniform(1, 1e9), -25, 25);
        grade_by_diagonal(&worst, related, draw_log_uniform(1e-3, 1e6), 700, 750);
        const double on_diagonal = draw_log_uniform(1e-3, 9e153);
        grade_random_reflection(&worst, related, on_diagonal, on_diagonal);
        if (i % 2 == 0) {
            grade_bit_patterns(&worst, related);
        } else {
            grade_random_reflection(&worst, related, draw_log_uniform(1e-3, 40), 0);
        }
    }
    expect_within_limit(related, &worst, "modulus");
}

/* Beside an axis, but not where a part passes through zero: F'(x) does at x = 0.92, V does just
 * below the real axis, and Re erfc just right of the imaginary one. */
static void grade_parts(LargestError *worst, const FunctionSpec *related, bool by_real_axis,
                        double offset) {
    const double along = draw_sign() < 0 ? draw_uniform(0, 40) : draw_log_uniform(1e-3, 10);
    const bool has_dawson_derivative = is_among(related, " w-prime plasma-z-prime dawson ");
    if (by_real_axis && has_dawson_derivative && along > 0.8 && along < 1.05) {
        return;
    }
    double x = draw_sign() * (by_real_axis ? along : offset);
    double y = draw_sign() * (by_real_axis ? offset : along);
    if (by_real_axis && is_among(related, " w-prime plasma-z plasma-z-prime ")) {
        y = offset;
    } else if (!by_real_axis && is_among(related, " erfc erfcx ")) {
        x = is_among(related, " erfc ") ? -offset : offset;
    }
    const RelatedErrors errors = grade_related(related, x, y);
    keep_largest(worst, errors.re, x, y);
    keep_largest(worst, errors.im, x, y);
}

static void expect_accurate(const char *name) {
    const FunctionSpec spec = named(name);
    const FunctionSpec *const related = &spec;
    expect_accurate_in_modulus(related);
    LargestError worst = {0};
    for (long i = scaled_count(60); i > 0; i--) {
        grade_parts(&worst, related, true, draw_log_uniform(1e-20, 1e-2));
        grade_parts(&worst, related, false, draw_log_uniform(1e-20, 1e-2));
        grade_parts(&worst, related, i % 2 == 0,
                    draw_log_uniform(5e-324, i % 4 < 2 ? 1e-300 : 1e-20));
    }
    expect_within_limit(related, &worst, "each part beside the axes");
}

Test(related_accuracy, w_prime) {
    expect_accurate("w-prime");
}

Test(related_accuracy, erf) {
    expect_accurate("erf");
}

Test(related_accuracy, erfc) {
    expect_accurate("erfc");
}

Test(related_accuracy, erfcx) {
    expect_accurate("erfcx");
}

Test(related_accuracy, erfi) {
    expect_accurate("erfi");
}

Test(related_accuracy, dawson) {
    expect_accurate("dawson");
}

Test(related_accuracy, plasma_z) {
    expect_accurate("plasma-z");
}

Test(related_accuracy, plasma_z_prime) {
    expect_accurate("plasma-z-prime");
}

/* Here Re w' is barely above DBL_MIN, so the terms of its series would underflow unless scaled. */
Test(related_accuracy, w_prime_at_a_tiny_x) {
    const FunctionSpec w_prime = named("w-prime");
    cr_expect_leq(grade_related(&w_prime, 2.3e-306, 3.05).re, LIMIT);
}

static void grade_voigt(LargestError *worst, double x, double sigma, double gamma) {
    if (isfinite(x) && isfinite(gamma) && sigma > 0) {
        FunctionSpec profile = named("voigt-profile");
        profile.parameters[0] = sigma;
        const double error = grade_related(&profile, x, gamma).re;
        cr_expect(error <= LIMIT, "voigt(%.17g, %.17g, %.17g): %.3g", x, sigma, gamma, error);
        keep_largest(worst, error, x / sigma, gamma / sigma);
    }
}

Test(related_accuracy, voigt) {
    LargestError worst = {0};
    for (int i = 150; i > 0; i--) {
        const double sigma = i % 2 == 0 ? draw_log_uniform(1e-3, 1e3) : draw_magnitude();
        const double core = sigma * draw_uniform(-12, 12);
        const double tail = sigma * draw_uniform(-60, 60);
        const double wing = sigma * draw_log_uniform(1, 1e12);
        grade_voigt(&worst, core, sigma, sigma * draw_log_uniform(1e-20, 1e12));
        grade_voigt(&worst, wing, sigma, sigma * draw_log_uniform(1e-20, 1e12));
        grade_voigt(&worst, wing, sigma, draw_magnitude());
        grade_voigt(&worst, tail, sigma, 0);
        grade_voigt(&worst, tail, sigma, draw_log_uniform(5e-324, 1e-250));
        const double subnormal = draw_log_uniform(5e-324, DBL_MIN);
        grade_voigt(&worst, subnormal * draw_uniform(0, 60), subnormal, 0);
        grade_voigt(&worst, draw_log_uniform(5e-324, 1e-290), subnormal, 5e-324);
        const double x = draw_magnitude();
        const double gamma = draw_magnitude();
        grade_voigt(&worst, x, draw_magnitude(), gamma);
    }
    expect_within(&worst, LIMIT, "voigt, with x and gamma over sigma");
}
