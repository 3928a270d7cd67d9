/* Source:  M. R. Zaghloul, ACM Trans. Math. Softw. 44(2) (2017), article 22: the Fortran version.
 * Formula: with R = x^2 + y^2, u = z^2, t = y - ix and c = 1/sqrt(pi), the first that applies of
 *            R >= 38000               w = ic/z
 *            R >= 256                 w = icz/(u - 0.5)
 *            R >= 62                  w = (ic/z)(u - 1)/(u - 1.5)
 *            R >= 30, y^2 >= 1e-13    w = icz (u - 2.5)/(u (u - 3) + 0.75)
 *            R > 2.5, y^2 < 5e-9      w = exp(-x^2) + iz P(u)/Q4(u)
 *            R > 2.5, y^2 < 0.072     w = exp(-u) + iz P(u)/Q4(u)
 *            otherwise                w = A(t)/B(t)
 *          P/Q4 is after region IV of Humlíček's w4, and A/B after Hui's p = 6.
 * Domain:  y >= 0.
 * Failure: from R = 62 on there is no term exp(-x^2), which is all of V on the real axis: at
 *          (8, 0), where V = 1.6038e-28, it gives 0. */
#include "algorithms/methods/arithmetic.h"
#include "algorithms/methods/humlicek_w4.h"
#include "algorithms/methods/method.h"
#include "algorithms/methods/upper_half_plane.h"

static const double p[] = {36183.31, 3321.99,  1540.787,        219.031,
                           35.7668,  1.320522, ONE_OVER_SQRT_PI};
static const double a[] = {122.60793, 214.38239, 181.92853,       93.15558,
                           30.180142, 5.9126262, ONE_OVER_SQRT_PI};
static const double b[] = {122.60793, 352.73063, 457.33448, 348.70392,
                           170.35400, 53.992907, 10.479857, 1};

static double complex at_point(const void *state, double complex z) {
    (void)state;
    const double x = creal(z);
    const double y = cimag(z);
    const double r = x * x + y * y;
    const double complex ic = complex_of(0, ONE_OVER_SQRT_PI);
    if (r >= 38000) {
        return quotient(ic, z);
    }
    const double complex t = times_minus_i(z);
    const double complex icz = -ONE_OVER_SQRT_PI * t;
    const double complex u = product(z, z);
    if (r >= 256) {
        return quotient(icz, u - 0.5);
    }
    if (r >= 62) {
        return quotient(product(ic, u - 1.0), product(z, u - 1.5));
    }
    if (r >= 30 && y * y >= 1e-13) {
        return quotient(product(icz, u - 2.5), product(u, u - 3.0) + 0.75);
    }
    if (r > 2.5 && y * y < 0.072) {
        const double complex gaussian = y * y < 5e-9 ? complex_of(exp(-x * x), 0) : cexp(-u);
        return gaussian - quotient(product(t, POLYNOMIAL(p, u)), POLYNOMIAL(humlicek_q4, u));
    }
    return quotient(POLYNOMIAL(a, t), POLYNOMIAL(b, t));
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    method_loop(at_point, state, n, z, w);
}

const Method alg985_method = {
    .name = "alg985",
    .title = "Algorithm 985",
    .citation = "M. R. Zaghloul, Algorithm 985: simple, efficient, and relatively accurate "
                "approximation for the evaluation of the Faddeyeva function, ACM Trans. Math. "
                "Softw. 44(2) (2017), article 22",
    .outline = "One to four steps of Laplace's continued fraction far from the origin, Humlíček's "
               "region IV along the real axis, and Hui's rational function in the rest.",
    .domain = UPPER_HALF_PLANE,
    .settings = (const Setting[]){{"", {STATES_EACH_PART, 4e-5}}, {0}},
    .covers = covers_upper_half_plane,
    .evaluate = evaluate,
};
