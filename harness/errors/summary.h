/* What `accuracy` says of an implementation: its tally, and quantiles of its relative errors. */
#ifndef ERRORS_SUMMARY_H
#define ERRORS_SUMMARY_H

#include "harness/errors/sweep.h"
#include "harness/errors/tally.h"

typedef struct {
    Tally tally;
    /* By nearest rank, to within 0.2%. They mean nothing for a measure with no points. */
    double median[MEASURE_COUNT], p999[MEASURE_COUNT];
} Summary;

/* Runs the sweep. Returns one summary for each of its implementations; the caller frees them. */
Summary *summary_of_sweep(const Sweep *sweep);

#endif
