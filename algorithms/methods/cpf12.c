/* Source:  J. Humlíček, J. Quant. Spectrosc. Radiat. Transfer 21 (1979) 309-313.
 * Formula: sums over k = 1 ... 6 and s = +1, -1, with r = x - s T_k, y1 = y + 1.5, d = r^2 + y1^2:
 *            L = sum (C_k r + s S_k y1)/d
 *            V = sum (C_k y1 - s S_k r)/d              if y > 0.85 or |x| < 18.1 y + 1.65
 *            V = e + y sum (C_k (r^2 - 1.5 y1) + s S_k (y + 3) r)/(d (r^2 + 2.25))    otherwise,
 *          where e is exp(-x^2) for |x| < 12, and 0 beyond.
 * Domain:  y >= 0.
 * Failure: e is dropped although it is all of V on the real axis: at (12, 0), where V = 2.8946e-63,
 *          it gives 0. The terms of L cancel at small x, and at (1e-20, 1) nothing is left of it.
 *          The squares overflow for huge z: the result at (1e160, 1e160) is 0. */
#include "algorithms/methods/shared/regions.h"
#include "algorithms/methods/shared/upper_half_plane.h"

enum { PAIRS = 6 };

static const double T[PAIRS] = {0.314240376, 0.947788391, 1.59768264,
                                2.27950708,  3.02063703,  3.8897249};
static const double C[PAIRS] = {1.01172805,    -0.75197147,    1.2557727e-2,
                                1.00220082e-2, -2.42068135e-4, 5.00848061e-7};
static const double S[PAIRS] = {1.393237,      0.231152406,   -0.155351466,
                                6.21836624e-3, 9.19082986e-5, -6.27525958e-7};

enum { OFF_AXIS, NEAR_AXIS, NEAR_AXIS_WING, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    if (region == OFF_AXIS) {
        return either(is_above(z.im, 0.85), less(magnitude(z.re), 18.1 * z.im + 1.65));
    }
    return is_below(magnitude(z.re), 12);
}

/* One term of V and of L. `s` is S_k with its sign. Near the axis, V's term lacks the factor y. */
KERNEL ComplexVector term(int region, double c, double s, Vector r, Vector y) {
    const Vector y1 = y + 1.5;
    const Vector over_d = 1.0 / (r * r + y1 * y1);
    const Vector l = (c * r + s * y1) * over_d;
    if (region == OFF_AXIS) {
        return (ComplexVector){(c * y1 - s * r) * over_d, l};
    }
    return (ComplexVector){(c * (r * r - 1.5 * y1) + s * (y + 3.0) * r) * over_d / (r * r + 2.25),
                           l};
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    const Vector x = z.re;
    const Vector y = z.im;
    /* In a loop of their own, the scalar form's compiler can divide for two terms at once. */
    Vector v[PAIRS];
    Vector l[PAIRS];
    for (int k = 0; k < PAIRS; k++) {
        const ComplexVector pair =
            plus(term(region, C[k], S[k], x - T[k], y), term(region, C[k], -S[k], x + T[k], y));
        v[k] = pair.re;
        l[k] = pair.im;
    }
    ComplexVector sum = splat_complex(0, 0);
    UNROLLED
    for (int k = 0; k < PAIRS; k++) {
        sum = plus(sum, (ComplexVector){v[k], l[k]});
    }
    if (region == OFF_AXIS) {
        return sum;
    }
    const Vector e = region == NEAR_AXIS ? in_each_lane(exp, -x * x) : splat(0);
    return (ComplexVector){e + y * sum.re, sum.im};
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

/* The stated accuracy is 2e-6 for V and 5e-6 for L. */
DEFINE_METHOD(cpf12) = {
    .name = "cpf12",
    .title = "Humlíček's cpf12",
    .authors = "Humlíček cpf12",
    .citation = "J. Humlíček, An efficient method for evaluation of the complex probability "
                "function: the Voigt function and its derivatives, J. Quant. Spectrosc. Radiat. "
                "Transfer 21 (1979) 309-313",
    .outline = "A sum of 12 poles below the real axis. Close to the axis V is rearranged into "
               "exp(-x^2) and a multiple of y.",
    .domain = UPPER_HALF_PLANE,
    .settings = (const Setting[]){{"", {STATES_EACH_PART, 5e-6}}, {0}},
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
