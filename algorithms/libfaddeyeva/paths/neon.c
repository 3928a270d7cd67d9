#include "paths.h"

#ifdef ON_ARM
#define USE_FMA 1
#include "../vector/neon.h"

#include "kernels.h"

const ArrayKernels faddeyeva_neon_arrays = ARRAY_KERNELS;
#endif
