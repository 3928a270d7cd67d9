#include "neon.h"

#ifdef ON_PATH
#include "../single/kernel.h"
#endif
