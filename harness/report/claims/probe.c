#include "harness/report/claims/probe.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/errors/summary.h"
#include "harness/implementations/implementation_list.h"
#include "harness/report/claims/verdict.h"
#include "reference/faddeyeva_mpc.h"

#include <math.h>
#include <stdlib.h>

double complex probe_value(const char *method, double x, double y) {
    ImplementationList list = {0};
    implementation_list_include(&list, method);
    const double complex z = complex_of(x, y);
    double complex w = 0;
    implementation_evaluate(list.members, 0, 1, &z, &w);
    implementation_list_close(&list);
    return w;
}

double probe_ratio(const char *method, double x, double y) {
    return creal(probe_value(method, x, y)) / creal(probe_value("reference", x, y));
}

void probe_decimal_truth(mpc_ptr w, const char *x, const char *y) {
    mpc_t z;
    mpc_init2(z, NUMERAL_BITS);
    mpfr_set_str(mpc_realref(z), x, 10, MPFR_RNDN);
    mpfr_set_str(mpc_imagref(z), y, 10, MPFR_RNDN);
    faddeyeva_mpc_w(w, z, MPC_RNDNN);
    mpc_clear(z);
}

PointSet probe_grid(Axis x, Axis y) {
    PointSet points;
    Problem problem;
    require(point_set_grid(&points, &x, &y, &problem), &problem);
    return points;
}

PointSet probe_random(Axis x, Axis y, uint64_t count) {
    PointSet points;
    point_set_random(&points, &x, &y, count);
    return points;
}

Tally probe_tally(const char *method, PointSet points) {
    ImplementationList list = {0};
    implementation_list_include(&list, method);
    Summary *const summary = summary_of_sweep(&(Sweep){
        .points = &points, .implementations = list.members, .count = 1, .activity = "claims"});
    const Tally tally = summary->tally;
    free(summary);
    implementation_list_close(&list);
    point_set_free(&points);
    return tally;
}

double largest_error(const Tally *tally, Measure measure) {
    if (tally->nonfinite.count > 0) {
        return HUGE_VAL;
    }
    if (tally->measures[measure].points == 0) {
        fail("internal error: a claim was tried at no point of its method's domain");
    }
    return tally->measures[measure].rel.error;
}

Reach probe_reach(const char *method) {
    const Axis one = {AXIS_LINEAR, 1, 1, 1};
    const Tally far = probe_tally(method, probe_random((Axis){AXIS_LOG, 1e14, 1e15, 0}, one, 1000));
    return (Reach){largest_error(&far, MEASURE_MODULUS), fabs(probe_ratio(method, 1, 1e155) - 1)};
}
