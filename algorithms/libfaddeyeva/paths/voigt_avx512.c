#include "avx512.h"

#ifdef ON_PATH
#include "../voigt/kernel.h"
#endif
