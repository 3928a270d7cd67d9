#include "avx2.h"

#ifdef ON_PATH
#include "../related/kernel.h"
#endif
