/* The Voigt profile's kernels: accuracy at each tol, agreement of the forms and the paths, and the
 * floating-point exceptions. SciPy's conventions are in related_interface_test.c. */
#include "algorithms/libfaddeyeva/voigt/paths.h"
#include "algorithms/tests/grading.h"
#include "reference/family.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static const double tols[] = {0, 1e-12, 1e-9, 1e-6, 1e-4};
static const double extremes[] = {
    0,       DBL_TRUE_MIN, DBL_MIN, 1e-200,  0x1p-101, 0x1p-100, 1e-20,   1,        10,         38,
    0x1p100, 0x1p101,      0x1p199, 0x1p200, 1e200,    1e301,    DBL_MAX, HUGE_VAL, (double)NAN};

static double true_profile(double x, double sigma, double gamma) {
    MPFR_DECL_INIT(value, 64);
    family_voigt_profile(value, x, sigma, gamma, VOIGT_SIGMA, MPFR_RNDN);
    return mpfr_get_d(value, MPFR_RNDN);
}

static void grade(double x, double sigma, double gamma, LargestError worst[COUNT(tols)]) {
    const double truth = true_profile(x, sigma, gamma);
    for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
        for (size_t i = 0; isa_can_run(isa) && i < COUNT(tols); i++) {
            double got = 0;
            voigt_arrays(isa)->array(1, &x, sigma, gamma, &got, tols[i]);
            keep_largest(&worst[i], relative_difference(got, truth), x / sigma, gamma / sigma);
        }
    }
}

static void expect_promises(const LargestError worst[COUNT(tols)]) {
    for (size_t i = 0; i < COUNT(tols); i++) {
        expect_within(&worst[i], i == 0 ? 2e-15 : tols[i], "the profile");
    }
}

/* Each series is at its worst where it starts, with the least gamma that lets it start there. */
Test(voigt, each_tol_holds_on_both_sides_of_each_boundary) {
    static const double starts[] = {42,  65,   128,  130,  175, 200, 470,
                                    600, 1500, 3200, 6000, 6e4, 1e6};
    static const double gammas[] = {0, 0x1p-300, 0x0.fp-66, 0x1p-66, 0x0.fp-9, 0x1p-9, 0.3, 3, 6};
    LargestError worst[COUNT(tols)] = {0};
    for (size_t i = 0; i < COUNT(starts); i++) {
        for (int side = -1; side <= 1; side += 2) {
            const double r_squared = starts[i] * (1 + side * 1e-9);
            for (size_t j = 0; j < COUNT(gammas); j++) {
                grade(sqrt(r_squared - gammas[j] * gammas[j]), 1, gammas[j], worst);
                grade(gammas[j], 1, sqrt(r_squared - gammas[j] * gammas[j]), worst);
            }
        }
    }
    expect_promises(worst);
}

Test(voigt, each_tol_holds_at_any_scale) {
    LargestError worst[COUNT(tols)] = {0};
    for (int i = 0; i < 3000; i++) {
        const double sigma =
            i % 2 == 0 ? draw_log_uniform(1e-35, 1e35) : draw_log_uniform(1e-300, 1e300);
        const double x = i % 3 == 0 ? draw_log_uniform(1e-3, 1e7) : draw_uniform(-60, 60);
        const double gamma =
            i % 5 == 0 ? draw_log_uniform(1e-300, 1e-5) : draw_log_uniform(1e-5, 1e4);
        grade(x * sigma, sigma, gamma * sigma, worst);
    }
    expect_promises(worst);
}

/* The first depends on the rounding error of u, which a compiler that fuses freely once lost. */
Test(voigt, values_that_were_once_wrong_or_trapped) {
    cr_expect_lt(relative_difference(faddeyeva_voigt(37.1, 1.01, 0), 4.000765805224525e-294),
                 2e-15);
    cr_expect_lt(relative_difference(faddeyeva_voigt(10, DBL_MIN, 1), 0.003151583031522680), 1e-15);
    cr_expect_eq(faddeyeva_voigt(38, 1, 0), 1.097221052007593e-314);
}

static double draw_length(double usual) {
    return draw_uniform(0, 1) < 0.9
               ? usual
               : draw_sign() * extremes[(size_t)draw_uniform(0, 1e6) % COUNT(extremes)];
}

enum { MOST = 600 };

/* `out` is each input in turn, and every array is unaligned. */
static void expect_each_in_place(Isa isa, size_t n, double inputs[3][MOST],
                                 const double *expected) {
    enum { GUARD = 0x5a };
    for (size_t shared = 0; shared < 3; shared++) {
        unsigned char bytes[3][MOST * sizeof(double) + 8];
        memset(bytes, GUARD, sizeof bytes);
        void *arrays[3];
        for (size_t k = 0; k < 3; k++) {
            arrays[k] = memcpy(bytes[k] + 1 + k, inputs[k], n * sizeof(double));
        }
        voigt_arrays(isa)->each(n, arrays[0], arrays[1], arrays[2], arrays[shared]);
        cr_assert_eq(memcmp(arrays[shared], (const void *)expected, n * sizeof(double)), 0);
        cr_assert_eq(bytes[shared][1 + shared + n * sizeof(double)], GUARD);
    }
}

static void expect_same_bits(Isa isa, size_t n, double inputs[3][MOST], double tol) {
    const double *const x = inputs[0];
    const double *const sigma = inputs[1];
    const double *const gamma = inputs[2];
    double each[MOST];
    double line[MOST];
    voigt_arrays(isa)->each(n, x, sigma, gamma, each);
    voigt_arrays(isa)->array(n, x, sigma[0], gamma[0], line, tol);
    expect_each_in_place(isa, n, inputs, each);
    /* The portable path may lack FMA, and is then held only to itself. */
    const VoigtKernels *const points = isa == ISA_SCALAR ? voigt_arrays(isa) : voigt_points();
    const VoigtKernels *const arrays = voigt_arrays(isa == ISA_SCALAR ? isa : ISA_BEST);
    for (size_t i = 0; i < n; i++) {
        double alone = 0;
        arrays->array(1, &x[i], sigma[0], gamma[0], &alone, tol);
        if (!same_number(each[i], points->point(x[i], sigma[i], gamma[i])) ||
            !same_number(line[i], alone) ||
            (tol == 0 && !same_number(alone, points->point(x[i], sigma[0], gamma[0])))) {
            cr_assert_fail("point %zu of %zu, instruction set %d", i, n, (int)isa);
        }
    }
}

Test(voigt, every_form_and_path_gives_the_same_bits) {
    faddeyeva_voigt_each(0, NULL, NULL, NULL, NULL);
    faddeyeva_voigt_array_tol(0, NULL, 1, 1, NULL, 1e-6);
    for (size_t trial = 0; trial < 60; trial++) {
        const size_t n = (size_t)draw_uniform(1, MOST);
        const double tol = tols[trial % COUNT(tols)];
        double inputs[3][MOST];
        double *const x = inputs[0];
        double *const sigma = inputs[1];
        double *const gamma = inputs[2];
        for (size_t i = 0; i < n; i++) {
            x[i] = draw_length(draw_sign() * draw_log_uniform(0.5, trial % 2 == 0 ? 50 : 1e4));
            sigma[i] = draw_length(draw_log_uniform(0.5, 2));
            gamma[i] = draw_length(draw_log_uniform(1e-5, 30));
        }
        for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
            if (isa_can_run(isa)) {
                expect_same_bits(isa, n, inputs, tol);
            }
        }
    }
}

static void expect_no_undeserved_exception(double x, double sigma, double gamma) {
    enum { N = 11 };
    double xs[N];
    double sigmas[N];
    double gammas[N];
    double out[N];
    for (size_t i = 0; i < N; i++) {
        xs[i] = i % 2 == 0 ? x : -x;
        sigmas[i] = sigma;
        gammas[i] = gamma;
    }
    errno = EILSEQ;
    feclearexcept(FE_ALL_EXCEPT);
    const double value = faddeyeva_voigt(x, sigma, gamma);
    for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
        if (isa_can_run(isa)) {
            voigt_arrays(isa)->each(N, xs, sigmas, gammas, out);
            voigt_arrays(isa)->array(N, xs, sigma, gamma, out, (double)NAN);
            voigt_arrays(isa)->array(N, xs, sigma, gamma, out, 1e-6);
        }
    }
    const int raised = fetestexcept(FE_INVALID | FE_DIVBYZERO | (isinf(value) ? 0 : FE_OVERFLOW));
    if (raised != 0 || errno != EILSEQ) {
        cr_expect_fail("voigt(%g, %g, %g) = %g raised %d, errno %d", x, sigma, gamma, value, raised,
                       errno);
    }
}

Test(voigt, raises_only_the_exceptions_that_its_result_deserves) {
    for (size_t i = 0; i < COUNT(extremes); i++) {
        for (size_t j = 0; j < COUNT(extremes); j++) {
            for (size_t k = 0; k < COUNT(extremes); k++) {
                expect_no_undeserved_exception(extremes[i], extremes[j], extremes[k]);
                expect_no_undeserved_exception(extremes[i], -extremes[j], -extremes[k]);
                if (k < i) { /* below the real axis, where exp(-z^2) does not grow */
                    expect_no_undeserved_exception(extremes[i], extremes[j], -extremes[k]);
                }
            }
        }
    }
    for (int i = 0; i < 5000; i++) {
        const double sigma = draw_magnitude() / 64;
        expect_no_undeserved_exception(i % 2 == 0 ? draw_magnitude() : sigma * draw_uniform(0, 60),
                                       sigma, draw_magnitude());
    }
}
