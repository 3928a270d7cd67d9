/* The screen's kernels for AVX-512. */
#include "reference/screen_batch.h"

#ifdef __x86_64__
#include <immintrin.h>

#define LANES 8
#define TARGET __attribute__((target("avx512f")))
#define FUSED(a, b, c) _mm512_fmsub_pd(a, b, c)

#include "reference/screen_kernels.h"

const ScreenKernels screen_avx512 = {"avx512", taylor, asymptotic, exponential};
#endif
