#include "avx512.h"

#ifdef ON_PATH
#include "../related/kernel.h"
#endif
