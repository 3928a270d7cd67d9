/* The functions in float, beside libcerf's in double: it has none in float. */
#include "algorithms/libfaddeyeva/single/paths.h"
#include "harness/benchmarks/workload.h"
#include "harness/functions/named_set.h"

#include <cerf.h>

#define GAMMA 0.3F

POINT_BY_POINT(their_w, double complex, w_of_z(input->z[i]))
POINT_BY_POINT(single_w, float complex, faddeyeva_wf(input->float_z[i]))
POINT_BY_POINT(their_profile, double, voigt(input->x[i], 1, (double)GAMMA))
POINT_BY_POINT(single_profile, float, faddeyeva_voigtf(input->float_x[i], 1, GAMMA))

static void w_arrays(Isa isa, const WorkloadInput *input, void *out) {
    single_arrays(isa)->w_array(input->n, input->float_z, out);
}

static void profile_arrays(Isa isa, const WorkloadInput *input, void *out) {
    single_arrays(isa)->voigt_array(input->n, input->float_x, 1, GAMMA, out);
}

const Workload single_workloads[] = {
    {"w in float, x and y in [0, 8]", LINEAR(0, 8), LINEAR(0, 8), their_w, w_arrays, single_w},
    {"profile in float, x in [-25, 25], gamma 0.3",
     {AXIS_LINEAR, -25, 25, 10001},
     {AXIS_LINEAR, 0, 0, 1},
     their_profile,
     profile_arrays,
     single_profile},
    {0},
};
