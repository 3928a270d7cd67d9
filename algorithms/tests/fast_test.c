/* The fast kernel's interface and paths. harness/tests/fast_accuracy_test.c grades it. */
#include "algorithms/generators/lattice_row.h"
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/erfcx.h"
#include "algorithms/libfaddeyeva/fast/paths.h"
#include "algorithms/libfaddeyeva/real/tables.h"
#include "algorithms/libfaddeyeva/single/lattice.h"
#include "algorithms/tests/grading.h"
#include "reference/tests/support/draw.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <string.h>

enum { COUNT = 6000 };
static const double tols[] = {0, 1e-12, 1e-9, 1e-6, 1e-4};
enum { TOLS = sizeof tols / sizeof tols[0] };

static double draw_coordinate(int kind) {
    static const double edges[] = {0, 0x1p-5, 0x1p-4, 2.5, 5.5, 8, 16, 27.4, 32, 0x1p400, HUGE_VAL};
    switch (kind) {
    case 0:
        return draw_uniform(0, 8);
    case 1:
        return draw_uniform(0, 40);
    case 2:
        return draw_log_uniform(1e-30, 1);
    case 3:
        return draw_sign() * draw_magnitude();
    case 4:
        return floor(draw_uniform(0, 60)) * DBL_TRUE_MIN;
    default:
        return draw_uniform(0, 1) < 0.05 ? nan("") : edges[(int)draw_uniform(0, 11)];
    }
}

/* Stretches of 300 points with |x| and y below 8, for which the kernel has a separate loop,
 * alternate with stretches of points of every kind. The second half has y of either sign. */
static void draw_points(double complex *z) {
    for (int i = 0; i < COUNT; i++) {
        const double kinds = i / 300 % 2 == 0 ? 1 : 6;
        const double x = draw_sign() * draw_coordinate((int)draw_uniform(0, kinds));
        const double sign_of_y = i < COUNT / 2 ? 1 : draw_sign();
        z[i] = complex_of(x, sign_of_y * draw_coordinate((int)draw_uniform(0, kinds)));
    }
}

static void expect_same(const double complex *z, const double complex *got,
                        const double complex *expected, size_t n) {
    for (size_t i = 0; i < n; i++) {
        if (!same_number(got[i], expected[i])) {
            cr_assert_fail("results differ at (%a, %a)", creal(z[i]), cimag(z[i]));
        }
    }
}

static void for_each_path(void (*check)(FastArray *array, double tol)) {
    for (Isa path = ISA_BEST; path <= ISA_SCALAR; path++) {
        for (int i = 0; i < TOLS && isa_can_run(path); i++) {
            check(fast_arrays(path)->array, tols[i]);
        }
    }
}

static void check_independence(FastArray *array, double tol) {
    static double complex z[COUNT];
    static double complex together[COUNT];
    static double complex alone[COUNT];
    draw_points(z);
    array(COUNT, z, together, tol);
    for (size_t i = 0; i < COUNT; i++) {
        array(1, &z[i], &alone[i], tol);
    }
    expect_same(z, together, alone, COUNT);
    for (size_t i = 0; i < COUNT; i++) {
        const double complex mirrored = complex_of(-creal(z[i]), cimag(z[i]));
        array(1, &mirrored, &alone[i], tol);
        alone[i] = conj(alone[i]);
    }
    expect_same(z, together, alone, COUNT);

    /* In place, at every alignment and length, and nothing beyond the end is touched. */
    array(0, NULL, NULL, tol);
    for (size_t n = 1; n < 70; n++) {
        unsigned char bytes[71 * sizeof *z];
        memset(bytes, 0x5a, sizeof bytes);
        void *const start = memcpy(bytes + n % 16, &z[40 * n], n * sizeof *z);
        array(n, start, start, tol);
        memcpy(alone, start, n * sizeof *z);
        expect_same(&z[40 * n], alone, &together[40 * n], n);
        cr_assert_eq(bytes[n % 16 + n * sizeof *z], 0x5a);
    }
}

Test(fast, a_result_depends_on_nothing_but_its_point) {
    for_each_path(check_independence);
}

Test(fast, paths_with_fma_and_single_calls_agree_bit_for_bit) {
    static double complex z[COUNT];
    static double complex best[COUNT];
    static double complex other[COUNT];
    draw_points(z);
    for (int i = 0; i < TOLS; i++) {
        faddeyeva_w_array_tol(COUNT, z, best, tols[i]);
        for (Isa path = ISA_AVX512; path <= ISA_NEON; path++) {
            if (isa_can_run(path)) {
                fast_arrays(path)->array(COUNT, z, other, tols[i]);
                expect_same(z, other, best, COUNT);
            }
        }
    }
    faddeyeva_w_array(COUNT, z, best);
    for (int i = 0; i < COUNT; i++) {
        other[i] = faddeyeva_w(z[i]);
    }
    expect_same(z, other, best, COUNT);
    faddeyeva_w_array_tol(COUNT, z, other, nan(""));
    expect_same(z, other, best, COUNT);
}

static void check_errno_and_exceptions(FastArray *array, double tol) {
    static double complex z[COUNT];
    static double complex w[COUNT];
    draw_points(z);
    errno = 0;
    array(COUNT, z, w, tol);
    cr_expect_eq(errno, 0);
    /* Only a result that overflows, or is NaN for want of a phase, may raise anything. */
    for (int i = 0; i < COUNT; i++) {
        const bool is_input_finite = isfinite(creal(z[i])) && isfinite(cimag(z[i]));
        z[i] = is_input_finite && !(isfinite(creal(w[i])) && isfinite(cimag(w[i]))) ? 0 : z[i];
    }
    z[1] = complex_of(1e200, -1);
    z[2] = complex_of(DBL_MAX, DBL_MAX);
    feclearexcept(FE_ALL_EXCEPT);
    array(COUNT, z, w, tol);
    cr_expect_eq(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW), 0);
}

Test(fast, leaves_errno_alone_and_raises_nothing_that_a_program_would_trap) {
    for_each_path(check_errno_and_exceptions);
}

Test(fast, matches_arb_above_the_axis) {
    Rows rows;
    rows_open(&rows, "reference/tests/data/w.csv");
    while (rows_next(&rows)) {
        const double *const row = rows.number; /* x, y, re, im */
        if (row[1] >= 0) {
            const double complex w = faddeyeva_w(complex_of(row[0], row[1]));
            cr_expect_leq(
                fmax(relative_difference(creal(w), row[2]), relative_difference(cimag(w), row[3])),
                2 * DBL_EPSILON, "at (%a, %a)", row[0], row[1]);
        }
    }
}

Test(fast, the_stored_table_is_what_the_generator_gives) {
    for (int number = 0; number < LATTICE_ROWS; number++) {
        LatticeRow row;
        lattice_row(number, row);
        for (int k = 0; k < LATTICE_COLUMNS; k++) {
            if (row[k] != faddeyeva_fast_lattice[number][k]) {
                cr_assert_fail("row %d differs; `make tables` rewrites it", number);
            }
        }
    }
    cr_expect_leq(sizeof faddeyeva_fast_lattice + sizeof faddeyeva_alg916_erfcx_table, 512000);
    cr_expect_leq(512000 + sizeof faddeyeva_real_erfcx_table + sizeof faddeyeva_real_dawson_table +
                      sizeof faddeyeva_single_lattice,
                  640000);
}
