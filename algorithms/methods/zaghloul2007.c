/* Source:  M. R. Zaghloul, Mon. Not. R. Astron. Soc. 375 (2007) 1043. The identity is his. The
 *          quadrature is this project's choice, so the errors and the speed are not his.
 * Formula: V = erfcx(y) exp(-x^2) cos 2xy + (2/sqrt(pi)) J, with
 *            J = the integral from 0 to |x| of exp(-s (2|x| - s)) sin 2ys ds,
 *          by QUADPACK's QAWO, cut off where the envelope has fallen to exp(-50). Without that cut
 *          QAWO misses the peak at s = 0 for large x, and returns 0.
 * Domain:  y >= 0, as far as the quadrature reaches. There is no L.
 * Failure: none known of the identity. The quadrature loses a few digits at large y, where the
 *          integrand oscillates. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/methods/shared/quiet_gsl.h"
#include "algorithms/methods/shared/vectors.h"

#include <gsl/gsl_integration.h>
#include <math.h>

#define CUT 50.0
#define TOLERANCE 1e-12

/* Not far beyond these, x^2 overflows, and so do the fourth powers in QAWO's moments. */
#define LARGEST_X 1e150
#define LARGEST_Y 1e70

enum { INTERVALS = 100, LEVELS = 20, MOMENTS_PER_LEVEL = 25 };

static double envelope(double s, void *x) {
    return exp(-s * (2 * *(const double *)x - s));
}

/* QAWO halves its intervals level by level, and reads the Chebyshev moments of a level only if the
 * sine's phase changes by 4 radians over an interval; 2 leaves a margin. Only those levels are
 * computed, since computing all of them would take most of the time. */
static size_t levels_with_moments(double phase) {
    size_t levels = 0;
    while (levels < LEVELS && phase >= 2) {
        levels++;
        phase /= 2;
    }
    return levels;
}

/* GSL's structures are filled here, on the stack, so that a point costs no allocation. */
static double integral(double x, double y) {
    const double length = x * x <= CUT ? x : CUT / (x + sqrt(x * x - CUT));
    double moments[LEVELS * MOMENTS_PER_LEVEL];
    gsl_integration_qawo_table table = {.n = levels_with_moments(2 * y * length),
                                        .chebmo = moments};
    gsl_integration_qawo_table_set(&table, 2 * y, length, GSL_INTEG_SINE);
    table.n = LEVELS;

    double reals[4][INTERVALS];
    size_t indices[2][INTERVALS];
    gsl_integration_workspace workspace = {.limit = INTERVALS,
                                           .alist = reals[0],
                                           .blist = reals[1],
                                           .rlist = reals[2],
                                           .elist = reals[3],
                                           .order = indices[0],
                                           .level = indices[1]};
    gsl_function function = {envelope, &x};
    double result = 0;
    double estimate = 0;
    /* After a missed tolerance the result is still QAWO's best, and is graded like any other. */
    gsl_integration_qawo(&function, 0, 0, TOLERANCE, INTERVALS, &workspace, &table, &result,
                         &estimate);
    return result;
}

static bool covers(const void *state, double x, double y) {
    (void)state;
    return fabs(x) <= LARGEST_X && y >= 0 && y <= LARGEST_Y;
}

static double complex at_point(const void *state, double complex z) {
    if (!covers(state, creal(z), cimag(z))) {
        return complex_of((double)NAN, (double)NAN);
    }
    const double x = fabs(creal(z));
    const double y = fabs(cimag(z));
    const double first = faddeyeva_alg916_erfcx(y) * exp(-x * x) * cos(2 * x * y);
    return complex_of(first + M_2_SQRTPI * integral(x, y), (double)NAN);
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    quiet_gsl_begin();
    for (size_t i = 0; i < n; i++) {
        w[i] = at_point(state, z[i]);
    }
    quiet_gsl_end();
}

DEFINE_METHOD(zaghloul2007) = {
    .name = "zaghloul2007",
    .title = "Zaghloul's integral",
    .authors = "Zaghloul 2007",
    .citation = "M. R. Zaghloul, Mon. Not. R. Astron. Soc. 375 (2007) 1043",
    .outline = "V alone, as one proper integral of a damped sine. The quadrature, QUADPACK's QAWO "
               "from GSL, is this project's choice and not the author's.",
    .domain = "0 <= y <= 1e70 and |x| <= 1e150; V only",
    .settings = (const Setting[]){{"", {STATES_NOTHING, 0}}, {0}},
    .gives_only_v = true,
    .is_slow = true,
    .covers = covers,
    .isa = ISA_SCALAR, /* adaptive quadrature gains nothing from vectors */
    .evaluate = evaluate,
};
