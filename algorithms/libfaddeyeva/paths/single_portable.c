#include "portable.h"

#ifdef ON_PATH
#include "../single/kernel.h"
#endif
