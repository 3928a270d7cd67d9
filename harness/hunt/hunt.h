/* A search for the largest errors of an implementation. docs/hunt.md describes it. */
#ifndef HUNT_HUNT_H
#define HUNT_HUNT_H

#include "harness/hunt/worst_by_cell.h"
#include "harness/implementations/implementation.h"

enum { HUNT_MOST_FINDINGS = 1000 };

typedef struct {
    const Implementation *implementation;
    const Axis *x, *y; /* NULL is every finite x, or every finite y >= 0 */
    uint64_t seed;
    uint64_t budget; /* in points; 0 to go by `seconds` */
    double seconds;
    bool skips_hard_set, in_ulp, screened;
    size_t most_findings;
} Hunt;

typedef struct {
    FindingKind kind;
    double complex z, w;
    PointError error; /* from MPFR */
} HuntFinding;

typedef struct {
    Tally tally;
    HuntFinding *findings; /* the most serious first; the caller frees them */
    size_t finding_count;
    double seconds;
    bool was_interrupted;
} HuntResult;

/* After shutdown_defer_interrupt, Ctrl-C ends it early with what it has. */
HuntResult hunt_run(const Hunt *hunt);

#endif
