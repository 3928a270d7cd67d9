#include "avx512.h"

#ifdef ON_PATH
#include "../gradient/kernel.h"
#endif
