#include "fma.h"

#ifdef ON_PATH
#include "../real/kernel.h"
#endif
