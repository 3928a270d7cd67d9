/* w and the Voigt profile in float. They are graded against the functions in double, which other
 * tests hold to the reference, and whose errors are below 1e-6 of a float's ulp. */
#include "algorithms/generators/lattice_row.h"
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/single/paths.h"
#include "algorithms/tests/grading.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <string.h>

enum { COUNT = 60000, LINE = 75, FAULTS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

static float draw_coordinate(int kinds) {
    static const float edges[] = {0, 0x1p-56F, 0x1p-12F, 0x1p-4F, 2, 8, 0x1p24F, FLT_MAX, INFINITY};
    switch ((int)draw_uniform(0, kinds)) {
    case 0:
        return (float)draw_uniform(0, 8);
    case 1:
        return (float)draw_uniform(0, 16);
    case 2:
        return (float)draw_log_uniform(1e-5, 1);
    case 3:
        return (float)draw_log_uniform(1e-45, 3e38);
    case 4:
        return nextafterf(edges[(int)draw_uniform(0, 9)], 0);
    default:
        return draw_uniform(0, 1) < 0.1 ? NAN : edges[(int)draw_uniform(0, 9)];
    }
}

/* Stretches of points of the first kind, of the first two kinds, and so on. */
static int kinds_at(int i) {
    return 1 + i / (8 * LINE) % 6;
}

static void draw_points(float complex *z, bool of_either_sign) {
    for (int i = 0; i < COUNT; i++) {
        const double x = draw_sign() * (double)draw_coordinate(kinds_at(i));
        const double sign = of_either_sign && i >= COUNT / 2 ? draw_sign() : 1;
        z[i] = (float complex)complex_of(x, sign * (double)draw_coordinate(kinds_at(i)));
    }
}

static void draw_line(int first, float *x, float *sigma, float *gamma) {
    *sigma = draw_coordinate(kinds_at(first));
    const float unit = isnormal(*sigma) && draw_sign() > 0 ? *sigma : 1;
    *gamma = unit * draw_coordinate(kinds_at(first));
    for (int i = 0; i < LINE; i++) {
        x[i] = (float)draw_sign() * unit * draw_coordinate(kinds_at(first));
    }
}

/* A wrong infinity, NaN or sign has an infinite error. */
static double ulps(float got, double truth) {
    const float rounded = (float)truth;
    if (!isfinite(rounded) || !isfinite(got) || !signbit(got) != !signbit(rounded)) {
        return same_number((double)got, (double)rounded) ? 0 : HUGE_VAL;
    }
    return fabs((double)got - truth) / ldexp(1, ilogb(fmax(fabs(truth), (double)FLT_MIN)) - 23);
}

static bool has_fma(Isa isa) {
    return isa != ISA_SCALAR || best_isa() == ISA_SCALAR || best_isa() == ISA_NEON;
}

Test(single, w_is_within_4_ulp_and_the_same_on_every_path_with_fma) {
    static float complex z[COUNT];
    static float complex w[COUNT];
    draw_points(z, true);
    for (Isa isa = ISA_BEST; isa <= ISA_SCALAR; isa++) {
        if (!isa_can_run(isa)) {
            continue;
        }
        LargestError worst = {0};
        single_arrays(isa)->w_array(COUNT, z, w);
        for (int i = 0; i < COUNT; i++) {
            const double complex point = (double complex)z[i];
            const double complex truth = faddeyeva_w(point);
            keep_largest(&worst,
                         fmax(ulps(crealf(w[i]), creal(truth)), ulps(cimagf(w[i]), cimag(truth))),
                         creal(point), cimag(point));
            if (has_fma(isa) &&
                !same_number((double complex)w[i], (double complex)faddeyeva_wf(z[i]))) {
                cr_assert_fail("results differ at (%a, %a)", creal(point), cimag(point));
            }
        }
        expect_within(&worst, 4, "w in float ulp");
    }
}

Test(single, the_profile_is_within_4_ulp_and_the_same_on_every_path_with_fma) {
    LargestError worst = {0};
    for (int first = 0; first < COUNT; first += LINE) {
        float x[LINE];
        float out[LINE];
        float sigma = 0;
        float gamma = 0;
        draw_line(first, x, &sigma, &gamma);
        for (Isa isa = ISA_BEST; isa <= ISA_SCALAR; isa++) {
            if (!isa_can_run(isa)) {
                continue;
            }
            single_arrays(isa)->voigt_array(LINE, x, sigma, gamma, out);
            for (int i = 0; i < LINE; i++) {
                keep_largest(
                    &worst,
                    ulps(out[i], faddeyeva_voigt((double)x[i], (double)sigma, (double)gamma)),
                    (double)(x[i] / sigma), (double)(gamma / sigma));
                if (has_fma(isa) &&
                    !same_number((double)out[i], (double)faddeyeva_voigtf(x[i], sigma, gamma))) {
                    cr_assert_fail("results differ at %a, %a, %a", (double)x[i], (double)sigma,
                                   (double)gamma);
                }
            }
        }
    }
    expect_within(&worst, 4, "the profile in float ulp");
}

Test(single, arrays_may_be_empty_unaligned_or_in_place) {
    enum { MOST = 40 };
    faddeyeva_wf_array(0, NULL, NULL);
    faddeyeva_voigtf_array(0, NULL, 1, 1, NULL);
    for (size_t n = 1; n < MOST; n++) {
        float given[2 * MOST];
        for (int i = 0; i < 2 * MOST; i++) {
            given[i] = draw_coordinate(4);
        }
        float apart[2 * MOST];
        char in_place[sizeof given + 1];
        void *const unaligned = in_place + 1;
        memcpy(apart, given, sizeof given);
        memcpy(unaligned, given, sizeof given);
        faddeyeva_wf_array(n, (const void *)given, (void *)apart);
        faddeyeva_wf_array(n, unaligned, unaligned);
        cr_expect_arr_eq(unaligned, apart, sizeof given);
        cr_expect_arr_eq(apart + 2 * n, given + 2 * n, sizeof given - 2 * n * sizeof *given);
        memcpy(apart, given, sizeof given);
        memcpy(unaligned, given, sizeof given);
        faddeyeva_voigtf_array(n, given, 1, 0.5F, apart);
        faddeyeva_voigtf_array(n, unaligned, 1, 0.5F, unaligned);
        cr_expect_arr_eq(unaligned, apart, sizeof given);
        cr_expect_arr_eq(apart + n, given + n, sizeof given - n * sizeof *given);
    }
}

Test(single, w_above_the_axis_raises_no_exception_and_keeps_errno) {
    static float complex z[COUNT];
    static float complex w[COUNT];
    draw_points(z, false);
    errno = 0;
    feclearexcept(FAULTS);
    for (Isa isa = ISA_BEST; isa <= ISA_SCALAR; isa++) {
        if (isa_can_run(isa)) {
            single_arrays(isa)->w_array(COUNT, z, w);
        }
    }
    for (int i = 0; i < COUNT; i++) {
        w[i] = faddeyeva_wf(z[i]);
    }
    cr_expect_eq(fetestexcept(FAULTS), 0);
    cr_expect_eq(errno, 0);
}

Test(single, the_profile_raises_only_what_the_doubles_and_their_rounding_do) {
    for (int first = 0; first < COUNT; first += LINE) {
        float x[LINE];
        float out[LINE];
        float sigma = 0;
        float gamma = 0;
        draw_line(first, x, &sigma, &gamma);
        feclearexcept(FAULTS);
        for (int i = 0; i < LINE; i++) {
            const volatile float rounded =
                (float)faddeyeva_voigt((double)x[i], (double)sigma, (double)gamma);
            (void)rounded;
        }
        const int allowed = fetestexcept(FAULTS);
        errno = 0;
        faddeyeva_voigtf_array(LINE, x, sigma, gamma, out);
        for (int i = 0; i < LINE; i++) {
            out[i] = faddeyeva_voigtf(x[i], sigma, gamma);
        }
        cr_assert(fetestexcept(FAULTS) == allowed && errno == 0, "widths %a, %a", (double)sigma,
                  (double)gamma);
    }
}

Test(single, the_table_is_what_its_generator_prints) {
    for (int number = 0; number < FLOAT_ROWS; number++) {
        float row[FLOAT_COLUMNS];
        float_lattice_row(number, row);
        for (int k = 0; k < FLOAT_COLUMNS; k++) {
            if (row[k] != faddeyeva_single_lattice[number * FLOAT_COLUMNS + k]) {
                cr_assert_fail("row %d differs; run make tables", number);
            }
        }
    }
    cr_expect_leq(sizeof faddeyeva_single_lattice, 70000);
}
