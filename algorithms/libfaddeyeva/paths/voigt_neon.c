#include "neon.h"

#ifdef ON_PATH
#include "../voigt/kernel.h"
#endif
