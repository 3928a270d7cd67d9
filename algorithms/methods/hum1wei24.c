/* Source:  F. Schreier, J. Quant. Spectrosc. Radiat. Transfer 112 (2011) 1010-1025.
 * Formula: region I of Humlíček's w4 for |x| + y >= 15, and Weideman's series of 24 terms within.
 * Domain:  y >= 0.
 * Failure: close to the real axis the series leaves an absolute error of either sign in V. At
 *          (7, 1e-20), where V = 6.4315e-22, it gives -6.3969e-12. At (1e160, 1e160) the result is
 *          NaN. */
#define INTERLEAVES

#include "algorithms/methods/shared/humlicek_w4.h"
#include "algorithms/methods/shared/regions.h"
#include "algorithms/methods/shared/upper_half_plane.h"
#include "algorithms/methods/shared/weideman_sum.h"

static const char *prepare(void *state, const double *parameters) {
    (void)parameters;
    weideman_prepare(state, 24);
    return NULL;
}

enum { OUTER, INNER, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    (void)region;
    return humlicek_is_in_region_1(z);
}

KERNEL void batch_in_region(const void *state, int region, ComplexVector z[BATCH]) {
    if (region == INNER) {
        weideman_sum(state, z);
        return;
    }
    FOR_EACH_IN_BATCH (k) {
        z[k] = humlicek_region_1(ONE_OVER_SQRT_PI, z[k]);
    }
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(hum1wei24) = {
    .name = "hum1wei24",
    .title = "Schreier's hum1wei24",
    .authors = "Schreier 2011",
    .citation = "F. Schreier, Optimized implementations of rational approximations for the Voigt "
                "and complex error function, J. Quant. Spectrosc. Radiat. Transfer 112 (2011) "
                "1010-1025",
    .outline = "Humlíček's simplest rational function for |x| + y >= 15, and Weideman's series of "
               "24 terms nearer the origin.",
    .domain = UPPER_HALF_PLANE,
    .settings = (const Setting[]){{"", {STATES_NOTHING, 0}}, {0}},
    .state_size = sizeof(WeidemanSeries),
    .prepare = prepare,
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
