#include "harness/timing/bench.h"

#include "harness/support/memory.h"

#include <stdlib.h>

static uint64_t thin_points(const Bench *bench) {
    return bench->thin_points > 0 ? bench->thin_points : BENCH_THIN_POINTS;
}

/* Place `count` is the plain copy. */
static bool is_thinned(const Bench *bench, size_t place) {
    return bench->thin_for_slow && place < bench->count &&
           bench->points->count > thin_points(bench) &&
           implementation_is_slow(&bench->implementations[place]);
}

static void time_group(const Bench *bench, const PointSet *points, bool thinned) {
    TimedFunction *const functions = allocate(bench->count + 1, sizeof *functions);
    Timing *const timings = allocate(bench->count + 1, sizeof *timings);
    size_t count = 0;
    for (size_t i = 0; i <= bench->count; i++) {
        if (is_thinned(bench, i) == thinned) {
            functions[count++] = i < bench->count
                                     ? implementation_timed_function(&bench->implementations[i])
                                     : plain_copy;
        }
    }
    timing_run(points, functions, count, bench->rounds,
               bench->skip_first_pass ? PLAN_FULL_WARM_UP : PLAN_WITH_FIRST_PASS, timings);
    const Timing *next = timings;
    for (size_t i = 0; i <= bench->count; i++) {
        if (is_thinned(bench, i) == thinned) {
            bench->timings[i] = *next++;
        }
    }
    free(timings);
    free(functions);
}

void bench_run(Bench *bench) {
    bench->timings = allocate(bench->count + 1, sizeof *bench->timings);
    time_group(bench, bench->points, false);
    PointSet thinned = point_set_thinned(bench->points, thin_points(bench));
    time_group(bench, &thinned, true);
    point_set_free(&thinned);
}
