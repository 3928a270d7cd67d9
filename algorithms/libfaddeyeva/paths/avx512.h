#ifndef FADDEYEVA_PATH_AVX512_H
#define FADDEYEVA_PATH_AVX512_H

#include "../exact_arithmetic.h"

#include "../vector/isa.h"

#ifdef ON_X86
#define USE_FMA 1
#include "../vector/avx512.h"

#define ON_PATH(family) faddeyeva_##family##_avx512
#define FOR_ARRAYS(kernel) kernel
#define FOR_POINTS(kernel) NULL
#endif

#endif
