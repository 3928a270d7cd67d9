#ifndef TIMING_BENCH_H
#define TIMING_BENCH_H

#include "harness/implementations/implementation.h"

/* Implementations timed side by side with the plain copy. */
typedef struct {
    const PointSet *points;
    const Implementation *implementations;
    size_t count;
    unsigned rounds;
    Timing *timings; /* one for each implementation, then the copy's */
} Bench;

/* Sets `timings`, which the caller frees. */
void bench_run(Bench *bench);

#endif
