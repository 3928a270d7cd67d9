#include "paths.h"

#ifdef FAST_ON_ARM
#define TARGET
#define KERNEL INLINED
#include "vector_neon.h"

#include "kernel.h"

void faddeyeva_fast_neon(size_t n, const double complex *z, double complex *w, double tol) {
    kernel_array(n, z, w, tol);
}
#endif
