#include "fma.h"

#ifdef ON_PATH
#include "../fast/kernel.h"
#endif
