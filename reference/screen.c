/* Chooses the screen's kernels for this processor. */
#include "reference/screen_batch.h"

const ScreenKernels *screen_kernels(size_t rank) {
    const ScreenKernels *usable[3];
    size_t count = 0;
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f")) {
        usable[count++] = &screen_avx512;
    }
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        usable[count++] = &screen_avx2;
    }
#endif
    usable[count++] = &screen_portable;
    return rank < count ? usable[rank] : NULL;
}

const char *screen_kernels_name(const ScreenKernels *kernels) {
    return kernels->name;
}
