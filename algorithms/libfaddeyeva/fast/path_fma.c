/* w at a single point, using fused multiply-add so that it equals the AVX2 and AVX-512 results bit
 * for bit. */
#include "paths.h"

#ifdef FAST_ON_X86
#define TARGET __attribute__((target("avx2,fma")))
#define KERNEL TARGET INLINED
#define HAS_FMA 1
#include "vector_scalar.h"

#include "kernel.h"

TARGET double complex faddeyeva_fast_point_fma(double complex z) {
    return kernel_point(z);
}
#endif
