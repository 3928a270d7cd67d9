/* Times several functions side by side, on one thread, so that their ratios can be trusted.
 *
 * The points are taken in chunks that fit in the cache. Every function runs on a chunk before the
 * next is made, in an order that rotates, so a change in the machine's speed falls on all alike.
 * In each turn a function is repeated until its speed has settled. A round is one turn on every
 * chunk. */
#ifndef TIMING_TIMING_H
#define TIMING_TIMING_H

#include "harness/implementations/timed_function.h"
#include "harness/points/point_set.h"

enum { TIMING_DEFAULT_ROUNDS = 11, TIMING_MAX_ROUNDS = 10000 };

/* Copies z to w: the floor that no method can go below. */
extern const TimedFunction plain_copy;

/* Nanoseconds a point, over the rounds. */
typedef struct {
    double median, lower_quartile, upper_quartile, least, greatest;
    uint64_t points;
    double first_pass;   /* the median for a pass that follows other work; 0 if not measured */
    bool has_few_rounds; /* too few for the quartiles to show the noise */
} Timing;

/* `plan` is PLAN_WITH_FIRST_PASS, or PLAN_FULL_WARM_UP if `first_pass` is not wanted. */
void timing_run(const PointSet *points, const TimedFunction *functions, size_t count,
                unsigned rounds, TimingPlan plan, Timing *timings);

/* The distance between the quartiles, as a fraction of the median. */
static inline double timing_spread(const Timing *timing) {
    return (timing->upper_quartile - timing->lower_quartile) / timing->median;
}

/* The same code under two names may differ by this factor. */
#define TIMING_SAME_CODE_RATIO 1.1

/* Why the run cannot say which of the two is faster, as a clause; NULL if it can. */
const char *timing_why_unranked(const Timing *a, const Timing *b);

static inline bool timing_can_rank(const Timing *a, const Timing *b) {
    return timing_why_unranked(a, b) == NULL;
}

#endif
