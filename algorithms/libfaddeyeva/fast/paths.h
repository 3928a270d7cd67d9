/* A path is the kernel (kernel.h) compiled for one instruction set. This header is for the harness
 * and the tests; it is not part of the public interface. */
#ifndef FADDEYEVA_PATHS_H
#define FADDEYEVA_PATHS_H

#include <complex.h>
#include <stddef.h>

#if defined(__GNUC__) && defined(__x86_64__)
#define FAST_ON_X86 1
#elif defined(__GNUC__) && defined(__aarch64__)
#define FAST_ON_ARM 1
#endif

/* The degrees of the series become compile-time constants, and each tolerance one loop without
 * calls, only if the whole kernel is inlined and its loops are unrolled. */
#ifdef __GNUC__
#define INLINED static inline __attribute__((always_inline))
#else
#define INLINED static inline
#endif
#ifdef __clang__
#define UNROLLED _Pragma("clang loop unroll(full)")
#elif defined(__GNUC__)
#define UNROLLED _Pragma("GCC unroll 32")
#else
#define UNROLLED
#endif

typedef void FastArray(size_t n, const double complex *z, double complex *w, double tol);

typedef enum { PATH_BEST, PATH_AVX512, PATH_AVX2, PATH_NEON, PATH_PORTABLE } FastPath;

/* NULL if this processor cannot run it. */
FastArray *faddeyeva_fast_path(FastPath path);

/* Each exists only on its own architecture. */
FastArray faddeyeva_fast_avx512, faddeyeva_fast_avx2, faddeyeva_fast_neon, faddeyeva_fast_portable;
double complex faddeyeva_fast_point_fma(double complex z);
double complex faddeyeva_fast_point_portable(double complex z);

#endif
