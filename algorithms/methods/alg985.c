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
#include "algorithms/methods/shared/humlicek_w4.h"
#include "algorithms/methods/shared/regions.h"
#include "algorithms/methods/shared/upper_half_plane.h"

static const double p[] = {36183.31, 3321.99,  1540.787,        219.031,
                           35.7668,  1.320522, ONE_OVER_SQRT_PI};
static const double a[] = {122.60793, 214.38239, 181.92853,       93.15558,
                           30.180142, 5.9126262, ONE_OVER_SQRT_PI};
static const double b[] = {122.60793, 352.73063, 457.33448, 348.70392,
                           170.35400, 53.992907, 10.479857, 1};

enum { ONE_STEP, TWO_STEPS, THREE_STEPS, FOUR_STEPS, ON_AXIS, NEAR_AXIS, CENTRE, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    const Vector y_squared = z.im * z.im;
    const Vector r = z.re * z.re + y_squared;
    switch (region) {
    case ONE_STEP:
        return is_at_least(r, 38000);
    case TWO_STEPS:
        return is_at_least(r, 256);
    case THREE_STEPS:
        return is_at_least(r, 62);
    case FOUR_STEPS:
        return both(is_at_least(r, 30), is_at_least(y_squared, 1e-13));
    default:
        return both(is_above(r, 2.5), is_below(y_squared, region == ON_AXIS ? 5e-9 : 0.072));
    }
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    const ComplexVector ic = splat_complex(0, ONE_OVER_SQRT_PI);
    const ComplexVector t = times_minus_i(z);
    const ComplexVector icz = real_times(-ONE_OVER_SQRT_PI, t);
    const ComplexVector u = times(z, z);
    switch (region) {
    case ONE_STEP:
        return quotient(ic, z);
    case TWO_STEPS:
        return quotient(icz, plus_real(u, -0.5));
    case THREE_STEPS:
        return quotient(times(ic, plus_real(u, -1)), times(z, plus_real(u, -1.5)));
    case FOUR_STEPS:
        return quotient(times(icz, plus_real(u, -2.5)),
                        plus_real(times(u, plus_real(u, -3)), 0.75));
    case CENTRE:
        return quotient(POLYNOMIAL(a, t), POLYNOMIAL(b, t));
    default:
        return minus(region == ON_AXIS ? (ComplexVector){in_each_lane(exp, -z.re * z.re), splat(0)}
                                       : libm_cexp(negated(u)),
                     quotient(times(t, POLYNOMIAL(p, u)), POLYNOMIAL(humlicek_q4, u)));
    }
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(alg985) = {
    .name = "alg985",
    .title = "Algorithm 985",
    .authors = "Zaghloul 2017",
    .citation = "M. R. Zaghloul, Algorithm 985: simple, efficient, and relatively accurate "
                "approximation for the evaluation of the Faddeyeva function, ACM Trans. Math. "
                "Softw. 44(2) (2017), article 22",
    .outline = "One to four steps of Laplace's continued fraction far from the origin, Humlíček's "
               "region IV along the real axis, and Hui's rational function in the rest.",
    .domain = UPPER_HALF_PLANE,
    .settings = (const Setting[]){{"", {STATES_EACH_PART, 4e-5}}, {0}},
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
