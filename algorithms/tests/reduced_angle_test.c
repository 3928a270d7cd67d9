/* The cosine and sine that the library uses under MinGW, against MPFR. */
#include "algorithms/libfaddeyeva/reduced_angle.h"

#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <mpfr.h>

static void expect_right(double angle) {
    MPFR_DECL_INIT(x, DBL_MANT_DIG);
    MPFR_DECL_INIT(sine, DBL_MANT_DIG);
    MPFR_DECL_INIT(cosine, DBL_MANT_DIG);
    mpfr_set_d(x, angle, MPFR_RNDN);
    mpfr_sin_cos(sine, cosine, x, MPFR_RNDN);
    const double s = mpfr_get_d(sine, MPFR_RNDN);
    const double c = mpfr_get_d(cosine, MPFR_RNDN);
    cr_assert(fabs(reduced_sin(angle) - s) <= 2 * DBL_EPSILON * fabs(s) &&
                  fabs(reduced_cos(angle) - c) <= 2 * DBL_EPSILON * fabs(c),
              "at %a", angle);
}

Test(reduced_angle, sine_and_cosine_are_right_at_every_size_and_at_their_zeros) {
    for (int i = 0; i < 5000; i++) {
        expect_right(draw_sign() * draw_magnitude());
        expect_right(draw_uniform(-10, 10));
        expect_right(ceil(draw_log_uniform(1, 1e9)) * M_PI_2);
    }
    expect_right(DBL_MAX);
    expect_right(ldexp(6381956970095103, 797)); /* the double nearest to a multiple of pi/2 */
    cr_expect(signbit(reduced_sin(-0.0)) && isnan(reduced_cos(HUGE_VAL)));
}

Test(reduced_angle, the_table_holds_the_bits_of_one_over_two_pi) {
    MPFR_DECL_INIT(rest, 1400);
    mpfr_const_pi(rest, MPFR_RNDN);
    mpfr_d_div(rest, 0.5, rest, MPFR_RNDN);
    for (int skipped = 0; skipped <= DBL_MAX_EXP - 53 + 32 * TURN_WORDS - 32; skipped++) {
        MPFR_DECL_INIT(word, 1400);
        mpfr_mul_2si(word, rest, skipped, MPFR_RNDN);
        mpfr_frac(word, word, MPFR_RNDN);
        mpfr_mul_2si(word, word, 32, MPFR_RNDN);
        cr_assert_eq(inverse_turn_bits(skipped), mpfr_get_ui(word, MPFR_RNDZ), "at %d", skipped);
    }
}
