/* Source:  F. Schreier, J. Quant. Spectrosc. Radiat. Transfer 112 (2011) 1010-1025.
 * Formula: region I of Humlíček's w4 for |x| + y >= 15, and Weideman's series of 24 terms within.
 * Domain:  y >= 0.
 * Failure: close to the real axis the series leaves an absolute error of either sign in V. At
 *          (7, 1e-20), where V = 6.4315e-22, it gives -6.3969e-12. At (1e160, 1e160) the result is
 *          NaN. */
#include "algorithms/methods/arithmetic.h"
#include "algorithms/methods/humlicek_w4.h"
#include "algorithms/methods/method.h"
#include "algorithms/methods/upper_half_plane.h"
#include "algorithms/methods/weideman.h"

static const char *prepare(void *state, const double *parameters) {
    (void)parameters;
    weideman_prepare(state, 24);
    return NULL;
}

static double complex at_point(const void *state, double complex z) {
    return humlicek_is_in_region_1(z) ? humlicek_region_1(ONE_OVER_SQRT_PI, z)
                                      : weideman_sum(state, z);
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    method_loop(at_point, state, n, z, w);
}

const Method hum1wei24_method = {
    .name = "hum1wei24",
    .title = "Schreier's hum1wei24",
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
    .evaluate = evaluate,
};
