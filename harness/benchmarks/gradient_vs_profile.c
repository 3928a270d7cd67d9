/* Times the Voigt profile with its gradient beside the profile alone, on arrays. */
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "harness/benchmarks/workload.h"
#include "harness/support/memory.h"
#include "harness/timing/timing.h"

#include <stdlib.h>

enum { ROUNDS = 21 };

typedef struct {
    double gamma; /* sigma is 1 */
    const double *x;
    double *derivatives; /* room for three arrays */
} SpectralLine;

static void profile(const void *state, size_t n, const double complex *z, double complex *out) {
    (void)z;
    const SpectralLine *const line = state;
    faddeyeva_voigt_array(n, line->x, 1, line->gamma, (double *)out);
}

static void gradient(const void *state, size_t n, const double complex *z, double complex *out) {
    (void)z;
    const SpectralLine *const line = state;
    faddeyeva_voigt_gradient_array(n, line->x, 1, line->gamma, (double *)out, line->derivatives,
                                   line->derivatives + n, line->derivatives + 2 * n);
}

static void time_line(double reach, double gamma, size_t n) {
    double *const x = allocate(4 * n, sizeof *x);
    for (size_t i = 0; i < n; i++) {
        x[i] = reach * (2 * (double)i / (double)(n - 1) - 1);
    }
    const SpectralLine line = {gamma, x, x + n};
    const TimedFunction functions[] = {{.state = &line, .evaluate = profile},
                                       {.state = &line, .evaluate = gradient}};
    PointSet points = points_on_grid((Axis){AXIS_LINEAR, -reach, reach, n}, AXIS_OF_ZERO);
    Timing timings[COUNT_OF(functions)];
    timing_run(&points, functions, COUNT_OF(functions), ROUNDS, PLAN_FULL_WARM_UP, timings);
    printf("%8g %6g %7zu %8.2f %9.2f %6.2f\n", reach, gamma, n, timings[0].median,
           timings[1].median, timings[1].median / timings[0].median);
    point_set_free(&points);
    free(x);
}

int main(void) {
    printf("\nThe Voigt profile with sigma = 1, alone and with its gradient: nanoseconds a "
           "point.\n%8s %6s %7s %8s %9s %6s\n",
           "x in +-", "gamma", "points", "profile", "gradient", "ratio");
    time_line(25, 0.3, WORKLOAD_POINTS);
    time_line(2500, 1, WORKLOAD_POINTS);
    return EXIT_SUCCESS;
}
