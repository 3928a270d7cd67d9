#include "avx2.h"

#ifdef ON_PATH
#include "../voigt/kernel.h"
#endif
