/* erfcx, erfi and Dawson's integral of a real argument, on every path that this processor has. */
#include "algorithms/generators/real_row.h"
#include "algorithms/libfaddeyeva/real/paths.h"
#include "algorithms/tests/grading.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <string.h>

typedef enum { ERFCX, ERFI, DAWSON, FUNCTIONS } RealFunction;

static const struct {
    const char *name;
    const FamilyMember *truth;
    double (*point)(double x);
    RealArray *array;
    double promised_ulp;
} functions[FUNCTIONS] = {
    {"erfcx", &family_erfcx, faddeyeva_real_erfcx, faddeyeva_real_erfcx_array, 3},
    {"erfi", &family_erfi, faddeyeva_real_erfi, faddeyeva_real_erfi_array, 4},
    {"dawson", &family_dawson, faddeyeva_real_dawson, faddeyeva_real_dawson_array, 3},
};

static RealArray *array_on(Isa isa, RealFunction f) {
    const RealKernels *const kernels = real_arrays(isa);
    return f == ERFCX  ? kernels->erfcx.array
           : f == ERFI ? kernels->erfi.array
                       : kernels->dawson.array;
}

static const double extremes[] = {0,     DBL_TRUE_MIN, DBL_MIN,  1e-160,     26.5, 26.62,
                                  26.63, 26.71,        26.72,    27,         30,   1e10,
                                  1e160, DBL_MAX,      HUGE_VAL, (double)NAN};
enum { EXTREMES = sizeof extremes / sizeof *extremes, POINTS = 3001 };

/* The extremes with both signs, then random points of every size. */
static void fill(double x[POINTS]) {
    for (int i = 0; i < POINTS; i++) {
        x[i] = i < 2 * EXTREMES ? (i % 2 == 0 ? 1 : -1) * extremes[i / 2]
               : i < 1000       ? draw_uniform(0, 26)
               : i % 3 == 0     ? draw_uniform(-40, 40)
               : i % 3 == 1     ? draw_sign() * draw_log_uniform(1e-4, 1e3)
                                : draw_sign() * draw_magnitude();
    }
}

/* Grades both the single call and the portable path, which may lack FMA. */
static void grade(LargestError *worst, RealFunction f, double x) {
    double got[2] = {functions[f].point(x)};
    array_on(ISA_SCALAR, f)(1, &x, &got[1]);
    mpc_t z;
    mpc_t truth;
    mpc_init2(z, DBL_MANT_DIG);
    mpc_init2(truth, 80);
    mpc_set_d(z, x, MPC_RNDNN);
    family_value_cut_off(functions[f].truth, truth, z);
    const double size = fabs(mpfr_get_d(mpc_realref(truth), MPFR_RNDZ));
    for (int i = 0; i < 2; i++) {
        if (size == DBL_MAX) {
            cr_assert_eq(got[i], mpfr_get_d(mpc_realref(truth), MPFR_RNDN), "at %a", x);
            continue;
        }
        MPFR_DECL_INIT(error, 80);
        mpfr_sub_d(error, mpc_realref(truth), got[i], MPFR_RNDN);
        mpfr_div_d(error, error, nextafter(size, HUGE_VAL) - size, MPFR_RNDN);
        cr_assert(!isnan(got[i]), "at %a", x);
        keep_largest(worst, fabs(mpfr_get_d(error, MPFR_RNDN)), x, 0);
    }
    mpc_clear(z);
    mpc_clear(truth);
}

Test(real, each_function_keeps_its_promise) {
    double x[POINTS];
    fill(x);
    for (RealFunction f = 0; f < FUNCTIONS; f++) {
        LargestError worst = {0};
        for (int i = 0; i < POINTS; i++) {
            if (isfinite(x[i])) {
                grade(&worst, f, x[i]);
            }
        }
        const unsigned bits = f == ERFCX ? REAL_ERFCX_BITS : REAL_DAWSON_BITS;
        for (int row = 0; real_row_centre(bits, row) < REAL_TABLE_END; row++) {
            const double edge = (real_row_centre(bits, row) + real_row_centre(bits, row + 1)) / 2;
            grade(&worst, f, edge - 1e-14);
            grade(&worst, f, edge + 1e-14);
        }
        grade(&worst, f, nextafter(REAL_TABLE_END, 0));
        expect_within(&worst, functions[f].promised_ulp, functions[f].name);
    }
}

Test(real, zeros_infinities_and_nan) {
    const double x[] = {0, -0.0, HUGE_VAL, -HUGE_VAL, (double)NAN};
    const double expected[FUNCTIONS][5] = {[ERFCX] = {1, 1, 0, HUGE_VAL, (double)NAN},
                                           [ERFI] = {0, -0.0, HUGE_VAL, -HUGE_VAL, (double)NAN},
                                           [DAWSON] = {0, -0.0, 0, -0.0, (double)NAN}};
    for (RealFunction f = 0; f < FUNCTIONS; f++) {
        for (int i = 0; i < 5; i++) {
            cr_expect(same_number(functions[f].point(x[i]), expected[f][i]), "%s(%g)",
                      functions[f].name, x[i]);
        }
    }
}

Test(real, every_path_with_fma_gives_the_bits_of_single_calls) {
    double x[POINTS];
    double out[POINTS];
    fill(x);
    for (RealFunction f = 0; f < FUNCTIONS; f++) {
        for (Isa isa = ISA_BEST; isa < ISA_SCALAR; isa++) {
            if (isa_can_run(isa)) {
                array_on(isa, f)(POINTS, x, out);
                for (int i = 0; i < POINTS; i++) {
                    cr_assert(same_number(out[i], functions[f].point(x[i])), "%s(%a), isa %d",
                              functions[f].name, x[i], isa);
                }
            }
        }
    }
}

Test(real, arrays_may_be_empty_unaligned_or_in_place) {
    enum { MOST = 20 };
    for (RealFunction f = 0; f < FUNCTIONS; f++) {
        functions[f].array(0, NULL, NULL);
        for (size_t n = 0; n < MOST; n++) {
            double x[MOST];
            double out[MOST];
            _Alignas(double) char bytes[sizeof x + 1];
            for (size_t i = 0; i < MOST; i++) {
                x[i] = draw_uniform(-5, 35);
            }
            memcpy(bytes + 1, x, sizeof x);
            functions[f].array(n, (void *)(bytes + 1), (void *)(bytes + 1));
            memcpy(out, bytes + 1, sizeof out);
            for (size_t i = 0; i < MOST; i++) {
                cr_assert_eq(out[i], i < n ? functions[f].point(x[i]) : x[i]);
            }
        }
    }
}

static void expect_flags(RealFunction f, double x, double result) {
    const int deserved = isinf(result) && isfinite(x) ? FE_OVERFLOW : 0;
    cr_assert_eq(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW), deserved, "%s(%a)",
                 functions[f].name, x);
    cr_assert_eq(errno, 0);
    feclearexcept(FE_ALL_EXCEPT);
}

Test(real, only_a_true_overflow_raises_an_exception) {
    double x[POINTS];
    fill(x);
    errno = 0;
    feclearexcept(FE_ALL_EXCEPT);
    for (RealFunction f = 0; f < FUNCTIONS; f++) {
        for (int i = 0; i < POINTS; i++) {
            expect_flags(f, x[i], functions[f].point(x[i]));
            for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
                if (isa_can_run(isa)) {
                    double mixed[] = {x[i], -1, (double)NAN, HUGE_VAL, 2};
                    array_on(isa, f)(sizeof mixed / sizeof *mixed, mixed, mixed);
                    expect_flags(f, x[i], mixed[0]);
                }
            }
        }
    }
}

static void expect_table(const double table[][ROW_LENGTH], int rows, const FamilyMember *function,
                         unsigned bits) {
    cr_expect_eq(real_row_centre(bits, rows - 1), REAL_TABLE_END);
    for (int row = 0; row < rows; row++) {
        double coefficients[ROW_LENGTH];
        real_row(function, bits, row, coefficients);
        for (int n = 0; n < ROW_LENGTH; n++) {
            cr_assert_eq(table[row][n], coefficients[n], "row %d: run make tables", row);
        }
    }
}

Test(real, the_tables_are_what_their_generator_computes) {
    expect_table(faddeyeva_real_erfcx_table, REAL_ERFCX_ROWS, &family_erfcx, REAL_ERFCX_BITS);
    expect_table(faddeyeva_real_dawson_table, REAL_DAWSON_ROWS, &family_dawson, REAL_DAWSON_BITS);
}
