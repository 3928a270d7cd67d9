#include "avx512.h"

#ifdef ON_PATH
#include "../single/kernel.h"
#endif
