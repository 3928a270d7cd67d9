#include "avx2.h"

#ifdef ON_PATH
#include "../real/kernel.h"
#endif
