#include "fma.h"

#ifdef ON_PATH
#include "../single/kernel.h"
#endif
