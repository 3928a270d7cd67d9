/* The screen's kernels for any processor. */
#define LANES 2
#define TARGET

#ifdef __aarch64__
#include <arm_neon.h>
#define FUSED(a, b, c) vfmaq_f64(-(c), a, b)
#endif

#include "reference/screen_kernels.h"

const ScreenKernels screen_portable = {"portable", taylor, asymptotic, exponential};
