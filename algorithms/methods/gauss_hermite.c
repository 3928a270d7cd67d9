/* Source:  the classical rule. K. L. Letchworth and D. C. Benner, J. Quant. Spectrosc. Radiat.
 *          Transfer 107 (2007) 173-192, use such rules away from the origin. With n = 7 it gives
 *          the one value that Zaghloul and Ali quote from their code, but it is not their method.
 * Formula: w = (i/pi) sum h/(z - t), over the n nodes t and weights h for exp(-t^2).
 * Domain:  y >= 0.
 * Failure: a finite sum lacks the term exp(-x^2). At (5.76, 1e-20), where V = 3.9008e-15, n = 7
 *          gives 1.7839e-22. Each node is a pole, so the rule is useless near the origin, and for
 *          odd n the result at (0, 0) is NaN. The squares overflow: at (1e160, 1e160) it is 0. */
#include "algorithms/methods/shared/gauss_hermite.h"
#include "algorithms/methods/shared/one_formula.h"
#include "algorithms/methods/shared/quiet_gsl.h"
#include "algorithms/methods/shared/upper_half_plane.h"

#include <gsl/gsl_integration.h>

enum { MAX_NODES = 4096 };

typedef struct {
    size_t count;
    NodePair pairs[MAX_NODES / 2]; /* from the outermost, whose weights are least */
} HermiteRule;

/* GSL's nodes are symmetric only to rounding, so mirror images are averaged. The node 0 of an odd
 * rule is its own mirror image, and counts as a pair of half its weight. */
static const char *prepare(void *state, const double *parameters) {
    HermiteRule *const rule = state;
    const size_t n = (size_t)parameters[0];
    quiet_gsl_begin();
    gsl_integration_fixed_workspace *const workspace =
        gsl_integration_fixed_alloc(gsl_integration_fixed_hermite, n, 0, 1, 0, 0);
    quiet_gsl_end();
    if (workspace == NULL) {
        *rule = (HermiteRule){1, {{(double)NAN, (double)NAN}}};
        return "GSL could not compute the nodes, so every result is NaN";
    }
    const double *const t = gsl_integration_fixed_nodes(workspace);
    const double *const h = gsl_integration_fixed_weights(workspace);
    rule->count = (n + 1) / 2;
    for (size_t k = 0; k < rule->count; k++) {
        const size_t mirror = n - 1 - k;
        rule->pairs[k] =
            (NodePair){(t[mirror] - t[k]) / 2, (h[mirror] + h[k]) / (k == mirror ? 4 : 2)};
    }
    gsl_integration_fixed_free(workspace);
    return NULL;
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    (void)region;
    const HermiteRule *const rule = state;
    return gauss_hermite_sum(rule->pairs, rule->count, z);
}

DEFINE_METHOD(gauss_hermite) = {
    .name = "gauss-hermite",
    .title = "Gauss-Hermite quadrature",
    .authors = "Gauss-Hermite",
    .citation = "The classical rule, as used far from the origin by K. L. Letchworth and D. C. "
                "Benner, Rapid and accurate calculation of the Voigt function, J. Quant. "
                "Spectrosc. Radiat. Transfer 107 (2007) 173-192",
    .outline = "A sum of n poles on the real axis, meant for large |z| only. With n = 7 it gives "
               "the value that Zaghloul and Ali quote from Letchworth and Benner's code, but it is "
               "not that method.",
    .domain = UPPER_HALF_PLANE,
    .parameters = {{
        .name = "n",
        .meaning = "the number of nodes",
        .kind = PARAMETER_INTEGER,
        .preset = 7,
        .lowest = 1,
        .highest = MAX_NODES,
    }},
    .settings = (const Setting[]){{"", {STATES_NOTHING, 0}}, {0}},
    .alternatives = (const char *const[]){"n=2", "n=4", "n=12", "n=20", NULL},
    .state_size = sizeof(HermiteRule),
    .prepare = prepare,
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
