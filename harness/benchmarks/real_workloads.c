#include "algorithms/libfaddeyeva/real/paths.h"
#include "harness/benchmarks/workload.h"
#include "harness/functions/named_set.h"

#include <cerf.h>

#define DEFINE_KERNELS(name)                                                                       \
    POINT_BY_POINT(their_##name, double, name(input->x[i]))                                        \
    POINT_BY_POINT(single_##name, double, faddeyeva_real_##name(input->x[i]))                      \
    static void name##_arrays(Isa isa, const WorkloadInput *input, void *out) {                    \
        real_arrays(isa)->name.array(input->n, input->x, out);                                     \
    }

DEFINE_KERNELS(erfcx)
DEFINE_KERNELS(erfi)
DEFINE_KERNELS(dawson)

const Workload real_workloads[] = {
    {"real erfcx, x in [0, 26]", LINEAR(0, 26), LINEAR(0, 0), their_erfcx, erfcx_arrays,
     single_erfcx},
    {"real erfi, x in [0, 26]", LINEAR(0, 26), LINEAR(0, 0), their_erfi, erfi_arrays, single_erfi},
    {"real Dawson, x in [0, 26]", LINEAR(0, 26), LINEAR(0, 0), their_dawson, dawson_arrays,
     single_dawson},
    {0},
};
