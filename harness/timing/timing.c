#include "harness/timing/timing.h"

#include "harness/support/memory.h"
#include "harness/support/progress.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>
#include <string.h>

static void copy_array(const void *state, size_t n, const double complex *z, double complex *w) {
    (void)state;
    memcpy(w, z, n * sizeof *z);
}

const TimedFunction plain_copy = {.evaluate = copy_array};

typedef struct {
    const PointSet *points;
    const TimedFunction *functions;
    size_t count;
    unsigned rounds;
    double complex *z, *w;
    double *settled, *first; /* seconds, by function and then round */
} TimingRun;

/* A function's very first call may load code and touch new pages, which no later call does. */
static void call_each_once(const TimingRun *run) {
    const size_t n = point_set_stretch(run->points, 0, TIMING_CHUNK);
    point_set_fill(run->points, 0, n, run->z);
    for (size_t i = 0; i < run->count; i++) {
        timed_function_run(&run->functions[i], n, run->z, run->w, 1);
    }
}

static void run_round(const TimingRun *run, unsigned round) {
    size_t first_in_turn = round;
    for (uint64_t first = 0; first < run->points->count; first += TIMING_CHUNK, first_in_turn++) {
        const size_t n = point_set_stretch(run->points, first, TIMING_CHUNK);
        point_set_fill(run->points, first, n, run->z);
        for (size_t turn = 0; turn < run->count; turn++) {
            const size_t i = (first_in_turn + turn) % run->count;
            const PassTimes times =
                timed_function_run(&run->functions[i], n, run->z, run->w, UNTIL_SETTLED);
            run->settled[i * run->rounds + round] += times.settled;
            run->first[i * run->rounds + round] += times.first;
        }
        const double fraction = (double)(first + n) / (double)run->points->count;
        progress_show("timing", (round + fraction) / run->rounds);
    }
}

static Timing summarize(double *seconds, double *first, unsigned rounds, uint64_t points) {
    gsl_sort(seconds, 1, rounds);
    const double scale = 1e9 / (double)points;
    return (Timing){
        .median = scale * gsl_stats_median_from_sorted_data(seconds, 1, rounds),
        .lower_quartile = scale * gsl_stats_quantile_from_sorted_data(seconds, 1, rounds, 0.25),
        .upper_quartile = scale * gsl_stats_quantile_from_sorted_data(seconds, 1, rounds, 0.75),
        .least = scale * seconds[0],
        .greatest = scale * seconds[rounds - 1],
        .points = points,
        .first_pass = scale * gsl_stats_median(first, 1, rounds)};
}

void timing_run(const PointSet *points, const TimedFunction *functions, size_t count,
                unsigned rounds, Timing *timings) {
    const TimingRun run = {.points = points,
                           .functions = functions,
                           .count = count,
                           .rounds = rounds,
                           .z = allocate(TIMING_CHUNK, sizeof *run.z),
                           .w = allocate(TIMING_CHUNK, sizeof *run.w),
                           .settled = allocate(count * rounds, sizeof *run.settled),
                           .first = allocate(count * rounds, sizeof *run.first)};
    call_each_once(&run);
    for (unsigned round = 0; round < rounds; round++) {
        run_round(&run, round);
    }
    progress_clear();
    for (size_t i = 0; i < count; i++) {
        timings[i] =
            summarize(run.settled + i * rounds, run.first + i * rounds, rounds, points->count);
    }
    free(run.z);
    free(run.w);
    free(run.settled);
    free(run.first);
}

static bool is_clearly_faster(const Timing *a, const Timing *b) {
    return a->upper_quartile < b->lower_quartile && TIMING_LEAST_RATIO * a->median < b->median;
}

bool timing_can_rank(const Timing *a, const Timing *b) {
    return is_clearly_faster(a, b) || is_clearly_faster(b, a);
}
