#include "portable.h"

#ifdef ON_PATH
#include "../real/kernel.h"
#endif
