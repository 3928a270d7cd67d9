/* Single points, with fused multiply-add so that they equal the AVX2 and AVX-512 results bit for
 * bit. */
#include "paths.h"

#ifdef ON_X86
#define TARGET __attribute__((target("avx2,fma")))
#define USE_FMA 1
#include "../vector/scalar.h"

#include "kernels.h"

const PointKernels faddeyeva_fma_points = POINT_KERNELS;
#endif
