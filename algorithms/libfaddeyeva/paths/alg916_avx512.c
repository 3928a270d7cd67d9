#include "avx512.h"

#ifdef ON_PATH
#include "../alg916/kernel.h"
#endif
