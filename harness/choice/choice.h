/* Which implementations are accurate enough on some points, and which of those is the fastest. */
#ifndef CHOICE_CHOICE_H
#define CHOICE_CHOICE_H

#include "harness/errors/sweep.h"
#include "harness/timing/timing.h"

/* How accurate an implementation must be, at the points within the function's domain. */
typedef struct {
    double limit;
    bool is_absolute; /* otherwise the limit is on the relative error */
    /* The measures that must meet it; 0 for those that the function limits. Those apply in any case
     * where the function's rules leave out its parts, because they pass through zero. */
    MeasureSet parts;
    bool times_inaccurate; /* also time those that only the limit rules out, as a figure needs */
} Requirement;

/* Why an implementation is ruled out, from the least serious reason to the most. If several apply,
 * the most serious is given. */
typedef enum {
    REJECTION_NONE,
    REJECTION_ERROR,
    REJECTION_OUTSIDE,
    REJECTION_NONFINITE,
    REJECTION_NO_L,
    REJECTION_NOT_SEARCHED /* the report advises only code that it may hunt in */
} Rejection;

typedef struct {
    const Implementation *implementation;
    double error; /* the largest; valid for REJECTION_NONE and REJECTION_ERROR */
    Rejection rejection;
    Measure measure;  /* of the error */
    double complex z; /* its input; or the first that is outside, or gives NaN or infinity */
    Timing timing;    /* all zero if it was not timed */
} Rating;

/* Grades the sweep's implementations, and times those within the limit. Returns their ratings in
 * the same order, which the caller frees. */
Rating *choice_measure(const Sweep *sweep, const Requirement *requirement, unsigned rounds);

/* Those that qualify, fastest first; then the rest, those nearest to qualifying first. */
void choice_sort(Rating *ratings, size_t count);

/* The fastest that is not rejected and has an error within the limit, or NULL. */
const Rating *choice_fastest_within(const Rating *ratings, size_t count, double limit);

#endif
