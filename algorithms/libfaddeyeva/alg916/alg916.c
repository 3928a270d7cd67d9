#include "../exact_arithmetic.h"

#include "paths.h"

#include <math.h>

int faddeyeva_alg916(const FaddeyevaAlg916Plan *plan, double complex z, double complex *w) {
    return alg916_points()->point(plan, z, w, NULL);
}

int faddeyeva_alg916_array(const FaddeyevaAlg916Plan *plan, size_t n, const double complex *z,
                           double complex *w) {
    return alg916_arrays(ISA_BEST)->array(plan, n, z, w, NULL);
}

int faddeyeva_alg916_partials(const FaddeyevaAlg916Plan *plan, double complex z, double complex *w,
                              FaddeyevaAlg916Partials *partials) {
    return alg916_points()->point(plan, z, w, partials);
}

int faddeyeva_alg916_partials_array(const FaddeyevaAlg916Plan *plan, size_t n,
                                    const double complex *z, double complex *w,
                                    FaddeyevaAlg916Partials *partials) {
    return alg916_arrays(ISA_BEST)->array(plan, n, z, w, partials);
}

int faddeyeva_alg916_steps(const FaddeyevaAlg916Plan *plan, double complex z) {
    return alg916_points()->steps(plan, fabs(creal(z)), fabs(cimag(z)));
}
