#include "harness/implementations/reference_method.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/support/number.h"
#include "harness/support/text.h"
#include "reference/faddeyeva_mpc.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

static double as_double(mpfr_ptr part, int ternary) {
    mpfr_subnormalize(part, ternary, MPFR_RNDN);
    return mpfr_get_d(part, MPFR_RNDN);
}

/* With a double's exponent range MPFR rounds subnormals and overflows just once. */
static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    (void)state;
    const mpfr_exp_t emin = mpfr_get_emin();
    const mpfr_exp_t emax = mpfr_get_emax();
    mpfr_set_emin(DBL_MIN_EXP - DBL_MANT_DIG + 1);
    mpfr_set_emax(DBL_MAX_EXP);
    mpc_t value;
    mpc_init2(value, DBL_MANT_DIG);
    for (size_t i = 0; i < n; i++) {
        mpc_set_d_d(value, creal(z[i]), cimag(z[i]), MPC_RNDNN);
        const int ternary = faddeyeva_mpc_w(value, value, MPC_RNDNN);
        w[i] = complex_of(as_double(mpc_realref(value), MPC_INEX_RE(ternary)),
                          as_double(mpc_imagref(value), MPC_INEX_IM(ternary)));
    }
    mpc_clear(value);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}

static bool covers(const void *state, double x, double y) {
    (void)state;
    (void)x;
    (void)y;
    return true;
}

const Method reference_method = {
    .name = "reference",
    .title = "The reference",
    .citation = "This project, on MPFR and MPC",
    .outline =
        "Series with error bounds, at rising precision until each part is correctly rounded.",
    .domain = "the whole plane",
    .settings = (const Setting[]){{"", {STATES_EACH_PART, DBL_EPSILON / 2}}, {0}},
    .covers = covers,
    .evaluate = evaluate,
};

static char *in_decimal(mpfr_srcptr part, int digits) {
    if (!mpfr_regular_p(part)) {
        return text_copy(number_exact(mpfr_get_d(part, MPFR_RNDN)).text);
    }
    TextBuffer buffer;
    mpfr_fprintf(text_open(&buffer), "%.*Re", digits - 1, part);
    return text_close(&buffer);
}

/* The true value lies between `part` and a neighbouring number. Returns the text if both round to
 * the same decimal, and otherwise NULL. */
static char *settled_text(mpfr_ptr part, int ternary, int digits) {
    char *const text = in_decimal(part, digits);
    if (ternary == 0 || !mpfr_regular_p(part)) {
        return text;
    }
    (ternary > 0 ? mpfr_nextbelow : mpfr_nextabove)(part);
    char *const other_end = in_decimal(part, digits);
    const bool settled = strcmp(text, other_end) == 0;
    free(other_end);
    if (!settled) {
        free(text);
        return NULL;
    }
    return text;
}

Decimals reference_decimals(double complex z, int digits) {
    const mpfr_exp_t emin = mpfr_get_emin();
    const mpfr_exp_t emax = mpfr_get_emax();
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    Decimals decimals = {0};
    for (mpfr_prec_t bits = digits * 10 / 3 + DBL_MANT_DIG;
         decimals.re == NULL || decimals.im == NULL; bits *= 2) {
        decimals_free(&decimals);
        mpc_t w;
        mpc_init2(w, bits);
        mpc_set_d_d(w, creal(z), cimag(z), MPC_RNDNN);
        const int ternary = faddeyeva_mpc_w(w, w, MPC_RNDNN);
        decimals.re = settled_text(mpc_realref(w), MPC_INEX_RE(ternary), digits);
        decimals.im = settled_text(mpc_imagref(w), MPC_INEX_IM(ternary), digits);
        mpc_clear(w);
    }
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
    return decimals;
}

void decimals_free(Decimals *decimals) {
    free(decimals->re);
    free(decimals->im);
}
