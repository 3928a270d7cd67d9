#ifndef FADDEYEVA_PATH_NEON_H
#define FADDEYEVA_PATH_NEON_H

#include "../exact_arithmetic.h"

#include "../vector/isa.h"

#ifdef ON_ARM
#define USE_FMA 1
#include "../vector/neon.h"

#define ON_PATH(family) faddeyeva_##family##_neon
#define FOR_ARRAYS(kernel) kernel
#define FOR_POINTS(kernel) NULL
#endif

#endif
