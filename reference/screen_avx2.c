/* The screen's kernels for AVX2 with FMA. */
#include "reference/screen_batch.h"

#ifdef __x86_64__
#include <immintrin.h>

#define LANES 4
#define TARGET __attribute__((target("avx2,fma")))
#define FUSED(a, b, c) _mm256_fmsub_pd(a, b, c)

#include "reference/screen_kernels.h"

const ScreenKernels screen_avx2 = {"avx2", taylor, asymptotic, exponential};
#endif
