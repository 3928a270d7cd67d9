/* The kernels of the complex related functions: their paths and arrays, the floating-point flags,
 * and parts that are far smaller than the modulus. */
#include "algorithms/libfaddeyeva/related/paths.h"
#include "algorithms/tests/grading.h"
#include "reference/family.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <fenv.h>
#include <float.h>
#include <string.h>

enum { POINTS = 3001 };

static const struct {
    double complex (*point)(double complex z);
    void (*array)(size_t n, const double complex *z, double complex *out);
} public_forms[RELATED_COUNT] = {{faddeyeva_w_prime, faddeyeva_w_prime_array},
                                 {faddeyeva_erf, faddeyeva_erf_array},
                                 {faddeyeva_erfc, faddeyeva_erfc_array},
                                 {faddeyeva_erfcx, faddeyeva_erfcx_array},
                                 {faddeyeva_erfi, faddeyeva_erfi_array},
                                 {faddeyeva_dawson, faddeyeva_dawson_array},
                                 {faddeyeva_plasma_z, faddeyeva_plasma_z_array},
                                 {faddeyeva_plasma_z_prime, faddeyeva_plasma_z_prime_array}};

static double draw_any_coordinate(void) {
    static const double edges[] = {0,   5e-324,  DBL_MIN, 0.25,  8,       26.5,     27,
                                   724, 0x1p100, 1e154,   1e200, DBL_MAX, HUGE_VAL, (double)NAN};
    const size_t count = sizeof edges / sizeof *edges;
    const double kind = draw_uniform(0, 5);
    return draw_sign() * (kind < 1   ? edges[(size_t)draw_uniform(0, (double)count)]
                          : kind < 2 ? draw_magnitude()
                          : kind < 3 ? draw_log_uniform(1e-3, 1e3)
                                     : draw_uniform(0, 10));
}

static void draw_any_points(double complex *z) {
    for (size_t i = 0; i < POINTS; i++) {
        const double x = draw_any_coordinate();
        z[i] = complex_of(x, draw_any_coordinate());
    }
}

static void expect_same_values(int function, const double complex *z, const double complex *got,
                               const double complex *expected) {
    for (size_t i = 0; i < POINTS; i++) {
        if (!same_number(got[i], expected[i])) {
            cr_assert_fail("function %d at (%a, %a)", function, creal(z[i]), cimag(z[i]));
        }
    }
}

Test(related_kernels, arrays_match_single_calls_on_every_vector_path) {
    static double complex z[POINTS];
    static double complex single[POINTS];
    static double complex together[POINTS];
    draw_any_points(z);
    for (int function = 0; function < RELATED_COUNT; function++) {
        for (size_t i = 0; i < POINTS; i++) {
            single[i] = public_forms[function].point(z[i]);
        }
        public_forms[function].array(POINTS, z, together);
        expect_same_values(function, z, together, single);
        for (Isa isa = ISA_AVX512; isa <= ISA_NEON; isa++) {
            if (isa_can_run(isa)) {
                related_arrays(isa)->of[function].array(POINTS, z, together);
                expect_same_values(function, z, together, single);
            }
        }
    }
}

Test(related_kernels, arrays_may_be_empty_unaligned_or_in_place) {
    enum { GUARD = 0x5a };
    static double complex z[POINTS];
    static double complex expected[POINTS];
    static unsigned char bytes[sizeof z + 16];
    draw_any_points(z);
    for (int function = 0; function < RELATED_COUNT; function++) {
        public_forms[function].array(0, NULL, NULL);
        public_forms[function].array(POINTS, z, expected);
        for (size_t n = 1; n < POINTS; n += 1 + n / 4) {
            unsigned char *const shifted = bytes + n % 16;
            memset(bytes, GUARD, sizeof bytes);
            memcpy(shifted, z, n * sizeof *z);
            public_forms[function].array(n, (const void *)shifted, (void *)shifted);
            cr_assert_eq(shifted[n * sizeof *z], GUARD);
            for (size_t i = 0; i < n; i++) {
                double complex got = 0;
                memcpy(&got, shifted + i * sizeof got, sizeof got);
                if (!same_number(got, expected[i])) {
                    cr_assert_fail("function %d, point %zu of %zu", function, i, n);
                }
            }
        }
    }
}

/* The second point is an ordinary neighbour in the same vector. */
Test(related_kernels, only_an_infinite_result_raises_a_flag) {
    static double complex z[POINTS];
    draw_any_points(z);
    for (int function = 0; function < RELATED_COUNT; function++) {
        for (size_t i = 0; i < POINTS; i++) {
            const double complex pair[2] = {z[i], complex_of(1, -2)};
            double complex out[2];
            feclearexcept(FE_ALL_EXCEPT);
            const double complex value = public_forms[function].point(z[i]);
            for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
                if (isa_can_run(isa)) {
                    related_arrays(isa)->of[function].array(2, pair, out);
                }
            }
            const int raised = fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
            const int allowed = isinf(creal(value)) || isinf(cimag(value)) ? FE_OVERFLOW : 0;
            if ((raised & ~allowed) != 0) {
                cr_assert_fail("function %d at (%a, %a): flags %d", function, creal(z[i]),
                               cimag(z[i]), raised);
            }
        }
    }
}

static double complex true_value(const FamilyMember *function, double x, double y) {
    mpc_t value;
    mpc_init2(value, DBL_MANT_DIG);
    mpc_set_d_d(value, x, y, MPC_RNDNN);
    mpc_t z;
    mpc_init2(z, DBL_MANT_DIG);
    mpc_set(z, value, MPC_RNDNN);
    family_value(function, value, z, MPC_RNDNN);
    const double complex rounded = complex_of(mpfr_get_d(mpc_realref(value), MPFR_RNDN),
                                              mpfr_get_d(mpc_imagref(value), MPFR_RNDN));
    mpc_clear(z);
    mpc_clear(value);
    return rounded;
}

/* There Im w' is about |z|^2 times smaller than Re w'. */
Test(related_kernels, each_part_of_a_derivative_is_accurate_by_the_diagonal) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    LargestError worst = {0};
    for (int i = 0; i < 300; i++) {
        const double x = i == 0   ? 1000
                         : i == 1 ? 1e8
                                  : draw_log_uniform(3, i % 3 == 0 ? 1e70 : 1e4);
        const double y = i < 150 ? x : x * (1 + draw_log_uniform(1e-16, 1e-2));
        const double complex expected = true_value(&family_w_prime, x, y);
        const double complex got = faddeyeva_w_prime(complex_of(x, y));
        keep_largest(&worst, relative_difference(creal(got), creal(expected)), x, y);
        keep_largest(&worst, relative_difference(cimag(got), cimag(expected)), x, y);
        keep_largest(&worst, relative_difference(partials_at(&plan, x, y).dL_dx, cimag(expected)),
                     x, y);
        keep_largest(&worst,
                     relative_difference(creal(faddeyeva_plasma_z_prime(complex_of(x, y))),
                                         -SQRT_PI * cimag(expected)),
                     x, y);
    }
    expect_within(&worst, 2e-15, "each part of w' by the diagonal");
}

/* Just below the real axis V passes through zero, here as a difference of two terms that both
 * underflow. */
static bool is_by_zero_of_v(int function, double x, double y) {
    const double along = function == RELATED_ERFCX ? y : x;
    const double across = function == RELATED_ERFCX ? x : y;
    const bool is_made_of_v =
        function == RELATED_W_PRIME || function == RELATED_ERFCX || function >= RELATED_PLASMA_Z;
    return is_made_of_v && fabs(fabs(along) - 27.4) < 0.2 && across < 0 && across > -DBL_MIN;
}

Test(related_kernels, a_part_that_underflows_has_the_true_sign) {
    const FamilyMember *const truths[RELATED_COUNT] = {
        &family_w_prime, &family_erf,    &family_erfc,     &family_erfcx,
        &family_erfi,    &family_dawson, &family_plasma_z, &family_plasma_z_prime};
    cr_expect(same_number(faddeyeva_erf(complex_of(30, -0.001)), complex_of(1, -0.0)));
    int zeros = 0;
    for (int i = 0; i < 400; i++) {
        const double large =
            i % 4 == 0 ? draw_log_uniform(0.1, 30) : draw_log_uniform(26, i % 4 == 1 ? 40 : 2e4);
        const double small =
            i % 8 < 3 ? draw_log_uniform(5e-324, 1e-320) : large * draw_log_uniform(1e-6, 1);
        for (int function = 0; function < RELATED_COUNT; function++) {
            const bool exchange = function == RELATED_ERFI || function == RELATED_ERFCX;
            const double x = draw_sign() * (exchange ? small : large);
            const double y = draw_sign() * (exchange ? large : small);
            const double complex got = public_forms[function].point(complex_of(x, y));
            if (is_by_zero_of_v(function, x, y) || (creal(got) != 0 && cimag(got) != 0)) {
                continue;
            }
            const double complex expected = true_value(truths[function], x, y);
            zeros++;
            cr_expect(!signbit(creal(got)) == !signbit(creal(expected)) &&
                          !signbit(cimag(got)) == !signbit(cimag(expected)),
                      "function %d at (%.17g, %.17g)", function, x, y);
        }
    }
    cr_expect_gt(zeros, 800);
}
