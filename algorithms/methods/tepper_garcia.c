/* Source:  T. Tepper-García, Mon. Not. R. Astron. Soc. 369 (2006) 2025-2035, in the form that
 *          VoigtFit uses.
 * Formula: V alone, to first order in y. With q = x^2, E = exp(-q) and Q = 1.5/q,
 *            V = E - (y/(sqrt(pi) q)) (E^2 (4 q^2 + 7 q + 4 + Q) - Q - 1).
 * Domain:  0 <= y <= 1e-4, as in quasar absorption lines, and x != 0, where the result is NaN.
 * Failure: the term in y is approximate, so V is 2.0% too small at (3.8, 1e-4). For small x the
 *          bracket cancels, which adds an error of up to about 1e-16 y/x^4: for y = 1e-4 and
 *          x < 1e-6 it can exceed V. q^2 overflows: the result at (1e80, 1e-4) is NaN. */
#include "algorithms/methods/shared/one_formula.h"
#include "algorithms/methods/shared/real_polynomial.h"

/* The operations are in the original's order, since at small x their rounding is the result. */
KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    (void)region;
    const Vector q = z.re * z.re;
    const Vector e = exp_of(-q);
    const Vector big_q = 1.5 / q;
    const Vector bracket = e * e * (4.0 * q * q + 7.0 * q + 4.0 + big_q) - big_q - 1.0;
    return only_v(e - z.im / sqrt(M_PI) / q * bracket);
}

static bool covers(const void *state, double x, double y) {
    (void)state;
    return isfinite(x) && x != 0 && y >= 0 && y <= 1e-4;
}

/* The author states 1e-4 for the absorption profiles of neutral hydrogen, which is no limit on the
 * relative error of V. */
DEFINE_METHOD(tepper_garcia) = {
    .name = "tepper-garcia",
    .title = "Tepper-García's approximation",
    .authors = "Tepper-García",
    .citation = "T. Tepper-García, Voigt profile fitting to quasar absorption lines: an analytic "
                "approximation to the Voigt-Hjerting function, Mon. Not. R. Astron. Soc. 369 "
                "(2006) 2025-2035",
    .outline = "V alone, for very small y: exp(-x^2) and a closed form for the term linear in y.",
    .domain = "0 <= y <= 1e-4 and finite x other than 0; V only",
    .settings = (const Setting[]){{"", {STATES_NOTHING, 0}}, {0}},
    .gives_only_v = true,
    .covers = covers,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
