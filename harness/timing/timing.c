#include "harness/timing/timing.h"

#include "harness/support/clock.h"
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

const Contender plain_copy = {.evaluate = copy_array};

/* Every result reaches a volatile, so no optimiser may drop the work that made it. */
static void consume(size_t n, const double complex *w) {
    uint64_t digest = 0;
    for (size_t i = 0; i < n; i++) {
        uint64_t parts[2];
        memcpy(parts, &w[i], sizeof parts);
        digest += parts[0] ^ parts[1];
    }
    const volatile uint64_t sink = digest;
    (void)sink;
}

double timing_once(const Contender *contender, size_t n, const double complex *z, double complex *w,
                   unsigned repeats) {
    if (contender->time_elsewhere != NULL) {
        return contender->time_elsewhere(contender->state, n, z, w, repeats);
    }
    const double start = clock_seconds();
    for (unsigned i = 0; i < repeats; i++) {
        contender->evaluate(contender->state, n, z, w);
    }
    const double seconds = clock_seconds() - start;
    consume(n, w);
    return seconds;
}

typedef struct {
    const PointSet *points;
    const Contender *contenders;
    size_t count;
    unsigned rounds;
    double complex *z, *w;
    unsigned *repeats; /* by contender */
    bool *is_brief;    /* by contender: whether a chunk takes under SHORTEST_SECONDS */
    double *seconds;   /* by contender, then round */
} Race;

/* Runs each contender on the first chunk without recording it, and chooses its repeats. */
static void warm_up(const Race *race) {
    const size_t n = point_set_stretch(race->points, 0, TIMING_CHUNK);
    point_set_fill(race->points, 0, n, race->z);
    for (size_t i = 0; i < race->count; i++) {
        const Contender *const contender = &race->contenders[i];
        race->is_brief[i] = timing_once(contender, n, race->z, race->w, 1) < SHORTEST_SECONDS;
        unsigned repeats = 1;
        while (race->is_brief[i] && n < TIMING_CHUNK && repeats < MOST_REPEATS &&
               timing_once(contender, n, race->z, race->w, repeats) < SHORTEST_SECONDS) {
            repeats *= 2;
        }
        race->repeats[i] = repeats;
    }
}

static void run_round(const Race *race, unsigned round) {
    size_t leader = round;
    for (uint64_t first = 0; first < race->points->count; first += TIMING_CHUNK, leader++) {
        const size_t n = point_set_stretch(race->points, first, TIMING_CHUNK);
        point_set_fill(race->points, first, n, race->z);
        for (size_t turn = 0; turn < race->count; turn++) {
            const size_t i = (leader + turn) % race->count;
            if (race->is_brief[i]) {
                /* Or it would be charged for the cache that the one before it has emptied. */
                timing_once(&race->contenders[i], n, race->z, race->w, 1);
            }
            race->seconds[i * race->rounds + round] +=
                timing_once(&race->contenders[i], n, race->z, race->w, race->repeats[i]) /
                race->repeats[i];
        }
        const double fraction = (double)(first + n) / (double)race->points->count;
        progress_show("timing", (round + fraction) / race->rounds);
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

void timing_run(const PointSet *points, const Contender *contenders, size_t count, unsigned rounds,
                Timing *timings) {
    const Race race = {.points = points,
                       .contenders = contenders,
                       .count = count,
                       .rounds = rounds,
                       .z = allocate(TIMING_CHUNK, sizeof *race.z),
                       .w = allocate(TIMING_CHUNK, sizeof *race.w),
                       .repeats = allocate(count, sizeof *race.repeats),
                       .is_brief = allocate(count, sizeof *race.is_brief),
                       .seconds = allocate(count * rounds, sizeof *race.seconds)};
    warm_up(&race);
    for (unsigned round = 0; round < rounds; round++) {
        run_round(&race, round);
    }
    progress_clear();
    for (size_t i = 0; i < count; i++) {
        timings[i] = summarize(race.seconds + i * rounds, rounds, points->count);
    }
    free(race.z);
    free(race.w);
    free(race.repeats);
    free(race.is_brief);
    free(race.seconds);
}
