#include "neon.h"

#ifdef ON_PATH
#include "../gradient/kernel.h"
#endif
