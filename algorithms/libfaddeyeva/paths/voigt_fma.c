#include "fma.h"

#ifdef ON_PATH
#include "../voigt/kernel.h"
#endif
