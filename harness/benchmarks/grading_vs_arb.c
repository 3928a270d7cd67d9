/* Times all that `accuracy` does for a cheap method (points, true values, the method, errors and
 * summary) beside Arb's time for the true values alone, and on two threads against one. */
#include "harness/benchmarks/arb_w.h"
#include "harness/errors/summary.h"
#include "harness/implementations/implementation_list.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "reference/screen.h"

#include <omp.h>
#include <stdlib.h>

#define METHOD "humlicek-w4"
enum { RANDOM_POINTS = 3000000, ARB_POINTS = 3000, SCREEN_POINTS = 60000, MOST_KERNELS = 3 };

typedef struct {
    const Sweep *sweep;
    int threads;
} TimedGrading;

/* Grades the whole set, and returns the time that n of its points took. */
static PassTimes
time_grading(const void *state, size_t n, const double complex *z,
             /* NOLINTNEXTLINE(readability-non-const-parameter): TimedFunction's type */
             double complex *w, TimingPlan plan) {
    (void)z;
    (void)w;
    (void)plan;
    const TimedGrading *const grading = state;
    omp_set_num_threads(grading->threads);
    const double start = clock_seconds();
    free(summary_of_sweep(grading->sweep));
    const double seconds =
        (clock_seconds() - start) * (double)n / (double)grading->sweep->points->count;
    return (PassTimes){seconds, seconds};
}

static void print_grading(const char *name, const PointSet *points, int target) {
    ImplementationList methods = {0};
    implementation_list_include(&methods, METHOD);
    const Sweep sweep = {
        .points = points, .implementations = methods.members, .count = 1, .screened = true};
    const TimedGrading gradings[] = {{&sweep, 1}, {&sweep, 2}};
    TimedFunction functions[2 + ARB_W_STARTS] = {
        {.state = &gradings[0], .time_in_worker = time_grading},
        {.state = &gradings[1], .time_in_worker = time_grading}};
    arb_w_timed_functions(&functions[2]);
    PointSet sample = point_set_thinned(points, ARB_POINTS);
    Timing timings[COUNT_OF(functions)];
    timing_run(&sample, functions, COUNT_OF(functions), TIMING_DEFAULT_ROUNDS, PLAN_FULL_WARM_UP,
               timings);
    const Timing *const arbs = arb_w_fastest(&timings[2]);
    printf("%-6s %10s %8.1f %6.1f%% %7.0f %6.1f%% %14.0f %7d %12.2f\n", name,
           number_grouped(points->count).text, timings[0].median, 100 * timing_spread(&timings[0]),
           arbs->median, 100 * timing_spread(arbs), arbs->median / timings[0].median, target,
           timings[0].median / timings[1].median);
    point_set_free(&sample);
    implementation_list_close(&methods);
}

static void evaluate_screen(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    ScreenValue values[256];
    for (size_t first = 0; first < n; first += COUNT_OF(values)) {
        const size_t count = n - first < COUNT_OF(values) ? n - first : COUNT_OF(values);
        screen_w(state, count, z + first, values);
        w[first] = values[0].re.hi;
    }
}

static void print_screen(const char *name, const PointSet *points) {
    TimedFunction functions[MOST_KERNELS];
    size_t count = 0;
    for (; count < MOST_KERNELS && screen_kernels(count) != NULL; count++) {
        functions[count] =
            (TimedFunction){.state = screen_kernels(count), .evaluate = evaluate_screen};
    }
    PointSet sample = point_set_thinned(points, SCREEN_POINTS);
    Timing timings[MOST_KERNELS];
    timing_run(&sample, functions, count, TIMING_DEFAULT_ROUNDS, PLAN_FULL_WARM_UP, timings);
    printf("%-8s", name);
    for (size_t i = 0; i < count; i++) {
        printf(" %9s %6.1f", screen_kernels_name(screen_kernels(i)), timings[i].median);
    }
    putchar('\n');
    point_set_free(&sample);
}

static PointSet named(const char *name) {
    PointSet points;
    Problem problem;
    require(point_set_named(&points, &default_function, name, &problem), &problem);
    points.count = points.layout == POINTS_RANDOM ? RANDOM_POINTS : points.count;
    return points;
}

int main(void) {
    static const struct {
        const char *name;
        int target; /* the ratio of Arb's time to ours that is aimed at; 0 if Arb is not timed */
    } sets[] = {{"paper", 100}, {"core", 200}, {"axis", 0}, {"wide", 0}};
    PointSet points[COUNT_OF(sets)];

    printf("\nGrading " METHOD " beside Arb %s: nanoseconds a point, median of %d rounds\n",
           arb_version, TIMING_DEFAULT_ROUNDS);
    printf("%-6s %10s %8s %7s %7s %7s %14s %7s %12s\n", "set", "points", "grading", "spread", "Arb",
           "spread", "Arb / grading", "target", "two threads");
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        points[i] = named(sets[i].name);
        if (sets[i].target != 0) {
            print_grading(sets[i].name, &points[i], sets[i].target);
        }
    }
    puts("\nThe screen alone, by instruction set: nanoseconds a point");
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        print_screen(sets[i].name, &points[i]);
        point_set_free(&points[i]);
    }
    return EXIT_SUCCESS;
}
