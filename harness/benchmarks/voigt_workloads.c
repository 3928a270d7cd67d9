/* The Voigt profile with sigma = 1 and gamma = y. */
#include "algorithms/libfaddeyeva/voigt/paths.h"
#include "harness/benchmarks/workload.h"
#include "harness/functions/named_set.h"

#include <cerf.h>

POINT_BY_POINT(theirs, double, voigt(input->x[i], 1, input->y[i]))
POINT_BY_POINT(single, double, faddeyeva_voigt(input->x[i], 1, input->y[i]))

static void line(Isa isa, const WorkloadInput *input, void *out) {
    voigt_arrays(isa)->array(input->n, input->x, 1, input->y[0], out, 0);
}

static void each(Isa isa, const WorkloadInput *input, void *out) {
    static double sigma[WORKLOAD_POINTS];
    for (size_t i = 0; sigma[WORKLOAD_POINTS - 1] == 0; i++) { /* on the first call only */
        sigma[i] = 1;
    }
    voigt_arrays(isa)->each(input->n, input->x, sigma, input->y, out);
}

#define IN_ORDER(end)                                                                              \
    { AXIS_LINEAR, -(end), end, WORKLOAD_POINTS }
#define GAMMA(value)                                                                               \
    { AXIS_LINEAR, value, value, 1 }

const Workload voigt_workloads[] = {
    {"Voigt, x in [-25, 25], gamma = 0.3", IN_ORDER(25), GAMMA(0.3), theirs, line, single},
    {"Voigt, x in [-2500, 2500], gamma = 1", IN_ORDER(2500), GAMMA(1), theirs, line, single},
    {"Voigt, random x in [-25, 25], gamma = 0.3", LINEAR(-25, 25), GAMMA(0.3), theirs, line,
     single},
    {"Voigt, random x in [-2500, 2500], gamma = 1", LINEAR(-2500, 2500), GAMMA(1), theirs, line,
     single},
    {"Voigt, each x in [-25, 25], gamma in [0, 5]", LINEAR(-25, 25), LINEAR(0, 5), theirs, each,
     single},
    {0},
};
