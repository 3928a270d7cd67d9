#include "avx512.h"

#ifdef ON_PATH
#include "../fast/kernel.h"
#endif
