/* For any processor. libm's fma is used only where it is an instruction: emulated, it would make
 * the kernel a hundred times slower. */
#include "paths.h"

#include <math.h>

#if defined(FP_FAST_FMA) || defined(ON_ARM)
#define USE_FMA 1
#else
#define USE_FMA 0
#endif
#include "../vector/scalar.h"

#include "kernels.h"

const ArrayKernels faddeyeva_portable_arrays = ARRAY_KERNELS;
const PointKernels faddeyeva_portable_points = POINT_KERNELS;
