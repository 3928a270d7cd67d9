/* Source:  P. Thompson, D. E. Cox and J. B. Hastings, J. Appl. Cryst. 20 (1987) 79-83.
 * Formula: V alone, as sqrt(pi) times a pseudo-Voigt profile of unit area. From the full widths
 *          G = 2 sqrt(ln 2) of the Gaussian and 2y of the Lorentzian come one width H, the fifth
 *          root of a quintic in them, and a weight eta, a cubic in 2y/H. The profile is
 *            eta 2H/(pi (H^2 + 4 x^2)) + (1 - eta) (2/H) sqrt(ln 2/pi) exp(-4 ln 2 x^2/H^2).
 *          variant=gsas has the constants of GSAS-II, read as doubles.
 * Domain:  y >= 0.
 * Failure: it is only a peak shape, and its far wings are too high: by 37% at (100, 1e-5). In
 *          GSAS-II the Gaussian never falls below exp(-20) of its peak: at (10, 0), where
 *          V = 3.7201e-44, it gives 2.0612e-9. The quintic overflows: at (1, 1e62) V is NaN. */
#include "algorithms/methods/shared/real_polynomial.h"
#include "algorithms/methods/shared/same_y.h"
#include "algorithms/methods/shared/upper_half_plane.h"

/* The coefficients of G^(5 - k) (2y)^k in H^5. */
static const double width_coefficients[6] = {1, 2.69269, 2.42843, 4.47163, 0.07842, 1};
static const RealPolynomial weight = {4, {0, 1.36603, -0.47719, 0.11116}};

/* The full width at half maximum of a Gaussian over its standard deviation, as GSAS-II has it. */
#define GSAS_WIDTH_RATIO 2.35482005

enum { VARIANT_PUBLISHED, VARIANT_GSAS };

typedef struct {
    double g;
    double quintic[6];      /* H^5, in 2y */
    double lorentz_factor;  /* sqrt(pi) 2/pi */
    double gauss_factor;    /* sqrt(pi) 2 sqrt(ln 2/pi) */
    double exponent_factor; /* -4 ln 2 */
    double lowest_exponent;
} PeakConstants;

static const char *prepare(void *state, const double *parameters) {
    PeakConstants *const constants = state;
    if ((int)parameters[0] == VARIANT_GSAS) {
        *constants = (PeakConstants){
            .g = GSAS_WIDTH_RATIO * M_SQRT1_2,
            .lorentz_factor = 2 * sqrt(M_PI) / 3.1415292654, /* its pi, which is 2e-5 too small */
            .gauss_factor = sqrt(M_PI) * GSAS_WIDTH_RATIO / 2.506628275,
            .exponent_factor = -0.5 * GSAS_WIDTH_RATIO * GSAS_WIDTH_RATIO,
            .lowest_exponent = -20,
        };
    } else {
        *constants = (PeakConstants){
            .g = 2 * sqrt(M_LN2),
            .lorentz_factor = M_2_SQRTPI,
            .gauss_factor = 2 * sqrt(M_LN2),
            .exponent_factor = -4 * M_LN2,
            .lowest_exponent = -HUGE_VAL,
        };
    }
    for (int k = 0; k <= 5; k++) {
        constants->quintic[k] = width_coefficients[k] * pow(constants->g, 5 - k);
    }
    return NULL;
}

/* H. The originals call pow, which has no vector form. Here the fifth root starts from an estimate
 * of a Voigt profile's width that is within 1% of it, and each step of Halley's iteration triples
 * the correct digits. */
KERNEL Vector full_width(const PeakConstants *constants, Vector lorentz) {
    Vector fifth_power = splat(constants->quintic[5]);
    UNROLLED
    for (int k = 4; k >= 0; k--) {
        fifth_power = fifth_power * lorentz + constants->quintic[k];
    }
    Vector h =
        0.5346 * lorentz + square_root(0.2166 * lorentz * lorentz + constants->g * constants->g);
    UNROLLED
    for (int step = 0; step < 2; step++) {
        const Vector power = (h * h) * (h * h) * h;
        h += h * ((fifth_power - power) / (3.0 * power + 2.0 * fifth_power));
    }
    return h;
}

/* V = LORENTZ_SCALE/(WIDTH_SQUARED + 4 x^2) + GAUSS_HEIGHT exp(EXPONENT_SCALE x^2) */
enum { LORENTZ_SCALE, WIDTH_SQUARED, GAUSS_HEIGHT, EXPONENT_SCALE };

KERNEL void form_y_terms(const void *state, int set, Vector y, Vector terms[MAX_Y_TERMS]) {
    (void)set;
    const PeakConstants *const constants = state;
    const Vector h = full_width(constants, 2.0 * y);
    const Vector over_h = 1.0 / h;
    const Vector eta = polynomial_at(&weight, 2.0 * y * over_h);
    terms[LORENTZ_SCALE] = constants->lorentz_factor * eta * h;
    terms[WIDTH_SQUARED] = h * h;
    terms[GAUSS_HEIGHT] = constants->gauss_factor * (1.0 - eta) * over_h;
    terms[EXPONENT_SCALE] = constants->exponent_factor * over_h * over_h;
}

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    (void)region;
    (void)z;
    return every_lane();
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    (void)region;
    const PeakConstants *const constants = ((const YTerms *)state)->state;
    Vector space[MAX_Y_TERMS];
    const Vector *const terms = y_terms(state, 0, z.im, space);
    const Vector q = z.re * z.re;
    const Vector exponent = terms[EXPONENT_SCALE] * q;
    const Vector gaussian = exp_of(pick(is_below(exponent, constants->lowest_exponent),
                                        splat(constants->lowest_exponent), exponent));
    return only_v(terms[LORENTZ_SCALE] / (terms[WIDTH_SQUARED] + 4.0 * q) +
                  terms[GAUSS_HEIGHT] * gaussian);
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_runs(state, 1, 1, n, z, w);
}

DEFINE_METHOD(tch) = {
    .name = "tch",
    .title = "The pseudo-Voigt of powder diffraction",
    .authors = "Thompson, Cox and Hastings",
    .citation = "P. Thompson, D. E. Cox and J. B. Hastings, J. Appl. Cryst. 20 (1987) 79-83",
    .outline = "V alone, as a weighted sum of a Lorentzian and a Gaussian of one width. The width "
               "and the weight are fitted functions of y.",
    .domain = UPPER_HALF_PLANE "; V only",
    .parameters = {{
        .name = "variant",
        .meaning = "published is the authors' formula; gsas is the routine of GSAS-II, whose "
                   "Gaussian never falls below exp(-20) of its peak",
        .kind = PARAMETER_CHOICE,
        .choices =
            (const char *const[]){[VARIANT_PUBLISHED] = "published", [VARIANT_GSAS] = "gsas", NULL},
    }},
    .settings =
        (const Setting[]){
            {"", {STATES_NOTHING, 0}},
            {"variant=gsas", {STATES_NOTHING, 0}},
            {0},
        },
    .gives_only_v = true,
    .state_size = sizeof(PeakConstants),
    .prepare = prepare,
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
