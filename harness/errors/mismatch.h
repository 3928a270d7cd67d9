/* Results that are wrong nearly everywhere usually mean that user code is called wrongly, or
 * computes something else. This tries such guesses on a few of the points that were graded, and
 * writes a hint to standard error if one of them fits. */
#ifndef ERRORS_MISMATCH_H
#define ERRORS_MISMATCH_H

#include "harness/errors/tally.h"

/* `tally` holds its errors on these points. */
void mismatch_hint(const Implementation *implementation, const PointSet *points,
                   const Tally *tally);

/* For a search of a window. An axis that is NULL has no bounds. */
void mismatch_hint_in_window(const Implementation *implementation, const Axis *x, const Axis *y,
                             const Tally *tally);

#endif
