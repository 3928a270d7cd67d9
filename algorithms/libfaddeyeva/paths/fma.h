/* Single points, with fused multiply-add so that they equal the AVX2 and AVX-512 results bit for
 * bit. */
#ifndef FADDEYEVA_PATH_FMA_H
#define FADDEYEVA_PATH_FMA_H

#include "../exact_arithmetic.h"

#include "../vector/isa.h"

#ifdef ON_X86
#define TARGET __attribute__((target("avx2,fma")))
#define USE_FMA 1
#include "../vector/scalar.h"

#define ON_PATH(family) faddeyeva_##family##_fma
#define FOR_ARRAYS(kernel) NULL
#define FOR_POINTS(kernel) kernel
#endif

#endif
