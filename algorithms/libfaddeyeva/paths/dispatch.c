/* The public functions that have kernels. Each uses the best instruction set of the processor. */
#include "../alg916_steps.h"
#include "paths.h"

#include <math.h>

const ArrayKernels *faddeyeva_array_kernels(Isa isa) {
    static const ArrayKernels *const paths[] = {
#ifdef ON_X86
        [ISA_AVX512] = &faddeyeva_avx512_arrays,
        [ISA_AVX2] = &faddeyeva_avx2_arrays,
#elif defined(ON_ARM)
        [ISA_NEON] = &faddeyeva_neon_arrays,
#endif
        [ISA_SCALAR] = &faddeyeva_portable_arrays};
    if (isa == ISA_BEST) {
        return paths[best_isa()];
    }
    return isa_can_run(isa) ? paths[isa] : NULL;
}

static const ArrayKernels *array_kernels(void) {
    return faddeyeva_array_kernels(ISA_BEST);
}

double complex faddeyeva_w(double complex z) {
    return point_kernels()->w(z);
}

void faddeyeva_w_array_tol(size_t n, const double complex *z, double complex *w, double tol) {
    array_kernels()->w(n, z, w, tol);
}

void faddeyeva_w_array(size_t n, const double complex *z, double complex *w) {
    array_kernels()->w(n, z, w, 0);
}

int faddeyeva_alg916(const FaddeyevaAlg916Plan *plan, double complex z, double complex *w) {
    return point_kernels()->alg916(plan, z, w, NULL);
}

int faddeyeva_alg916_array(const FaddeyevaAlg916Plan *plan, size_t n, const double complex *z,
                           double complex *w) {
    return array_kernels()->alg916(plan, n, z, w, NULL);
}

int faddeyeva_alg916_partials(const FaddeyevaAlg916Plan *plan, double complex z, double complex *w,
                              FaddeyevaAlg916Partials *partials) {
    return point_kernels()->alg916(plan, z, w, partials);
}

int faddeyeva_alg916_partials_array(const FaddeyevaAlg916Plan *plan, size_t n,
                                    const double complex *z, double complex *w,
                                    FaddeyevaAlg916Partials *partials) {
    return array_kernels()->alg916(plan, n, z, w, partials);
}

int faddeyeva_alg916_steps(const FaddeyevaAlg916Plan *plan, double complex z) {
    return point_kernels()->alg916_steps(plan, fabs(creal(z)), fabs(cimag(z)));
}
