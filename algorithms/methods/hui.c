/* Source:  A. K. Hui, B. H. Armstrong and A. A. Wray, J. Quant. Spectrosc. Radiat. Transfer 19
 *          (1978) 509-516.
 * Formula: w = A(t)/B(t) with t = y - ix, A of degree p and B monic of degree p + 1.
 * Domain:  y >= 0.
 * Failure: on the real axis the real part of A/B is a small error of either sign, while V keeps
 *          falling with y. At (4, 1e-5), where V = 5.0503e-7, p = 5 gives -6.4921e-8 and p = 6
 *          gives 6.5112e-7. B overflows for huge z: the result at (1e60, 1e60) is NaN. */
#include "algorithms/methods/shared/hui.h"
#include "algorithms/methods/shared/one_formula.h"
#include "algorithms/methods/shared/upper_half_plane.h"

/* The constant terms of A and B do differ, so w(0) is not exactly 1. */
static const double hui_a5[] = {
    37.24429446739879, 57.90331938807185, 43.16280063072749,
    18.64649990312317, 4.67506018267650,  0.56418958297228,
};
static const double hui_b5[] = {
    37.2442945086, 99.9290005933, 118.6763981260, 80.6459493922, 33.5501020941, 8.2863279156, 1,
};

typedef enum { DEGREE_5, DEGREE_6 } HuiDegree;

static const char *prepare(void *state, const double *parameters) {
    HuiDegree *const p = state;
    *p = (HuiDegree)parameters[0];
    return NULL;
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    (void)region;
    const HuiDegree *const p = state;
    const ComplexVector t = times_minus_i(z);
    if (*p == DEGREE_5) {
        return quotient(POLYNOMIAL(hui_a5, t), POLYNOMIAL(hui_b5, t));
    }
    return quotient(POLYNOMIAL(hui_a6, t), POLYNOMIAL(hui_b6, t));
}

DEFINE_METHOD(hui) = {
    .name = "hui",
    .title = "Hui, Armstrong and Wray",
    .authors = "Hui et al.",
    .citation = "A. K. Hui, B. H. Armstrong and A. A. Wray, Rapid computation of the Voigt and "
                "complex error functions, J. Quant. Spectrosc. Radiat. Transfer 19 (1978) 509-516",
    .outline = "One rational function of y - ix, of degree p over p + 1, for the whole upper "
               "half plane.",
    .domain = UPPER_HALF_PLANE,
    .parameters = {{
        .name = "p",
        .meaning = "the degree of the numerator",
        .kind = PARAMETER_CHOICE,
        .choices = (const char *const[]){[DEGREE_5] = "5", [DEGREE_6] = "6", NULL},
    }},
    .settings = (const Setting[]){{"", {STATES_NOTHING, 0}}, {"p=6", {STATES_NOTHING, 0}}, {0}},
    .state_size = sizeof(HuiDegree),
    .prepare = prepare,
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
