#include "harness/timing/timing.h"

#include "harness/platform/platform.h"
#include "harness/support/memory.h"
#include "harness/support/progress.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>
#include <string.h>

enum { LEAST_ROUNDS_FOR_SPREAD = 3 };

/* With no spread to go by, only a ratio this large is taken to be more than noise. */
static const double RATIO_FOR_FEW_ROUNDS = 2;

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
    TimingPlan plan;
    TimingArrays *arrays;
    double *settled;            /* seconds, by function and then round */
    double *first_over_settled; /* likewise, on one chunk */
} TimingRun;

/* Makes the chunk that starts at `first`, without the points outside --domain. Returns its size. */
static size_t make_chunk(const TimingRun *run, uint64_t first) {
    const size_t n = point_set_stretch(run->points, first, TIMING_CHUNK);
    double complex *const z = run->arrays->z;
    point_set_fill(run->points, first, n, z);
    const Domain *const domain = &point_set_function(run->points)->domain;
    size_t inside = 0;
    for (size_t i = 0; i < n; i++) {
        z[inside] = z[i];
        inside += domain_contains(domain, z[i]);
    }
    return inside;
}

/* A function's very first call may load code and touch new pages, which no later call does. */
static void call_each_once(const TimingRun *run) {
    size_t n = 0;
    for (uint64_t first = 0; n == 0; first += TIMING_CHUNK) {
        if (first >= run->points->count) {
            fail("none of the points lies in --domain, so nothing can be timed");
        }
        n = make_chunk(run, first);
    }
    for (size_t i = 0; i < run->count; i++) {
        timed_function_run(&run->functions[i], n, run->arrays->z, run->arrays->w, PLAN_ONE_PASS);
    }
}

/* The other work before a first pass is costly, so a round has one such pass for each function. The
 * rounds take them on whole chunks spread evenly over the points. */
static bool times_first_pass(const TimingRun *run, unsigned round, uint64_t first) {
    const uint64_t whole_chunks = run->points->count / TIMING_CHUNK;
    return run->plan == PLAN_WITH_FIRST_PASS &&
           first / TIMING_CHUNK == whole_chunks * (2 * round + 1) / run->rounds / 2;
}

/* Returns the number of points that were timed. */
static uint64_t run_round(const TimingRun *run, unsigned round) {
    uint64_t timed = 0;
    size_t first_in_turn = round;
    for (uint64_t first = 0; first < run->points->count; first += TIMING_CHUNK, first_in_turn++) {
        const size_t n = make_chunk(run, first);
        timed += n;
        const TimingPlan plan =
            times_first_pass(run, round, first) ? PLAN_WITH_FIRST_PASS : PLAN_FULL_WARM_UP;
        for (size_t turn = 0; turn < run->count && n > 0; turn++) {
            const size_t i = (first_in_turn + turn) % run->count;
            const PassTimes times =
                timed_function_run(&run->functions[i], n, run->arrays->z, run->arrays->w, plan);
            run->settled[i * run->rounds + round] += times.settled;
            if (plan == PLAN_WITH_FIRST_PASS) {
                run->first_over_settled[i * run->rounds + round] =
                    times.settled > 0 ? times.first / times.settled : 1;
            }
        }
        const double fraction = (double)first / (double)run->points->count;
        progress_show("timing", (round + fraction) / run->rounds);
    }
    return timed;
}

static Timing summarize(double *seconds, double *first_over_settled, unsigned rounds,
                        uint64_t points) {
    gsl_sort(seconds, 1, rounds);
    const double scale = 1e9 / (double)points;
    const double median = scale * gsl_stats_median_from_sorted_data(seconds, 1, rounds);
    return (Timing){
        .median = median,
        .lower_quartile = scale * gsl_stats_quantile_from_sorted_data(seconds, 1, rounds, 0.25),
        .upper_quartile = scale * gsl_stats_quantile_from_sorted_data(seconds, 1, rounds, 0.75),
        .least = scale * seconds[0],
        .greatest = scale * seconds[rounds - 1],
        .points = points,
        .first_pass = median * gsl_stats_median(first_over_settled, 1, rounds),
        .has_few_rounds = rounds < LEAST_ROUNDS_FOR_SPREAD};
}

/* Cores can differ in speed by a third, above all on a shared machine. So everything that this
 * process times runs on one: the core that it was on when it first timed. */
static int timing_core(void) {
    static int core = PLATFORM_ANY_CORE;
    if (core == PLATFORM_ANY_CORE) {
        core = platform_present_core();
    }
    return core;
}

void timing_run(const PointSet *points, const TimedFunction *functions, size_t count,
                unsigned rounds, TimingPlan plan, Timing *timings) {
    const TimingRun run = {.points = points,
                           .functions = functions,
                           .count = count,
                           .rounds = rounds,
                           .plan = plan,
                           .arrays = timing_arrays_allocate(),
                           .settled = allocate(count * rounds, sizeof *run.settled),
                           .first_over_settled =
                               allocate(count * rounds, sizeof *run.first_over_settled)};
    call_each_once(&run);
    platform_stay_on_core(timing_core());
    uint64_t timed = 0;
    for (unsigned round = 0; round < rounds; round++) {
        timed = run_round(&run, round);
    }
    platform_stay_on_core(PLATFORM_ANY_CORE);
    progress_clear();
    for (size_t i = 0; i < count; i++) {
        timings[i] =
            summarize(run.settled + i * rounds, run.first_over_settled + i * rounds, rounds, timed);
    }
    free(run.arrays);
    free(run.settled);
    free(run.first_over_settled);
}

const char *timing_why_unranked(const Timing *a, const Timing *b) {
    const Timing *const faster = a->median < b->median ? a : b;
    const Timing *const slower = faster == a ? b : a;
    if (slower->median <= TIMING_SAME_CODE_RATIO * faster->median) {
        return "their times are within 10%";
    }
    if (slower->lower_quartile <= faster->upper_quartile) {
        return "the machine was too unsteady";
    }
    if ((a->has_few_rounds || b->has_few_rounds) &&
        slower->median <= RATIO_FOR_FEW_ROUNDS * faster->median) {
        return "there were too few rounds to show the noise";
    }
    return NULL;
}
