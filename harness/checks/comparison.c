#include "harness/checks/comparison.h"

#include "harness/checks/check.h"
#include "harness/support/memory.h"
#include "harness/timing/bench.h"

#include <stdlib.h>

static void count_regions(Comparison *comparison, const ErrorsByRegion errors[2]) {
    bool is_better[REGION_MAX_COUNT] = {0};
    bool is_worse[REGION_MAX_COUNT] = {0};
    for (size_t i = 0; i < comparison->changes.count; i++) {
        const Change *const change = &comparison->changes.items[i];
        (change->is_better ? is_better : is_worse)[change->region] = true;
    }
    for (size_t region = 0; region < region_count(errors->spec->function); region++) {
        comparison->better += is_better[region] && !is_worse[region];
        comparison->worse += is_worse[region] && !is_better[region];
        comparison->mixed += is_better[region] && is_worse[region];
        comparison->same += !is_better[region] && !is_worse[region] &&
                            region_is_graded(&errors[0].regions[region]) &&
                            region_is_graded(&errors[1].regions[region]);
    }
}

/* A method may return at once outside its domain, so such points would flatter it. A large set is
 * sampled at random, since a stride could fall in step with the rows of a grid. */
static PointSet points_in_both_domains(const PointSet *whole, const Implementation pair[2]) {
    const size_t size = point_set_stretch(whole, 0, BENCH_THIN_POINTS);
    double complex *const z = allocate(size, sizeof *z);
    Random random = {POINT_SET_DEFAULT_SEED};
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
        /* One from each stretch, which keeps the order that a code may rely on for its speed. */
        const uint64_t first = i * whole->count / size;
        const uint64_t length = (i + 1) * whole->count / size - first;
        point_set_fill(whole, first + random_bits(&random) % length, 1, &z[count]);
        count +=
            implementation_covers(&pair[0], z[count]) && implementation_covers(&pair[1], z[count]);
    }
    PointSet set;
    point_set_list(&set, z, count);
    set.function = whole->function;
    free(z);
    return set;
}

static void time_both(Comparison *comparison) {
    const Implementation *const pair = comparison->sweep.implementations;
    if (implementation_file(&pair[0]) != NULL || implementation_file(&pair[1]) != NULL) {
        comparison->why_untimed = "a file holds only results";
        return;
    }
    PointSet points = points_in_both_domains(comparison->timed_points, pair);
    if (points.count == 0) {
        comparison->why_untimed = "no point to time lies in both domains";
    } else {
        Bench bench = {.points = &points,
                       .implementations = pair,
                       .count = 2,
                       .rounds = comparison->rounds,
                       .skip_first_pass = true};
        bench_run(&bench);
        comparison->timings[0] = bench.timings[0];
        comparison->timings[1] = bench.timings[1];
        free(bench.timings);
    }
    point_set_free(&points);
}

void comparison_run(Comparison *comparison) {
    ErrorsByRegion *const errors = check_measure(&comparison->sweep);
    comparison->changes =
        changes_between(errors, comparison->sweep.implementations, comparison->tolerance);
    count_regions(comparison, errors);
    free(errors);
    time_both(comparison);
}
