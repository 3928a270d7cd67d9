/* The gradient's arrays, special values and floating-point exceptions. */
#include "algorithms/libfaddeyeva/gradient/paths.h"
#include "algorithms/tests/grading.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <string.h>

static const double extremes[] = {0,       -0.0,  5e-324,  DBL_MIN,  1e-160,     0x1p-100,
                                  1e-25,   0.3,   1,       13,       50,         0x1.fp99,
                                  0x1p100, 1e160, DBL_MAX, HUGE_VAL, (double)NAN};
enum { EXTREMES = sizeof extremes / sizeof *extremes, POINTS = 403 };

/* The arrays are unaligned, and result number `in_place` overwrites x. */
static void expect_same_as_single_calls(Isa isa, const double x[POINTS], double sigma, double gamma,
                                        int in_place) {
    char bytes[GRADIENT_RESULTS][sizeof(double[POINTS + 1])] = {{0}};
    double *out[GRADIENT_RESULTS];
    for (int k = 0; k < GRADIENT_RESULTS; k++) {
        out[k] = (void *)&bytes[k][1];
    }
    memcpy(&bytes[in_place][1], x, sizeof(double[POINTS]));
    gradient_arrays(isa)->array(POINTS, out[in_place], sigma, gamma, out);
    const GradientKernels *const single =
        isa == ISA_SCALAR ? gradient_arrays(isa) : gradient_points();
    for (size_t i = 0; i < POINTS; i++) {
        double expected[GRADIENT_RESULTS];
        single->point(x[i], sigma, gamma, expected);
        for (int k = 0; k < GRADIENT_RESULTS; k++) {
            double got = 0;
            memcpy(&got, &bytes[k][1 + i * sizeof got], sizeof got);
            if (!same_number(got, expected[k])) {
                cr_assert_fail("path %d, result %d at %a, %a, %a", (int)isa, k, x[i], sigma, gamma);
            }
        }
    }
}

Test(gradient_interface, every_path_equals_single_calls) {
    for (int line = 0; line < 120; line++) {
        const double sigma = line % 7 == 0 ? extremes[line % EXTREMES] : draw_log_uniform(0.1, 10);
        const double gamma =
            line % 5 == 0 ? extremes[line % EXTREMES] : draw_log_uniform(1e-5, 200);
        const double reach = draw_log_uniform(5, 3000);
        double x[POINTS];
        for (int i = 0; i < POINTS; i++) {
            x[i] = reach * (line % 3 == 0 ? draw_uniform(-1, 1) : (i - 200) / 200.0);
        }
        for (int i = 0; i < EXTREMES; i++) {
            x[(int)draw_uniform(0, POINTS - 1)] = extremes[i];
        }
        for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
            if (isa_can_run(isa)) {
                expect_same_as_single_calls(isa, x, sigma, gamma, line % GRADIENT_RESULTS);
            }
        }
    }
    faddeyeva_voigt_gradient_array(0, NULL, 1, 1, NULL, NULL, NULL, NULL);
}

Test(gradient_interface, only_an_infinite_result_raises_an_exception) {
    errno = 0;
    for (int i = 0; i < EXTREMES * EXTREMES * EXTREMES; i++) {
        const double x = extremes[i % EXTREMES];
        const double sigma = extremes[i / EXTREMES % EXTREMES];
        const double gamma = extremes[i / EXTREMES / EXTREMES];
        double single[3];
        double out[GRADIENT_RESULTS];
        feclearexcept(FE_ALL_EXCEPT);
        const double profile = faddeyeva_voigt_gradient(x, sigma, gamma, single);
        faddeyeva_voigt_gradient_array(1, &x, sigma, gamma, &out[0], &out[1], &out[2], &out[3]);
        const double width = faddeyeva_voigt_fwhm(sigma, gamma);
        const int raised = fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
        bool is_infinite = isinf(width);
        for (int k = 0; k < GRADIENT_RESULTS; k++) {
            cr_assert(same_number(out[k], k == PROFILE ? profile : single[k - 1]));
            cr_assert_eq(isnan(out[k]) != 0, isnan(x) || isnan(sigma) || isnan(gamma));
            is_infinite = is_infinite || isinf(out[k]);
        }
        cr_assert_eq(raised & ~(is_infinite ? FE_OVERFLOW : 0), 0, "%g, %g, %g", x, sigma, gamma);
    }
    cr_expect_eq(errno, 0);
}

Test(gradient_interface, special_values) {
    double d[3];
    cr_expect(faddeyeva_voigt_gradient(0, 0, 0, d) == HUGE_VAL && d[0] == 0 && d[1] == -HUGE_VAL &&
              d[2] == -HUGE_VAL);
    cr_expect(faddeyeva_voigt_gradient(HUGE_VAL, 1, 1, d) == 0 && d[0] == 0 && d[1] == 0 &&
              d[2] == 0);
    cr_expect(faddeyeva_voigt_gradient(1, 1, -1, d) == faddeyeva_voigt(1, 1, -1) && isnan(d[0]) &&
              isnan(d[1]) && isnan(d[2]));
}
