/* The vector layer's exp, cos and sin against MPFR, in the form without FMA, which is the less
 * accurate. */
#define USE_FMA 0
#include "algorithms/libfaddeyeva/vector/scalar.h"

#include "algorithms/libfaddeyeva/vector/elementary.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <mpfr.h>

typedef int TrueFunction(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding);

static void expect_within_1_ulp(double got, TrueFunction *function, double x) {
    MPFR_DECL_INIT(value, 100);
    mpfr_set_d(value, x, MPFR_RNDN);
    function(value, value, MPFR_RNDN);
    const double size = fabs(mpfr_get_d(value, MPFR_RNDZ));
    mpfr_sub_d(value, value, got, MPFR_RNDN);
    mpfr_div_d(value, value, nextafter(size, HUGE_VAL) - size, MPFR_RNDN);
    cr_assert_leq(fabs(mpfr_get_d(value, MPFR_RNDN)), 1, "at %a", x);
}

Test(elementary, exp_is_within_1_ulp_down_to_the_subnormals) {
    for (int i = 0; i < 20000; i++) {
        const double x = i % 2 == 0 ? draw_uniform(-750, 709.7) : draw_uniform(-1, 1);
        expect_within_1_ulp(exp_of(x), mpfr_exp, x);
    }
    cr_expect(exp_of(709.8) == HUGE_VAL && exp_of(HUGE_VAL) == HUGE_VAL && exp_of(0) == 1);
    cr_expect(exp_of(-HUGE_VAL) == 0 && isnan(exp_of((double)NAN)));
}

Test(elementary, cos_and_sin_are_within_1_ulp_even_at_their_zeros) {
    for (int i = 0; i < 20000; i++) {
        const double size = draw_log_uniform(1e-3, 1e7);
        const double x = draw_sign() * (i % 2 == 0 ? size : ceil(size) * M_PI_2);
        expect_within_1_ulp(cis_of(x).re, mpfr_cos, x);
        expect_within_1_ulp(cis_of(x).im, mpfr_sin, x);
    }
}
