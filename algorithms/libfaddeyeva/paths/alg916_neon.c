#include "neon.h"

#ifdef ON_PATH
#include "../alg916/kernel.h"
#endif
