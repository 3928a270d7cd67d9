#include "harness/timing/timing.h"

#include "harness/support/memory.h"
#include "harness/support/progress.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>
#include <string.h>

/* A small set is repeated until it takes this long, which hides the cost of reading the clock. */
static const double SHORTEST_SECONDS = 2e-3;
enum { MOST_REPEATS = 1 << 20 };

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
    unsigned *repeats; /* by function */
    bool *is_brief;    /* by function: whether a chunk takes under SHORTEST_SECONDS */
    double *seconds;   /* by function, then round */
} TimingRun;

/* Runs each function on the first chunk without recording it, and chooses its repeats. */
static void warm_up(const TimingRun *run) {
    const size_t n = point_set_stretch(run->points, 0, TIMING_CHUNK);
    point_set_fill(run->points, 0, n, run->z);
    for (size_t i = 0; i < run->count; i++) {
        const TimedFunction *const timed = &run->functions[i];
        run->is_brief[i] = timed_function_run(timed, n, run->z, run->w, 1) < SHORTEST_SECONDS;
        unsigned repeats = 1;
        while (run->is_brief[i] && n < TIMING_CHUNK && repeats < MOST_REPEATS &&
               timed_function_run(timed, n, run->z, run->w, repeats) < SHORTEST_SECONDS) {
            repeats *= 2;
        }
        run->repeats[i] = repeats;
    }
}

static void run_round(const TimingRun *run, unsigned round) {
    size_t first_in_turn = round;
    for (uint64_t first = 0; first < run->points->count; first += TIMING_CHUNK, first_in_turn++) {
        const size_t n = point_set_stretch(run->points, first, TIMING_CHUNK);
        point_set_fill(run->points, first, n, run->z);
        for (size_t turn = 0; turn < run->count; turn++) {
            const size_t i = (first_in_turn + turn) % run->count;
            if (run->is_brief[i]) {
                /* An untimed pass refills the cache, which the previous function has used. */
                timed_function_run(&run->functions[i], n, run->z, run->w, 1);
            }
            run->seconds[i * run->rounds + round] +=
                timed_function_run(&run->functions[i], n, run->z, run->w, run->repeats[i]) /
                run->repeats[i];
        }
        const double fraction = (double)(first + n) / (double)run->points->count;
        progress_show("timing", (round + fraction) / run->rounds);
    }
}

static Timing summarize(double *seconds, unsigned rounds, uint64_t points) {
    gsl_sort(seconds, 1, rounds);
    const double scale = 1e9 / (double)points;
    return (Timing){
        .median = scale * gsl_stats_median_from_sorted_data(seconds, 1, rounds),
        .lower_quartile = scale * gsl_stats_quantile_from_sorted_data(seconds, 1, rounds, 0.25),
        .upper_quartile = scale * gsl_stats_quantile_from_sorted_data(seconds, 1, rounds, 0.75),
        .least = scale * seconds[0],
        .greatest = scale * seconds[rounds - 1],
        .points = points};
}

void timing_run(const PointSet *points, const TimedFunction *functions, size_t count,
                unsigned rounds, Timing *timings) {
    const TimingRun run = {.points = points,
                           .functions = functions,
                           .count = count,
                           .rounds = rounds,
                           .z = allocate(TIMING_CHUNK, sizeof *run.z),
                           .w = allocate(TIMING_CHUNK, sizeof *run.w),
                           .repeats = allocate(count, sizeof *run.repeats),
                           .is_brief = allocate(count, sizeof *run.is_brief),
                           .seconds = allocate(count * rounds, sizeof *run.seconds)};
    warm_up(&run);
    for (unsigned round = 0; round < rounds; round++) {
        run_round(&run, round);
    }
    progress_clear();
    for (size_t i = 0; i < count; i++) {
        timings[i] = summarize(run.seconds + i * rounds, rounds, points->count);
    }
    free(run.z);
    free(run.w);
    free(run.repeats);
    free(run.is_brief);
    free(run.seconds);
}
