#include "algorithms/libfaddeyeva/fast/paths.h"
#include "harness/benchmarks/workload.h"
#include "harness/functions/named_set.h"

#include <cerf.h>

POINT_BY_POINT(theirs, double complex, w_of_z(input->z[i]))
POINT_BY_POINT(single, double complex, faddeyeva_w(input->z[i]))

static void arrays(Isa isa, const WorkloadInput *input, void *out) {
    fast_arrays(isa)->array(input->n, input->z, out, 0);
}

const Workload w_workloads[] = {
    {"w, x in [0, 20], y in [0, 5]", LINEAR(0, 20), LINEAR(0, 5), theirs, arrays, single},
    {"w, x in [-8, 8], y in [-2, 0]", LINEAR(-8, 8), LINEAR(-2, 0), theirs, arrays, single},
    {"w, x and y in [-8, 8]", LINEAR(-8, 8), LINEAR(-8, 8), theirs, arrays, single},
    {0},
};
