/* libcerf has no w', Z or Z', so these are timed against their identities on its w. */
#include "algorithms/libfaddeyeva/related/paths.h"
#include "harness/benchmarks/workload.h"
#include "harness/functions/named_set.h"

#include <cerf.h>

static double complex cerf_w_prime(double complex z) {
    return complex_of(0, 2 * ONE_OVER_SQRT_PI) - 2 * z * w_of_z(z);
}

static double complex cerf_plasma_z(double complex z) {
    const double complex w = w_of_z(z);
    return complex_of(-SQRT_PI * cimag(w), SQRT_PI * creal(w));
}

static double complex cerf_plasma_z_prime(double complex z) {
    return -2 * (1 + z * cerf_plasma_z(z));
}

#define DEFINE_TIMED(name, related, theirs)                                                        \
    POINT_BY_POINT(name##_theirs, double complex, theirs(input->z[i]))                             \
    POINT_BY_POINT(name##_single, double complex, faddeyeva_##name(input->z[i]))                   \
    static void name##_arrays(Isa isa, const WorkloadInput *input, void *out) {                    \
        related_arrays(isa)->of[related].array(input->n, input->z, out);                           \
    }

DEFINE_TIMED(w_prime, RELATED_W_PRIME, cerf_w_prime)
DEFINE_TIMED(erf, RELATED_ERF, cerf)
DEFINE_TIMED(erfc, RELATED_ERFC, cerfc)
DEFINE_TIMED(erfcx, RELATED_ERFCX, cerfcx)
DEFINE_TIMED(erfi, RELATED_ERFI, cerfi)
DEFINE_TIMED(dawson, RELATED_DAWSON, cdawson)
DEFINE_TIMED(plasma_z, RELATED_PLASMA_Z, cerf_plasma_z)
DEFINE_TIMED(plasma_z_prime, RELATED_PLASMA_Z_PRIME, cerf_plasma_z_prime)

#define WORKLOAD(label, name)                                                                      \
    {                                                                                              \
        "complex " label ", x and y in [-5, 5]", LINEAR(-5, 5), LINEAR(-5, 5), name##_theirs,      \
            name##_arrays, name##_single                                                           \
    }

const Workload related_workloads[] = {
    WORKLOAD("w'", w_prime),  WORKLOAD("erf", erf),           WORKLOAD("erfc", erfc),
    WORKLOAD("erfcx", erfcx), WORKLOAD("erfi", erfi),         WORKLOAD("Dawson", dawson),
    WORKLOAD("Z", plasma_z),  WORKLOAD("Z'", plasma_z_prime), {0},
};
