/* The functions related to w against the reference. --verbose prints the manual's figures. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/tests/grading.h"
#include "algorithms/tests/related_truth.h"
#include "reference/tests/support/draw.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <string.h>

#define LIMIT 1e-14

static void expect_within_limit(const RelatedFunction *related, const LargestError *worst,
                                const char *measure) {
    char what[64];
    snprintf(what, sizeof what, "%s, %s", related->name, measure);
    expect_within(worst, LIMIT, what);
}

/* Grades one point chosen at random from (+-a, +-b) and (+-b, +-a). */
static void grade_random_reflection(LargestError *worst, const RelatedFunction *related, double a,
                                    double b) {
    const bool exchange = draw_sign() < 0;
    const double x = draw_sign() * (exchange ? b : a);
    const double y = draw_sign() * (exchange ? a : b);
    keep_largest(worst, grade_related(related, x, y).modulus, x, y);
}

static void grade_in_box(LargestError *worst, const RelatedFunction *related, double width,
                         double height) {
    const double a = draw_uniform(0, width);
    grade_random_reflection(worst, related, a, draw_uniform(0, height));
}

/* Where y^2 - x^2 is between lo and hi. */
static void grade_by_diagonal(LargestError *worst, const RelatedFunction *related, double a,
                              double lo, double hi) {
    grade_random_reflection(worst, related, a, sqrt(fabs(a * a + draw_uniform(lo, hi))));
}

static void grade_bit_patterns(LargestError *worst, const RelatedFunction *related) {
    double a = 0;
    double b = 0;
    do {
        a = draw_magnitude();
        b = draw_magnitude();
    } while (isinf(2 * (a * b)));
    grade_random_reflection(worst, related, a, b);
}

static void expect_accurate_in_modulus(const RelatedFunction *related) {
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
static void grade_parts(LargestError *worst, int which, bool by_real_axis, double offset) {
    const double along = draw_sign() < 0 ? draw_uniform(0, 40) : draw_log_uniform(1e-3, 10);
    const bool has_dawson_derivative =
        which == W_PRIME || which == PLASMA_Z_PRIME || which == DAWSON;
    if (by_real_axis && has_dawson_derivative && along > 0.8 && along < 1.05) {
        return;
    }
    double x = draw_sign() * (by_real_axis ? along : offset);
    double y = draw_sign() * (by_real_axis ? offset : along);
    if (by_real_axis && (which == W_PRIME || which == PLASMA_Z || which == PLASMA_Z_PRIME)) {
        y = offset;
    } else if (!by_real_axis && (which == ERFC || which == ERFCX)) {
        x = which == ERFC ? -offset : offset;
    }
    const RelatedFunctionErrors errors = grade_related(&related_functions[which], x, y);
    keep_largest(worst, errors.re, x, y);
    keep_largest(worst, errors.im, x, y);
}

static void expect_accurate(int which) {
    expect_accurate_in_modulus(&related_functions[which]);
    LargestError worst = {0};
    for (long i = scaled_count(60); i > 0; i--) {
        grade_parts(&worst, which, true, draw_log_uniform(1e-20, 1e-2));
        grade_parts(&worst, which, false, draw_log_uniform(1e-20, 1e-2));
        grade_parts(&worst, which, i % 2 == 0,
                    draw_log_uniform(5e-324, i % 4 < 2 ? 1e-300 : 1e-20));
    }
    expect_within_limit(&related_functions[which], &worst, "each part beside the axes");
}

Test(related_accuracy, w_prime) {
    expect_accurate(W_PRIME);
}

Test(related_accuracy, erf) {
    expect_accurate(ERF);
}

Test(related_accuracy, erfc) {
    expect_accurate(ERFC);
}

Test(related_accuracy, erfcx) {
    expect_accurate(ERFCX);
}

Test(related_accuracy, erfi) {
    expect_accurate(ERFI);
}

Test(related_accuracy, dawson) {
    expect_accurate(DAWSON);
}

Test(related_accuracy, plasma_z) {
    expect_accurate(PLASMA_Z);
}

Test(related_accuracy, plasma_z_prime) {
    expect_accurate(PLASMA_Z_PRIME);
}

/* Here the factors of the pole term in w_prime.c differ hugely in size, and Re w' is barely above
 * DBL_MIN, so a wrong order of operations would underflow. */
Test(related_accuracy, w_prime_at_a_tiny_x) {
    cr_expect_leq(grade_related(&related_functions[W_PRIME], 2.3e-306, 3.05).re, LIMIT);
}

static void grade_voigt(LargestError *worst, double x, double sigma, double gamma) {
    if (isfinite(x) && isfinite(gamma) && sigma > 0) {
        const double error = voigt_error(x, sigma, gamma);
        cr_expect(error <= LIMIT, "voigt(%.17g, %.17g, %.17g): %.3g", x, sigma, gamma, error);
        keep_largest(worst, error, x / sigma, gamma / sigma);
    }
}

Test(related_accuracy, voigt) {
    LargestError worst = {0};
    for (long i = scaled_count(150); i > 0; i--) {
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

static double complex reported_value(const Rows *rows) {
    static const char *const names[RELATED_FUNCTIONS] = {
        [W_PRIME] = "wprime", [ERF] = "erf",       [ERFC] = "erfc",  [ERFCX] = "erfcx",
        [ERFI] = "erfi",      [DAWSON] = "dawson", [PLASMA_Z] = "Z", [PLASMA_Z_PRIME] = "Zprime"};
    for (int which = 0; which < RELATED_FUNCTIONS; which++) {
        if (strcmp(rows->text[0], names[which]) == 0) {
            return related_functions[which].function(complex_of(rows->number[1], rows->number[2]));
        }
    }
    cr_assert_str_eq(rows->text[0], "voigt_profile");
    return faddeyeva_voigt(rows->number[1], rows->number[2], rows->number[3]);
}

Test(related_accuracy, reported_faults_of_other_libraries) {
    LargestError parts = {0};
    LargestError at_zeros = {0};
    Rows rows;
    rows_open(&rows, "reference/tests/data/reported-family.csv");
    while (rows_next(&rows)) {
        const double complex z = complex_of(rows.number[1], rows.number[2]);
        const double complex expected = complex_of(rows.number[4], rows.number[5]);
        const double complex got = reported_value(&rows);
        if (isnan(creal(expected))) {
            cr_expect(isnan(creal(got)), "row %d", rows.count);
        } else if (strcmp(rows.text[0], "Z") == 0 && cabs(expected) < 1e-15) {
            const double error = cabs(got - expected) / cabs(faddeyeva_plasma_z(-z));
            keep_largest(&at_zeros, error, creal(z), cimag(z));
        } else {
            keep_largest(&parts, relative_difference(creal(got), creal(expected)), creal(z),
                         cimag(z));
            keep_largest(&parts, relative_difference(cimag(got), cimag(expected)), creal(z),
                         cimag(z));
        }
    }
    expect_within(&parts, LIMIT, "reported inputs, each part");
    expect_within(&at_zeros, LIMIT / 8, "reported zeros of Z, over |Z(-z)|");
}
