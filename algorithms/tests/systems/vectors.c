/* Holds libfaddeyeva to the bounds in its header, on the true values from Arb and mpmath. It needs
 * only standard C, so it runs on systems that have neither Criterion nor MPFR. It also compares
 * each array form with the function for one point. Run it from the top of the source tree. */
#include "algorithms/libfaddeyeva/exact_arithmetic.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "reference/tests/support/rows.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Arrays hold this many copies of a point: whole vectors of every width, and part of one more. */
enum { COPIES = 37 };

static int passed;
static int failed;

static void expect(bool holds, const char *what, const Rows *row) {
    passed += holds;
    failed += !holds;
    if (!holds) {
        printf("FAIL %s: %s, %s, %s\n", what, row->text[0], row->text[1], row->text[2]);
    }
}

static bool is_within(double got, double truth, double bound) {
    return got == truth || (isfinite(truth) && fabs(got - truth) <= bound);
}

static bool is_within_ulp(double got, double truth, double ulps) {
    return is_within(got, truth, ulps * (nextafter(fabs(truth), HUGE_VAL) - fabs(truth)));
}

static bool is_within_float_ulp(float got, double truth, double ulps) {
    const float size = fabsf((float)truth);
    return is_within((double)got, truth, ulps * (double)(nextafterf(size, HUGE_VALF) - size));
}

static bool is_within_relative(double got, double truth, double bound) {
    return is_within(got, truth, bound * fmax(fabs(truth), DBL_MIN));
}

/* The bound is relative to `size`, or to a finite part if the other overflows. */
static bool is_close(double complex got, double complex truth, double bound, double size) {
    if (!isfinite(size)) {
        return is_within_relative(creal(got), creal(truth), 1e-12) &&
               is_within_relative(cimag(got), cimag(truth), 1e-12);
    }
    return cabs(got - truth) <= bound * fmax(size, DBL_MIN);
}

typedef void ComplexArray(size_t n, const double complex *z, double complex *out);

static void expect_same_array(ComplexArray *array, double complex z, double complex value,
                              const Rows *row) {
    double complex values[COPIES];
    for (size_t i = 0; i < COPIES; i++) {
        values[i] = z;
    }
    array(COPIES, values, values);
    expect(values[0] == value && values[COPIES - 1] == value, "the array", row);
}

static void alg916_array(size_t n, const double complex *z, double complex *w) {
    FaddeyevaAlg916Plan plan;
    faddeyeva_alg916_plan(&plan, FADDEYEVA_ALG916_TINY_MIN);
    faddeyeva_alg916_array(&plan, n, z, w);
}

/* The true value at the nearest floats is taken from faddeyeva_w, which the vectors have checked.
 */
static void check_float_w(double complex z, const Rows *row) {
    float complex values[COPIES];
    for (size_t i = 0; i < COPIES; i++) {
        values[i] = (float complex)z;
    }
    const double complex truth = faddeyeva_w((double complex)values[0]);
    const float complex w = faddeyeva_wf(values[0]);
    expect(is_within_float_ulp(crealf(w), creal(truth), 4) &&
               is_within_float_ulp(cimagf(w), cimag(truth), 4),
           "w in float", row);
    faddeyeva_wf_array(COPIES, values, values);
    expect(values[0] == w && values[COPIES - 1] == w, "the array of floats", row);
}

static void check_w(const Rows *row) {
    const double complex z = complex_of(row->number[0], row->number[1]);
    const double complex truth = complex_of(row->number[2], row->number[3]);
    const double complex w = faddeyeva_w(z);
    const double size = cimag(z) >= 0 ? cabs(truth) : fmax(cabs(truth), cabs(faddeyeva_w(-z)));
    if (cimag(z) >= 0) {
        expect(is_within_ulp(creal(w), creal(truth), 4) && is_within_ulp(cimag(w), cimag(truth), 4),
               "w", row);
        check_float_w(z, row);
    } else {
        expect(is_close(w, truth, 8 * DBL_EPSILON, size), "w", row);
    }
    expect_same_array(faddeyeva_w_array, z, w, row);
    double complex by_alg916 = 0;
    alg916_array(1, &z, &by_alg916);
    expect(is_close(by_alg916, truth, 1e-13, size), "Algorithm 916", row);
    expect_same_array(alg916_array, z, by_alg916, row);
}

static const struct {
    const char *name;
    double complex (*point)(double complex z);
    ComplexArray *array;
} complex_functions[] = {
    {"w-prime", faddeyeva_w_prime, faddeyeva_w_prime_array},
    {"erf", faddeyeva_erf, faddeyeva_erf_array},
    {"erfc", faddeyeva_erfc, faddeyeva_erfc_array},
    {"erfcx", faddeyeva_erfcx, faddeyeva_erfcx_array},
    {"erfi", faddeyeva_erfi, faddeyeva_erfi_array},
    {"dawson", faddeyeva_dawson, faddeyeva_dawson_array},
    {"plasma-z", faddeyeva_plasma_z, faddeyeva_plasma_z_array},
    {"plasma-z-prime", faddeyeva_plasma_z_prime, faddeyeva_plasma_z_prime_array}};

static const struct {
    const char *name;
    double (*point)(double x);
    void (*array)(size_t n, const double *x, double *out);
    double ulps;
} real_functions[] = {{"real-erfcx", faddeyeva_real_erfcx, faddeyeva_real_erfcx_array, 3},
                      {"real-erfi", faddeyeva_real_erfi, faddeyeva_real_erfi_array, 4},
                      {"real-dawson", faddeyeva_real_dawson, faddeyeva_real_dawson_array, 3}};

static void check_relative(const Rows *row) {
    const double complex z = complex_of(row->number[1], row->number[2]);
    const double complex truth = complex_of(row->number[3], row->number[4]);
    for (size_t f = 0; f < sizeof complex_functions / sizeof *complex_functions; f++) {
        /* The rows of real functions test the complex ones on the real axis. */
        const char *const name = row->text[0] + (strncmp(row->text[0], "real-", 5) == 0 ? 5 : 0);
        if (strcmp(name, complex_functions[f].name) == 0) {
            const double complex value = complex_functions[f].point(z);
            expect(is_close(value, truth, 1e-14, cabs(truth)), "the value", row);
            expect_same_array(complex_functions[f].array, z, value, row);
        }
    }
    for (size_t f = 0; f < sizeof real_functions / sizeof *real_functions; f++) {
        if (strcmp(row->text[0], real_functions[f].name) == 0) {
            const double value = real_functions[f].point(creal(z));
            expect(is_within_ulp(value, creal(truth), real_functions[f].ulps), "the value", row);
            double from_array = 0;
            real_functions[f].array(1, &row->number[1], &from_array);
            expect(from_array == value, "the array", row);
        }
    }
}

static void check_profile(const Rows *row) {
    const double x = row->number[0];
    const double sigma = row->number[1];
    const double gamma = row->number[2];
    const double value = faddeyeva_voigt(x, sigma, gamma);
    expect(is_within_relative(value, row->number[3], 1e-14), "the profile", row);
    double values[COPIES];
    for (size_t i = 0; i < COPIES; i++) {
        values[i] = x;
    }
    faddeyeva_voigt_array(COPIES, values, sigma, gamma, values);
    expect(values[0] == value && values[COPIES - 1] == value, "the profile's array", row);
    double gradient[3];
    faddeyeva_voigt_gradient(x, sigma, gamma, gradient);
    for (size_t i = 0; i < 3; i++) {
        expect(is_within_relative(gradient[i], row->number[4 + i], 1e-13), "the gradient", row);
    }
}

static void check_width(const Rows *row) {
    const double width = faddeyeva_voigt_fwhm(row->number[0], row->number[1]);
    expect(is_within_relative(width, row->number[2], 2e-15), "the full width", row);
}

static void check_each_row(const char *path, void (*check)(const Rows *row)) {
    Rows rows;
    for (rows_open(&rows, path); rows_next(&rows);) {
        check(&rows);
    }
}

int main(void) {
    check_each_row("reference/tests/data/w.csv", check_w);
    check_each_row("reference/tests/data/reported-w.csv", check_w);
    check_each_row("reference/tests/data/family.csv", check_relative);
    check_each_row("algorithms/tests/data/voigt-gradient.csv", check_profile);
    check_each_row("algorithms/tests/data/voigt-fwhm.csv", check_width);
    printf("Vectors: %d passed, %d failed\n", passed, failed);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
