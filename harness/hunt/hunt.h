/* A search for the largest errors of an implementation. docs/hunt.md describes it. */
#ifndef HUNT_HUNT_H
#define HUNT_HUNT_H

#include "harness/hunt/worst_by_cell.h"
#include "harness/implementations/implementation.h"

#include <math.h>

enum { HUNT_MOST_FINDINGS = 1000 };

typedef struct {
    const Implementation *implementation;
    const Axis *x, *y; /* as for search_window_of */
    uint64_t seed;
    uint64_t budget; /* in points; 0 to go by `seconds` */
    double seconds;
    HuntUnit unit;
    double max_abs; /* with HUNT_ABS, the limit that the code promises */
    bool skips_hard_set, screened;
    size_t most_findings; /* at ordinary inputs, and again at extreme ones */
} Hunt;

typedef struct {
    FindingKind kind;
    double complex z, w;
    PointError error; /* from MPFR */
    double size;      /* as worst_by_cell_size gives it */
} HuntFinding;

typedef struct {
    Tally tally;
    /* Those at ordinary inputs, then the others, each with the most serious first. The caller frees
     * them. */
    HuntFinding *findings;
    size_t finding_count, ordinary_count;
    /* The largest error of any kind, even if no finding shows it; its size is 0 if there is none.
     */
    HuntFinding largest[INPUT_GROUP_COUNT];
    double seconds;
    bool was_interrupted;
} HuntResult;

/* After shutdown_defer_interrupt, Ctrl-C ends it early with what it has. */
HuntResult hunt_run(const Hunt *hunt);

/* The largest finding of the kind, at whatever input, or NULL. */
const HuntFinding *hunt_result_worst(const HuntResult *result, FindingKind kind);

static inline double hunt_result_largest(const HuntResult *result) {
    return fmax(result->largest[INPUTS_ORDINARY].size, result->largest[INPUTS_EXTREME].size);
}

/* Whether a hunt for the absolute error found one over max_abs, or a wrong NaN or infinity. */
static inline bool hunt_exceeded_limit(const Hunt *hunt, const HuntResult *result) {
    return hunt->unit == HUNT_ABS &&
           (hunt_result_largest(result) > hunt->max_abs || result->tally.nonfinite.count > 0);
}

#endif
