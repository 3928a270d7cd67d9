#include "fma.h"

#ifdef ON_PATH
#include "../related/kernel.h"
#endif
