/* Times all that `accuracy fast` does on one thread, for each function on its `core` set and for w
 * on `lower`, as a multiple of the time for w on `core`. */
#include "harness/errors/summary.h"
#include "harness/implementations/implementation_list.h"
#include "harness/support/clock.h"

#include <gsl/gsl_statistics_double.h>
#include <omp.h>
#include <stdlib.h>

enum { POINTS = 100000, ROUNDS = 5 };

static double nanoseconds_a_point(const char *function, const char *set) {
    FunctionSpec spec;
    PointSet points;
    Problem problem;
    require(function_spec_parse(function, &spec, &problem), &problem);
    require(point_set_named(&points, &spec, set, &problem), &problem);
    points.count = points.layout == POINTS_RANDOM ? POINTS : points.count;
    ImplementationList methods = {.function = &spec};
    implementation_list_include(&methods, "fast");
    const Sweep sweep = {
        .points = &points, .implementations = methods.members, .count = 1, .screened = true};
    const double start = clock_seconds();
    free(summary_of_sweep(&sweep));
    const double time = 1e9 * (clock_seconds() - start) / (double)points.count;
    implementation_list_close(&methods);
    point_set_free(&points);
    return time;
}

static void print_cost(const char *function, const char *set, int target) {
    double times[ROUNDS];
    double ratios[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        times[round] = nanoseconds_a_point(function, set);
        ratios[round] = times[round] / nanoseconds_a_point("w", "core");
    }
    printf("%-15s %-6s %10.0f %14.1f %7d\n", function, set, gsl_stats_median(times, 1, ROUNDS),
           gsl_stats_median(ratios, 1, ROUNDS), target);
}

int main(void) {
    omp_set_num_threads(1);
    printf("\nThe cost of grading `fast`, median of %d rounds\n%-15s %-6s %10s %14s %7s\n", ROUNDS,
           "function", "set", "ns a point", "over w on core", "target");
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        print_cost((*function)->name, "core", 5);
    }
    print_cost("voigt-profile", "wings", 5);
    print_cost("w", "lower", 10);
    return EXIT_SUCCESS;
}
