#include "exact_arithmetic.h"

#define USE_FMA 0
#include "vector/scalar.h"

#include "erfcx_kernel.h"

double faddeyeva_alg916_erfcx(double y) {
    return erfcx_of_positive(y);
}
