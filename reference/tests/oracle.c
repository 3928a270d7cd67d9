#include "reference/tests/oracle.h"

#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>

static bool is_below(mpfr_srcptr value, mpfr_exp_t exponent) {
    return mpfr_zero_p(value) || mpfr_get_exp(value) < exponent;
}

void oracle_w(mpc_ptr w, TestPoint z, mpfr_prec_t bits) {
    const double norm = z.x * z.x + z.y * z.y;
    const mpfr_prec_t precision = bits + (mpfr_prec_t)(1.5 * norm) + 64;
    mpc_t square;
    mpc_t term[2]; /* for even and odd n */
    mpc_init2(square, precision);
    mpc_init2(term[0], precision);
    mpc_init2(term[1], precision);
    mpc_set_prec(w, precision);

    mpc_set_d_d(square, -z.y, z.x, MPC_RNDNN);
    mpfr_set_d(mpc_realref(term[0]), 1.5, MPFR_RNDN);
    mpfr_gamma(mpc_realref(term[0]), mpc_realref(term[0]), MPFR_RNDN);
    mpc_div_fr(term[1], square, mpc_realref(term[0]), MPC_RNDNN);
    mpc_set_ui(term[0], 1, MPC_RNDNN);
    mpc_sqr(square, square, MPC_RNDNN);
    mpc_mul_2ui(square, square, 1, MPC_RNDNN);

    mpc_set_ui(w, 0, MPC_RNDNN);
    unsigned long small_in_a_row = 0;
    for (unsigned long n = 0; small_in_a_row < 2 || (double)n < 4 * norm; n++) {
        mpc_ptr next = term[n % 2];
        mpc_add(w, w, next, MPC_RNDNN);
        mpc_mul(next, next, square, MPC_RNDNN);
        mpc_div_ui(next, next, n + 2, MPC_RNDNN);
        const bool small =
            is_below(mpc_realref(next), -bits - 8) && is_below(mpc_imagref(next), -bits - 8);
        small_in_a_row = small ? small_in_a_row + 1 : 0;
    }
    mpc_clear(square);
    mpc_clear(term[0]);
    mpc_clear(term[1]);
}

static double draw_part(double smallest, double largest) {
    const double sign = draw_sign();
    return sign * (draw_uniform(0, 1) < 0.6 ? draw_uniform(0, largest)
                                            : draw_log_uniform(smallest, largest));
}

TestPoint draw_point(double smallest, double largest) {
    const double x = draw_part(smallest, largest);
    return (TestPoint){x, draw_part(smallest, largest)};
}

int reference_at(mpc_ptr w, TestPoint z, mpfr_prec_t bits, mpc_rnd_t rnd) {
    mpc_t input;
    mpc_init2(input, DBL_MANT_DIG);
    mpc_set_d_d(input, z.x, z.y, MPC_RNDNN);
    mpc_set_prec(w, bits);
    const int ternary = faddeyeva_mpc_w(w, input, rnd);
    mpc_clear(input);
    return ternary;
}

void widen_exponent_range(void) {
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

bool matches_text(mpfr_srcptr value, const char *text, int digits) {
    MPFR_DECL_INIT(error, 256);
    cr_assert_eq(mpfr_set_str(error, text, 10, MPFR_RNDN), 0, "not a number: %s", text);
    if (!mpfr_regular_p(error)) {
        return mpfr_equal_p(value, error);
    }
    mpfr_div(error, value, error, MPFR_RNDN);
    mpfr_sub_ui(error, error, 1, MPFR_RNDN);
    return fabs(mpfr_get_d(error, MPFR_RNDN)) <= pow(10, 1 - digits);
}
