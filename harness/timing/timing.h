/* Times several functions side by side, on one thread, so that their ratios can be trusted.
 *
 * The points are taken in chunks that fit in the cache. Every function runs on a chunk before the
 * next is made, in an order that rotates, so a change in the machine's speed falls on all alike.
 * A round is one pass over all the points. */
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
} Timing;

void timing_run(const PointSet *points, const TimedFunction *functions, size_t count,
                unsigned rounds, Timing *timings);

/* The distance between the quartiles, as a fraction of the median. */
static inline double timing_spread(const Timing *timing) {
    return (timing->upper_quartile - timing->lower_quartile) / timing->median;
}

#endif
