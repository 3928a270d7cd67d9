/* Source:  J. Humlíček, J. Quant. Spectrosc. Radiat. Transfer 27 (1982) 437-444. The original is
 *          in single precision; here its constants are read as doubles.
 * Formula: with t = y - ix, u = t^2, s = |x| + y and c = 1/sqrt(pi), the first that applies of
 *            I    s >= 15                 w = c t/(0.5 + u)
 *            II   s >= 5.5                w = t (1.410474 + c u)/(0.75 + u (3 + u))
 *            III  y >= 0.195 |x| - 0.176  w = P3(t)/Q3(t)
 *            IV                           w = exp(u) - t P4(-u)/Q4(-u)
 * Domain:  y >= 0.
 * Failure: region II lacks the term exp(-x^2), which is nearly all of V close to the real axis.
 *          At (5.5, 1e-20), where V = 7.2877e-14, it gives 1.9662e-22. u overflows for huge z: the
 *          result at (1e160, 1e160) is NaN. */
#include "algorithms/methods/shared/humlicek_w4.h"
#include "algorithms/methods/shared/regions.h"
#include "algorithms/methods/shared/upper_half_plane.h"

static const double p3[] = {16.4955, 20.20933, 11.96482, 3.778987, 0.5642236};
static const double q3[] = {16.4955, 38.82363, 39.27121, 21.69274, 6.699398, 1};

static const double p4[] = {36183.31, 3321.9905, 1540.787, 219.0313, 35.76683, 1.320522, 0.56419};

/* Many copies in use drop digits in region IV, and have c to full precision. */
static const double p4_short[] = {36183.31, 3321.99, 1540.787, 219.031, 35.7668, 1.320522, 0.56419};
static const double q4_short[] = {32066.6, 24322.8, 9022.23, 2186.18, 364.219, 61.5704, 1.84144, 1};

enum { CONSTANTS_FULL, CONSTANTS_SHORT };

typedef struct {
    double c;
    const double (*p4)[7];
    const double (*q4)[8];
} W4Constants;

static const char *prepare(void *state, const double *parameters) {
    static const W4Constants variants[] = {
        [CONSTANTS_FULL] = {0.5641896, &p4, &humlicek_q4},
        [CONSTANTS_SHORT] = {ONE_OVER_SQRT_PI, &p4_short, &q4_short},
    };
    W4Constants *const constants = state;
    *constants = variants[(size_t)parameters[0]];
    return NULL;
}

enum { REGION_1, REGION_2, REGION_3, REGION_4, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    return humlicek_is_in_region(region, z);
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    const W4Constants *const constants = state;
    const ComplexVector t = times_minus_i(z);
    const ComplexVector u = times(t, t);
    switch (region) {
    case REGION_1:
        return humlicek_region_1(constants->c, z);
    case REGION_2:
        return quotient(times(t, plus_real(real_times(constants->c, u), 1.410474)),
                        plus_real(times(u, plus_real(u, 3)), 0.75));
    case REGION_3:
        return quotient(POLYNOMIAL(p3, t), POLYNOMIAL(q3, t));
    default:
        return minus(libm_cexp(u), quotient(times(t, POLYNOMIAL(*constants->p4, negated(u))),
                                            POLYNOMIAL(*constants->q4, negated(u))));
    }
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(humlicek_w4) = {
    .name = "humlicek-w4",
    .title = "Humlíček's w4",
    .authors = "Humlíček w4",
    .citation = "J. Humlíček, Optimized computation of the Voigt and complex probability "
                "functions, J. Quant. Spectrosc. Radiat. Transfer 27 (1982) 437-444",
    .outline = "Four regions with a rational function each, of lower degree further from the "
               "origin. The region along the real axis adds exp(-z^2).",
    .domain = UPPER_HALF_PLANE,
    .parameters = {{
        .name = "constants",
        .meaning = "full has the published constants; short is a widespread copy by others, with "
                   "fewer digits in the region along the real axis",
        .kind = PARAMETER_CHOICE,
        .choices =
            (const char *const[]){[CONSTANTS_FULL] = "full", [CONSTANTS_SHORT] = "short", NULL},
    }},
    .settings =
        (const Setting[]){
            {"", {STATES_EACH_PART, 1e-4}},
            {"constants=short", {STATES_NOTHING, 0}},
            {0},
        },
    .state_size = sizeof(W4Constants),
    .prepare = prepare,
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
