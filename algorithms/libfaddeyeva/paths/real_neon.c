#include "neon.h"

#ifdef ON_PATH
#include "../real/kernel.h"
#endif
