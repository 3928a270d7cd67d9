/* screen_vs_mpfr [N] checks the screen, the fast approximation to the reference, against MPFR. It
 * prints the largest error, and the share of points at which the screen gives no value, on N points
 * of each random set of each function and at most 3 N of each other set. Exits with 1 if an error
 * is too large. */
#include "harness/benchmarks/screen_audit.h"
#include "harness/support/number.h"
#include "reference/screen.h"

#include <math.h>
#include <stdlib.h>

static bool print_audit(const FunctionSpec *spec, const char *name, uint64_t samples) {
    PointSet whole;
    Problem problem;
    require(point_set_named(&whole, spec, name, &problem), &problem);
    whole.count = whole.layout == POINTS_RANDOM ? samples : whole.count;
    PointSet points = point_set_thinned(&whole, 3 * samples);
    const ScreenAudit audit = screen_audit(spec, &points);
    printf("%-15s %-10s %10s %8.3g%% %10.1f   at %s\n", spec->function->name, name,
           number_grouped(points.count).text, 100 * (double)audit.declined / (double)points.count,
           -log2(audit.error), number_point(audit.z).text);
    point_set_free(&points);
    point_set_free(&whole);
    return audit.error <= ldexp(1, -SCREEN_BITS);
}

int main(int argc, char **argv) {
    uint64_t samples = 5000;
    if (argc > 2 || (argc == 2 && !number_parse_count(argv[1], &samples)) || samples == 0 ||
        samples > POINT_SET_MAX_COUNT) {
        fail("give one number of points, from 1 to %s", number_grouped(POINT_SET_MAX_COUNT).text);
    }
    printf("\nThe screen against MPFR\n%-15s %-10s %10s %9s %10s\n", "function", "set", "points",
           "declined", "good bits");
    bool holds = true;
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        FunctionSpec spec;
        Problem problem;
        require(function_spec_parse((*function)->name, &spec, &problem), &problem);
        for (const NamedSet *const *set = (*function)->sets; *set != NULL; set++) {
            holds &= print_audit(&spec, (*set)->name, samples);
        }
    }
    return holds ? EXIT_SUCCESS : EXIT_CHECK_FAILED;
}
