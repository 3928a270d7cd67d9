/* For any processor. libm's fma is used only where it is an instruction: emulated, it would make
 * the kernel a hundred times slower. */
#include "paths.h"

#include <math.h>

#if defined(FP_FAST_FMA) || defined(FAST_ON_ARM)
#define HAS_FMA 1
#else
#define HAS_FMA 0
#endif
#define TARGET
#define KERNEL INLINED
#include "vector_scalar.h"

#include "kernel.h"

void faddeyeva_fast_portable(size_t n, const double complex *z, double complex *w, double tol) {
    kernel_array(n, z, w, tol);
}

double complex faddeyeva_fast_point_portable(double complex z) {
    return kernel_point(z);
}
