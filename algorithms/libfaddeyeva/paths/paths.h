/* A path is a family of kernels compiled for one instruction set. paths/FAMILY_PATH.c includes
 * PATH.h, then the family's kernels, which end by defining the struct ON_PATH(FAMILY). These
 * headers are for the library itself, the harness and the tests; they are not public. */
#ifndef FADDEYEVA_PATHS_H
#define FADDEYEVA_PATHS_H

#include "../faddeyeva.h"
#include "../vector/isa.h"

#include <complex.h>

#ifdef ON_X86
#define VECTOR_PATHS(family)                                                                       \
    [ISA_AVX512] = &faddeyeva_##family##_avx512, [ISA_AVX2] = &faddeyeva_##family##_avx2,
#define POINT_PATH(family)                                                                         \
    (isa_can_run(ISA_AVX2) ? &faddeyeva_##family##_fma : &faddeyeva_##family##_portable)
#elif defined(ON_ARM)
#define VECTOR_PATHS(family) [ISA_NEON] = &faddeyeva_##family##_neon,
#define POINT_PATH(family) (&faddeyeva_##family##_portable)
#else
#define VECTOR_PATHS(family)
#define POINT_PATH(family) (&faddeyeva_##family##_portable)
#endif

/* Declares a family's paths, each of which exists only on its own architecture, and two functions.
 * FAMILY_arrays(isa) has the kernels for arrays; the processor must be able to run `isa`, and those
 * of ISA_SCALAR are in portable C. FAMILY_points() has the kernels for single points, which give
 * the same bits as the arrays of ISA_BEST. */
#define DECLARE_PATHS(Kernels, family)                                                             \
    extern const Kernels faddeyeva_##family##_avx512, faddeyeva_##family##_avx2,                   \
        faddeyeva_##family##_neon, faddeyeva_##family##_fma, faddeyeva_##family##_portable;        \
    static inline const Kernels *family##_arrays(Isa isa) {                                        \
        static const Kernels *const paths[] = {VECTOR_PATHS(family)[ISA_SCALAR] =                  \
                                                   &faddeyeva_##family##_portable};                \
        return paths[isa == ISA_BEST ? best_isa() : isa];                                          \
    }                                                                                              \
    static inline const Kernels *family##_points(void) {                                           \
        return POINT_PATH(family);                                                                 \
    }

#endif
