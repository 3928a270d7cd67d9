/* A path is the library's kernels compiled for one instruction set. This header is for the library
 * itself, the harness and the tests; it is not part of the public interface. */
#ifndef FADDEYEVA_PATHS_H
#define FADDEYEVA_PATHS_H

#include "../faddeyeva.h"
#include "../vector/isa.h"

#include <complex.h>

typedef void FastArray(size_t n, const double complex *z, double complex *w, double tol);

typedef struct {
    FastArray *w;
    /* `partials` may be NULL. */
    int (*alg916)(const FaddeyevaAlg916Plan *plan, size_t n, const double complex *z,
                  double complex *w, FaddeyevaAlg916Partials *partials);
} ArrayKernels;

typedef struct {
    double complex (*w)(double complex z);
    int (*alg916)(const FaddeyevaAlg916Plan *plan, double complex z, double complex *w,
                  FaddeyevaAlg916Partials *partials);
    int (*alg916_steps)(const FaddeyevaAlg916Plan *plan, double x, double y);
} PointKernels;

/* Each exists only on its own architecture. */
extern const ArrayKernels faddeyeva_avx512_arrays, faddeyeva_avx2_arrays, faddeyeva_neon_arrays,
    faddeyeva_portable_arrays;
extern const PointKernels faddeyeva_fma_points, faddeyeva_portable_points;

/* NULL if this processor cannot run them. Those of ISA_SCALAR are in portable C. */
const ArrayKernels *faddeyeva_array_kernels(Isa isa);

/* These give the same bits as the array kernels of ISA_BEST. */
static inline const PointKernels *point_kernels(void) {
#ifdef ON_X86
    if (isa_can_run(ISA_AVX2)) {
        return &faddeyeva_fma_points;
    }
#endif
    return &faddeyeva_portable_points;
}

#endif
