#include "algorithms/generators/erfcx_taylor.h"
#include "algorithms/libfaddeyeva/erfcx.h"
#include "algorithms/tests/grading.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <mpfr.h>

enum { PRECISION = 128 };

/* From MPFR's erfc, or where that would underflow from (1 - 1/(2y^2) + 3/(4y^4))/(sqrt(pi) y). */
static void true_erfcx(mpfr_ptr truth, double y) {
    MPFR_DECL_INIT(factor, PRECISION);
    mpfr_set_d(factor, y, MPFR_RNDN);
    if (y < 1e4) {
        mpfr_erfc(truth, factor, MPFR_RNDN);
        mpfr_sqr(factor, factor, MPFR_RNDN);
        mpfr_exp(factor, factor, MPFR_RNDN);
    } else {
        const double inverse_square = 1 / y / y;
        mpfr_const_pi(truth, MPFR_RNDN);
        mpfr_rec_sqrt(truth, truth, MPFR_RNDN);
        mpfr_div(truth, truth, factor, MPFR_RNDN);
        mpfr_set_d(factor, inverse_square * (0.75 * inverse_square - 0.5), MPFR_RNDN);
        mpfr_add_ui(factor, factor, 1, MPFR_RNDN);
    }
    mpfr_mul(truth, truth, factor, MPFR_RNDN);
}

static void grade_ulp(LargestError *worst, double y) {
    MPFR_DECL_INIT(error, PRECISION);
    true_erfcx(error, y);
    const double below = mpfr_get_d(error, MPFR_RNDZ);
    mpfr_sub_d(error, error, faddeyeva_alg916_erfcx(y), MPFR_RNDN);
    mpfr_div_d(error, error, nextafter(below, 2) - below, MPFR_RNDN);
    keep_largest(worst, fabs(mpfr_get_d(error, MPFR_RNDN)), 0, y);
}

Test(erfcx, is_within_two_ulp) {
    LargestError worst = {0};
    for (int i = 0; i < 2000; i++) {
        grade_ulp(&worst, draw_uniform(0, 10));
        grade_ulp(&worst, draw_log_uniform(1e-20, 1e10));
        grade_ulp(&worst, draw_magnitude());
    }
    for (int half_rows = 0; half_rows < 2 * ERFCX_ROWS; half_rows++) {
        const double edge = half_rows / (2.0 * ERFCX_ROWS_PER_UNIT);
        grade_ulp(&worst, edge);
        grade_ulp(&worst, nextafter(edge, 0));
    }
    grade_ulp(&worst, DBL_MAX);
    expect_within(&worst, 2, "erfcx, in ulp");
}

Test(erfcx, zero_infinity_and_nan) {
    cr_expect_eq(faddeyeva_alg916_erfcx(0), 1);
    cr_expect_eq(faddeyeva_alg916_erfcx(HUGE_VAL), 0);
    cr_expect(isnan(faddeyeva_alg916_erfcx((double)NAN)));
}

Test(erfcx, table_is_what_its_generator_computes) {
    for (int row = 0; row < ERFCX_ROWS; row++) {
        double coefficients[ERFCX_TERMS];
        erfcx_taylor_row(row, coefficients);
        for (int n = 0; n < ERFCX_TERMS; n++) {
            cr_expect_eq(faddeyeva_alg916_erfcx_table[row][n], coefficients[n],
                         "row %d, degree %d: run make tables", row, n);
        }
    }
}
