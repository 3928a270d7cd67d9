/* Source:  J. A. C. Weideman, SIAM J. Numer. Anal. 31 (1994) 1497-1518.
 * Formula: with L = sqrt(N/sqrt(2)) and Z = (L + iz)/(L - iz),
 *            w = 2 (a_1 + a_2 Z + ... + a_N Z^(N-1))/(L - iz)^2 + (1/sqrt(pi))/(L - iz).
 *          The a_n are a discrete Fourier transform of f(t) = exp(-t^2) (L^2 + t^2), sampled at
 *          t = L tan(k pi/(2M)) for |k| < M = 2N.
 * Domain:  y >= 0.
 * Failure: the error is small relative to |w| only, so close to the real axis V loses every digit
 *          and can be negative. From about N = 64, V there is rounding noise: as large as in the
 *          original code, but not equal to it point by point. */
#define INTERLEAVES

#include "algorithms/methods/shared/one_formula.h"
#include "algorithms/methods/shared/upper_half_plane.h"
#include "algorithms/methods/shared/weideman_sum.h"

static const char *prepare(void *state, const double *parameters) {
    weideman_prepare(state, (size_t)parameters[0]);
    return NULL;
}

KERNEL void batch_in_region(const void *state, int region, ComplexVector z[BATCH]) {
    (void)region;
    weideman_sum(state, z);
}

DEFINE_METHOD(weideman) = {
    .name = "weideman",
    .title = "Weideman",
    .authors = "Weideman",
    .citation = "J. A. C. Weideman, Computation of the complex error function, SIAM J. Numer. "
                "Anal. 31 (1994) 1497-1518",
    .outline = "One polynomial of n terms in (L + iz)/(L - iz), for the whole upper half plane. "
               "Its coefficients come from a discrete Fourier transform.",
    .domain = UPPER_HALF_PLANE,
    .parameters = {{
        .name = "n",
        .meaning = "the number of terms",
        .kind = PARAMETER_INTEGER,
        .preset = 32,
        .lowest = 1,
        .highest = WEIDEMAN_MAX_TERMS,
    }},
    .settings =
        (const Setting[]){
            {"", {STATES_NOTHING, 0}},
            {"n=16", {STATES_NOTHING, 0}},
            {"n=64", {STATES_NOTHING, 0}},
            {"n=128", {STATES_NOTHING, 0}},
            {"n=256", {STATES_NOTHING, 0}},
            {0},
        },
    .alternatives = (const char *const[]){"n=8", "n=12", "n=20", "n=24", "n=40", NULL},
    .state_size = sizeof(WeidemanSeries),
    .prepare = prepare,
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
