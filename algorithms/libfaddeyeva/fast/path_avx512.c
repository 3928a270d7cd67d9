#include "paths.h"

#ifdef FAST_ON_X86
#define TARGET __attribute__((target("avx512f,avx512dq")))
#define KERNEL TARGET INLINED
#include "vector_avx512.h"

#include "kernel.h"

TARGET void faddeyeva_fast_avx512(size_t n, const double complex *z, double complex *w,
                                  double tol) {
    kernel_array(n, z, w, tol);
}
#endif
