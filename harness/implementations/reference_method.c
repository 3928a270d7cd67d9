#include "harness/implementations/reference_method.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/support/number.h"
#include "harness/support/text.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

/* MPFR's own rounding to a narrower exponent range, which is done once even for a subnormal. */
static double rounded_to(const Precision *precision, mpfr_ptr part, int ternary) {
    const mpfr_exp_t emin = mpfr_get_emin();
    const mpfr_exp_t emax = mpfr_get_emax();
    mpfr_set_emin(precision->min_exponent - precision->bits + 1);
    mpfr_set_emax(precision->max_exponent);
    mpfr_subnormalize(part, mpfr_check_range(part, ternary, MPFR_RNDN), MPFR_RNDN);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
    return mpfr_get_d(part, MPFR_RNDN);
}

void reference_evaluate(const FunctionSpec *spec, size_t n, const double complex *z,
                        double complex *w) {
    mpc_t value;
    mpc_init2(value, spec->precision->bits);
    for (size_t i = 0; i < n; i++) {
        const int ternary = spec->function->exact(spec->parameters, value, z[i], true);
        w[i] =
            complex_of(rounded_to(spec->precision, mpc_realref(value), MPC_INEX_RE(ternary)),
                       spec->function->is_complex
                           ? rounded_to(spec->precision, mpc_imagref(value), MPC_INEX_IM(ternary))
                           : 0);
    }
    mpc_clear(value);
}

static const char *our_name(const void *state) {
    (void)state;
    return "The reference";
}

const Method reference_method = {
    .name = "reference",
    .title = "The reference",
    .authors = "The reference",
    .our_name = our_name,
    .citation = "This project, on MPFR and MPC",
    .outline =
        "Series with error bounds, at rising precision until each part is correctly rounded.",
    .domain = "the whole plane",
    .settings = (const Setting[]){{"", {STATES_EACH_PART, DBL_EPSILON / 2}}, {0}},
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

Decimals reference_decimals(const FunctionSpec *spec, double complex z, int digits) {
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
        const int ternary = spec->function->exact(spec->parameters, w, z, false);
        decimals.re = settled_text(mpc_realref(w), MPC_INEX_RE(ternary), digits);
        decimals.im = spec->function->is_complex
                          ? settled_text(mpc_imagref(w), MPC_INEX_IM(ternary), digits)
                          : text_copy("0");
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
