/* The Taylor coefficients c_n of f = erfcx about y follow from f' = 2yf - 2/sqrt(pi):
 *
 *     c_(n+1) = 2 (y c_n + c_(n-1))/(n + 1),  with c_(-1) = -1/sqrt(pi). */
#include "algorithms/generators/erfcx_taylor.h"

#include <mpfr.h>

/* The recurrence cancels up to 7 bits a step. */
enum { PRECISION = 320 };

void erfcx_taylor_row(int row, double coefficients[ERFCX_TERMS]) {
    MPFR_DECL_INIT(y, PRECISION);
    MPFR_DECL_INIT(current, PRECISION);
    MPFR_DECL_INIT(previous, PRECISION);
    MPFR_DECL_INIT(scratch, PRECISION);

    mpfr_set_d(y, (double)row / ERFCX_ROWS_PER_UNIT, MPFR_RNDN);
    mpfr_sqr(scratch, y, MPFR_RNDN);
    mpfr_exp(scratch, scratch, MPFR_RNDN);
    mpfr_erfc(current, y, MPFR_RNDN);
    mpfr_mul(current, current, scratch, MPFR_RNDN);
    mpfr_const_pi(previous, MPFR_RNDN);
    mpfr_rec_sqrt(previous, previous, MPFR_RNDN);
    mpfr_neg(previous, previous, MPFR_RNDN);

    for (int n = 0; n < ERFCX_TERMS; n++) {
        coefficients[n] = mpfr_get_d(current, MPFR_RNDN);
        mpfr_fma(scratch, y, current, previous, MPFR_RNDN);
        mpfr_set(previous, current, MPFR_RNDN);
        mpfr_div_d(current, scratch, (n + 1) / 2.0, MPFR_RNDN);
    }
}
