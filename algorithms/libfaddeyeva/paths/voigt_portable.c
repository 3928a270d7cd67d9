#include "portable.h"

#ifdef ON_PATH
#include "../voigt/kernel.h"
#endif
