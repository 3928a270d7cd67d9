/* The published methods keep the faults and limits of their original codes. These tests replay the
 * inputs quoted under "Failure" at the top of each file in algorithms/methods/. */
#include "algorithms/tests/prepared_method.h"

#include <criterion/criterion.h>
#include <gsl/gsl_sf_dawson.h>
#include <math.h>

typedef struct {
    const char *method;
    const char *parameters;
    double x, y;
    double v; /* what the method gives, to five digits */
    double true_v;
} KnownFailure;

static const KnownFailure failures[] = {
    {"alg680", "", 6.3, 1e-20, 1.4789e-22, 5.7925e-18},
    {"alg680", "literals=single", 6.3, 1e-20, 8.3152e-20, 5.7925e-18},
    {"hui", "", 4, 1e-5, -6.4921e-8, 5.0503e-7},
    {"hui", "p=6", 4, 1e-5, 6.5112e-7, 5.0503e-7},
    {"humlicek-w4", "", 5.5, 1e-20, 1.9662e-22, 7.2877e-14},
    {"humlicek-w4", "constants=short", 5.5, 1e-20, 1.9662e-22, 7.2877e-14},
    {"shippony-read", "", 6.3, 1e-20, 1.4789e-22, 5.7925e-18},
    {"shippony-read", "", 5.8, 1e-12, 2.4566e-15, 2.0038e-14},
    {"gauss-hermite", "", 5.76, 1e-20, 1.7839e-22, 3.9008e-15},
    {"hum1wei24", "", 7, 1e-20, -6.3969e-12, 6.4315e-22},
    {"cpf12", "", 12, 0, 0, 2.8946e-63},
    {"alg985", "", 8, 0, 0, 1.6038e-28},
    {"trapezoid", "", 27, 0, 0, 2.5080e-317},
    {"alg916", "variant=2011", 27, 0, 1.7256e-311, 2.5080e-317},
    {"kuntz", "", 5.5, 1e-20, 1.9662e-22, 7.2877e-14},
    {"gautschi", "", 5.33, 0, 0, 4.5937e-13},
    {"abrarov-quine", "", 8.01, 0, 0, 1.3665e-28},
    {"tch", "variant=gsas", 10, 0, 2.0612e-9, 3.7201e-44},
};

/* To first order in y, with Dawson's integral F: V = exp(-x^2) + (2y/sqrt(pi)) (2x F(x) - 1). */
static double v_near_axis(double x, double y) {
    return exp(-x * x) + M_2_SQRTPI * y * (2 * x * gsl_sf_dawson(x) - 1);
}

Test(failures, v_is_lost_near_the_real_axis) {
    for (size_t i = 0; i < sizeof failures / sizeof *failures; i++) {
        const KnownFailure *const f = &failures[i];
        const double v = creal(method_value(f->method, f->parameters, f->x, f->y));
        cr_expect(f->v == 0 ? v == 0 : fabs(v / f->v - 1) < 5e-5, "%s:%s gives %.5e", f->method,
                  f->parameters, v);
        cr_expect(fabs(v_near_axis(f->x, f->y) / f->true_v - 1) < 5e-5, "V is not %g", f->true_v);
    }
}

Test(failures, weideman_gives_negative_v_near_the_real_axis) {
    for (const char *const *n =
             (const char *const[]){"n=16", "n=32", "n=64", "n=128", "n=256", NULL};
         *n != NULL; n++) {
        PreparedMethod prepared = prepared_open("weideman", *n);
        double lowest = 0;
        for (int k = 0; k < 2000; k++) {
            lowest = fmin(lowest, creal(prepared_at(&prepared, 0.1 * k, 1e-20)));
        }
        cr_expect(lowest < 0, "%s is never negative", prepared.label);
        prepared_close(&prepared);
    }
}

Test(failures, rational_functions_overflow) {
    cr_expect(isnan(creal(method_value("hui", "", 1e60, 1e60))));
    cr_expect(isnan(creal(method_value("hui", "p=6", 1e60, 1e60))));
    cr_expect(isnan(creal(method_value("humlicek-w4", "", 1e160, 1e160))));
    cr_expect(isnan(creal(method_value("hum1wei24", "", 1e160, 1e160))));
    cr_expect(isnan(creal(method_value("hum1zpf16", "", 1e160, 1e160))));
    cr_expect(isnan(creal(method_value("kuntz", "", 1e160, 1e160))));
    cr_expect(isnan(creal(method_value("tepper-garcia", "", 1e80, 1e-4))));
    cr_expect(isnan(creal(method_value("tch", "", 1, 1e62))));
}

Test(failures, sums_of_poles_vanish_when_their_squares_overflow) {
    cr_expect(method_value("gauss-hermite", "", 1e160, 1e160) == 0);
    cr_expect(method_value("cpf12", "", 1e160, 1e160) == 0);
    cr_expect(method_value("trapezoid", "", 1e160, 1e160) == 0);
    cr_expect(method_value("gautschi", "", 1e160, 1e160) == 0);
    cr_expect(creal(method_value("wells", "", 1e160, 1e160)) == 0);
}

/* With its sign. At the points below `alg916` is right to 14 digits. */
static double error_in_v(const char *name, double x, double y) {
    return creal(method_value(name, "", x, y)) / creal(method_value("alg916", "", x, y)) - 1;
}

static double largest_error_in_v(const char *name, double y) {
    double largest = 0;
    for (int k = 0; k < 2600; k++) {
        largest = fmax(largest, fabs(error_in_v(name, 0.05 * k, y)));
    }
    return largest;
}

Test(failures, wells_has_its_stated_accuracy_and_kuntz_does_not) {
    cr_expect_lt(largest_error_in_v("wells", 1e-20), 1e-4);
    cr_expect_lt(largest_error_in_v("wells", 0.5), 1e-4);
    cr_expect_gt(largest_error_in_v("kuntz", 0.5), 1e-5);
    cr_expect_lt(largest_error_in_v("kuntz", 0.5), 1e-4);
}

Test(failures, cernlib_gives_negative_v_near_the_real_axis) {
    double lowest = 0;
    for (int k = 650; k < 830; k++) {
        lowest = fmin(lowest, creal(method_value("gautschi", "variant=cernlib", 0.01 * k, 1e-20)));
    }
    cr_expect_lt(lowest, 0);
}

Test(failures, abrarov_quine_avoids_its_poles_for_positive_x_only) {
    const double x = M_PI / 12;
    const double complex truth = method_value("alg916", "", x, 1e-9);
    cr_expect_lt(cabs(method_value("abrarov-quine", "", x, 1e-9) - truth), 1e-14);
    const double error = cabs(method_value("abrarov-quine", "", -x, 1e-9) - conj(truth));
    cr_expect(error > 1e-9 && error < 1e-8, "the error is %g", error);
}

Test(failures, tepper_garcia_is_approximate_and_cancels_at_small_x) {
    cr_expect_float_eq(error_in_v("tepper-garcia", 3.8, 1e-4), -0.020, 0.0005);
    double largest = 0;
    for (int k = 1; k < 100; k++) {
        largest = fmax(largest, fabs(error_in_v("tepper-garcia", k * 1e-8, 1e-4)));
    }
    cr_expect_gt(largest, 1);
    cr_expect(isnan(creal(method_value("tepper-garcia", "", 0, 1e-4))));
}

Test(failures, the_wings_of_the_pseudo_voigt_are_too_high) {
    cr_expect_float_eq(error_in_v("tch", 100, 1e-5), 0.37, 0.005);
}

static double error_in_l_of_mit(double x, double y) {
    return cimag(method_value("mit", "", x, y)) / cimag(method_value("fast", "", x, y)) - 1;
}

Test(failures, mit_loses_digits_of_l_at_small_x_just_above_y_5) {
    cr_expect_lt(fabs(error_in_l_of_mit(4e-4, 4.99)), 1e-14);
    cr_expect_float_eq(error_in_l_of_mit(4e-4, 5.14), -2.3e-13, 1e-14);
    double largest = 0; /* beyond x = 5e-4 rounding decides the error at any one point */
    for (int k = 501; k <= 540; k++) {
        largest = fmax(largest, fabs(error_in_l_of_mit(k * 1e-6, 5.14)));
    }
    cr_expect_gt(largest, 3e-13);
}

Test(failures, cpf12_loses_l_at_small_x) {
    const double l = cimag(method_value("alg916", "", 1e-20, 1));
    cr_expect_geq(fabs(cimag(method_value("cpf12", "", 1e-20, 1)) / l - 1), 1);
}

Test(failures, trapezoid_gives_negative_v_at_huge_x) {
    cr_expect_lt(creal(method_value("trapezoid", "", 1e120, 1)), 0);
}

/* Rounding decides the second digit. */
Test(failures, hum1zpf16_gives_negative_v_near_the_real_axis) {
    cr_expect_float_eq(creal(method_value("hum1zpf16", "", 7, 1e-20)), -2.4e-15, 2e-16);
}

Test(failures, an_odd_gauss_hermite_rule_has_a_pole_at_the_origin) {
    cr_expect(isnan(creal(method_value("gauss-hermite", "", 0, 0))));
}

/* At these points w is i/(sqrt(pi) z) to every digit. */
static double error_in_v_of_2011(double x, double y) {
    const double size = hypot(x, y);
    const double v = creal(method_value("alg916", "variant=2011", x, y));
    return fabs(v / (y / size / size / sqrt(M_PI)) - 1);
}

Test(failures, the_2011_program_fails_at_large_x_and_large_y) {
    cr_expect_float_eq(error_in_v_of_2011(566435568385758.8, 1), 0.23, 0.005);
    cr_expect_lt(error_in_v_of_2011(1e15, 1), 1e-15);
    cr_expect_float_eq(error_in_v_of_2011(1, 1e150), 1e-8, 5e-9);
    cr_expect_float_eq(error_in_v_of_2011(1, 1e153), 1e-2, 5e-3);
    cr_expect(isnan(creal(method_value("alg916", "variant=2011", 1, 1.35e154))));
    cr_expect(method_value("alg916", "variant=2011", 1e155, 1e155) == 0);
}

/* Zaghloul and Ali, section 6.2. The second and third are the values of Letchworth and Benner's
 * code and of the 2007 integral. */
Test(failures, the_values_quoted_for_x_5_76_are_reproduced) {
    const double by_916 = creal(method_value("alg916", "variant=2011", 5.76, 1e-20));
    const double by_rule = creal(method_value("gauss-hermite", "n=7", 5.76, 1e-20));
    const double by_integral = creal(method_value("zaghloul2007", "", 5.76, 1e-20));
    cr_expect_float_eq(by_916 / 3.900779639194698e-15, 1, 5e-16);
    cr_expect_float_eq(by_rule / 1.783900323491466e-22, 1, 1e-13);
    cr_expect_float_eq(by_integral / 3.900779639194698e-15, 1, 5e-16);
}

/* Zaghloul and Ali report negative values here, from a version that is not available. */
Test(failures, this_version_of_shippony_and_read_is_right_at_x_1_5) {
    static const double ys[] = {1.5, 2, 2.5, 3, 3.5, 4, 5};
    for (size_t i = 0; i < sizeof ys / sizeof *ys; i++) {
        const double complex w = method_value("shippony-read", "", 1.5, ys[i]);
        const double complex truth = method_value("alg916", "", 1.5, ys[i]);
        cr_expect_float_eq(creal(w) / creal(truth), 1, 4e-8, "V at y = %g", ys[i]);
        cr_expect_float_eq(cimag(w) / cimag(truth), 1, 4e-8, "L at y = %g", ys[i]);
    }
}

Test(failures, alg680_raises_its_flag_at_the_published_limits) {
    static const struct {
        double x, y;
        bool covered;
    } edges[] = {
        {5e153, 5e153, true},   {5.001e153, 0, false},   {0, 5.001e153, false},
        {0, -26.6177, true},    {0, -26.6178, false},    {1.7685e15, -1, true},
        {1.7686e15, -1, false}, {-1.7686e15, -1, false}, {1.7686e15, 1, true},
    };
    PreparedMethod prepared = prepared_open("alg680", "");
    for (size_t i = 0; i < sizeof edges / sizeof *edges; i++) {
        const double x = edges[i].x;
        const double y = edges[i].y;
        const double size = cabs(prepared_at(&prepared, x, y));
        cr_expect(prepared_covers(&prepared, x, y) == edges[i].covered, "at (%g, %g)", x, y);
        cr_expect(edges[i].covered ? isfinite(size) : isnan(size), "%g at (%g, %g)", size, x, y);
    }
    prepared_close(&prepared);
}

Test(failures, points_beyond_the_published_domain_are_outside) {
    enum { WHOLE_PLANE_COUNT = 5 }; /* these come first */
    static const char *const names[] = {
        "alg680",        "trapezoid",     "gautschi",     "abrarov-quine",
        "mit",           "hui",           "humlicek-w4",  "weideman",
        "shippony-read", "gauss-hermite", "zaghloul2007", "cpf12",
        "hum1wei24",     "hum1zpf16",     "alg985",       "wells",
        "kuntz",         "tepper-garcia", "tch"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        PreparedMethod prepared = prepared_open(names[i], "");
        cr_expect(!prepared_covers(&prepared, HUGE_VAL, 1) &&
                      !prepared_covers(&prepared, 1, HUGE_VAL) &&
                      !prepared_covers(&prepared, (double)NAN, 1) &&
                      !prepared_covers(&prepared, 1, (double)NAN),
                  "%s covers a point that is not finite", names[i]);
        const bool whole_plane = i < WHOLE_PLANE_COUNT;
        cr_expect(prepared_covers(&prepared, 1, -1e-300) == whole_plane, "%s for y < 0", names[i]);
        prepared_close(&prepared);
    }
}
