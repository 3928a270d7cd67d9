/* The public functions for w. Each uses the best instruction set that the processor has. */
#include "../faddeyeva.h"
#include "paths.h"

#include <stdbool.h>

#ifdef FAST_ON_X86
/* The compiler's run-time library reads the processor's features once, before main. */
static bool has_avx2(void) {
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
}

static bool has_avx512(void) {
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
}
#endif

FastArray *faddeyeva_fast_path(FastPath path) {
#ifdef FAST_ON_X86
    if ((path == PATH_BEST || path == PATH_AVX512) && has_avx512()) {
        return faddeyeva_fast_avx512;
    }
    if ((path == PATH_BEST || path == PATH_AVX2) && has_avx2()) {
        return faddeyeva_fast_avx2;
    }
#elif defined(FAST_ON_ARM)
    if (path == PATH_BEST || path == PATH_NEON) {
        return faddeyeva_fast_neon;
    }
#endif
    return path == PATH_BEST || path == PATH_PORTABLE ? faddeyeva_fast_portable : NULL;
}

double complex faddeyeva_w(double complex z) {
#ifdef FAST_ON_X86
    if (has_avx2()) {
        return faddeyeva_fast_point_fma(z);
    }
#endif
    return faddeyeva_fast_point_portable(z);
}

void faddeyeva_w_array_tol(size_t n, const double complex *z, double complex *w, double tol) {
    faddeyeva_fast_path(PATH_BEST)(n, z, w, tol);
}

void faddeyeva_w_array(size_t n, const double complex *z, double complex *w) {
    faddeyeva_fast_path(PATH_BEST)(n, z, w, 0);
}
