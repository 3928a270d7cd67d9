/* For any processor. libm's fma is used only where it is an instruction: emulated, it would make
 * the kernels a hundred times slower. */
#ifndef FADDEYEVA_PATH_PORTABLE_H
#define FADDEYEVA_PATH_PORTABLE_H

#include "../exact_arithmetic.h"

#include "../vector/isa.h"

#include <math.h>

#if defined(FP_FAST_FMA) || defined(ON_ARM)
#define USE_FMA 1
#else
#define USE_FMA 0
#endif
#include "../vector/scalar.h"

#define ON_PATH(family) faddeyeva_##family##_portable
#define FOR_ARRAYS(kernel) kernel
#define FOR_POINTS(kernel) kernel

#endif
