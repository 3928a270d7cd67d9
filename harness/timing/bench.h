#ifndef TIMING_BENCH_H
#define TIMING_BENCH_H

#include "harness/implementations/implementation.h"
#include "harness/timing/timing.h"

enum { BENCH_THIN_POINTS = 50000 };

/* Implementations timed side by side with the plain copy. */
typedef struct {
    const PointSet *points;
    const Implementation *implementations;
    size_t count;
    unsigned rounds;
    bool thin_for_slow;   /* time a slow method or a command on BENCH_THIN_POINTS at most */
    uint64_t thin_points; /* or on this many, unless it is 0 */
    bool skip_first_pass;
    Timing *timings; /* one for each implementation, then the copy's */
} Bench;

/* Sets `timings`, which the caller frees. */
void bench_run(Bench *bench);

#endif
