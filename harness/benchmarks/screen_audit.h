/* Holds the screen to the MPFR reference, for its tests and its benchmark. */
#ifndef BENCHMARKS_SCREEN_AUDIT_H
#define BENCHMARKS_SCREEN_AUDIT_H

#include "harness/points/point_set.h"

typedef struct {
    uint64_t declined; /* points that truth_screen gives to MPFR */
    double error;      /* the largest in either part of a served point, relative to that part */
    double complex z;  /* where it is */
} ScreenAudit;

/* Runs on all threads. A zero that is wrong has an infinite error. */
ScreenAudit screen_audit(const FunctionSpec *spec, const PointSet *points);

#endif
