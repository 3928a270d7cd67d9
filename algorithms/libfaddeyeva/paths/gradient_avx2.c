#include "avx2.h"

#ifdef ON_PATH
#include "../gradient/kernel.h"
#endif
