/* The largest errors, and the counts of unusable results. Of equal errors, the point with the
 * lowest number is kept, so the order of adding and merging does not matter. */
#ifndef ERRORS_TALLY_H
#define ERRORS_TALLY_H

#include "harness/errors/sweep.h"

#include <stdint.h>

typedef struct {
    double error;
    uint64_t number; /* of the point in its set */
    double complex z, w;
} Worst;

static inline bool worst_outranks(const Worst *one, const Worst *other) {
    return one->error > other->error || (one->error == other->error && one->number < other->number);
}

/* How often something happened, and where it first did. */
typedef struct {
    uint64_t count;
    uint64_t number;
    double complex z, w;
} Occurrence;

void occurrence_merge(Occurrence *into, const Occurrence *from);

typedef struct {
    uint64_t points; /* graded in this measure; the rest means nothing while this is 0 */
    Worst rel, ulp, abs;
    bool is_limited;   /* whether a limit applies to this measure at any of them */
    Worst limited_abs; /* among those */
} MeasureTally;

/* All zero is an empty tally. */
typedef struct {
    uint64_t points, outside;
    Occurrence nonfinite, negative;
    MeasureTally measures[MEASURE_COUNT];
} Tally;

void tally_add(Tally *tally, uint64_t number, double complex z, double complex w,
               const PointError *error);
void tally_merge(Tally *into, const Tally *from);

/* Replaces the largest errors with those that sweep_recheck finds at the same points. */
void tally_recheck(Tally *tally, const Implementation *implementation);

/* Of the measures that a method's authors put a limit on, the one with the largest error. */
Measure measure_of_stated_accuracy(StatedAccuracy stated, const Tally *tally);

/* Whether the errors are within what a method's authors state, with no NaN or infinity. */
bool meets_stated_accuracy(StatedAccuracy stated, const Tally *tally);

/* Merges the tallies of all ranks into each. */
void tally_merge_ranks(Tally *tally);

#endif
