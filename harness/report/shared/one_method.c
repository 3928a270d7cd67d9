#include "harness/report/shared/one_method.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/errors/summary.h"
#include "harness/implementations/implementation_list.h"

#include <math.h>
#include <stdlib.h>

double complex one_method_value(const char *method, double x, double y) {
    ImplementationList methods = {0};
    implementation_list_include(&methods, method);
    const double complex z = complex_of(x, y);
    double complex w = 0;
    implementation_evaluate(methods.members, 0, 1, &z, &w);
    implementation_list_close(&methods);
    return w;
}

double one_method_v_ratio(const char *method, double x, double y) {
    return creal(one_method_value(method, x, y)) / creal(one_method_value("reference", x, y));
}

Tally one_method_tally(const char *method, PointSet points) {
    ImplementationList methods = {0};
    implementation_list_include(&methods, method);
    Summary *const summary = summary_of_sweep(&(Sweep){
        .points = &points, .implementations = methods.members, .count = 1, .activity = "claims"});
    const Tally tally = summary->tally;
    free(summary);
    implementation_list_close(&methods);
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

LargeArgumentErrors large_argument_errors(const char *method) {
    const Axis one = {AXIS_LINEAR, 1, 1, 1};
    const Tally far =
        one_method_tally(method, points_at_random((Axis){AXIS_LOG, 1e14, 1e15, 0}, one, 1000));
    return (LargeArgumentErrors){largest_error(&far, MEASURE_MODULUS),
                                 fabs(one_method_v_ratio(method, 1, 1e155) - 1)};
}
