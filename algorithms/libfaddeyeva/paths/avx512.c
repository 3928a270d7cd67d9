#include "paths.h"

#ifdef ON_X86
#define USE_FMA 1
#include "../vector/avx512.h"

#include "kernels.h"

const ArrayKernels faddeyeva_avx512_arrays = ARRAY_KERNELS;
#endif
