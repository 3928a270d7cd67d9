/* The largest error among the measures that a function limits at each point. A Summary also holds
 * measures that are not limited, such as a part near its zeros, where a large relative error is no
 * fault. So its maxima cannot serve as the one figure for an implementation. */
#ifndef SHARED_WORST_ERROR_H
#define SHARED_WORST_ERROR_H

#include "harness/errors/tally.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"

typedef struct {
    bool found;
    Measure measure;
    double rel, ulp; /* both at z, which has the largest `rel` */
    double complex z;
    const char *set; /* the name of the set that z is from, or NULL */
} WorstError;

/* Runs the sweep with the screen, and confirms each worst point with MPFR. Returns one for each
 * implementation; the caller frees them. */
WorstError *worst_errors_of_sweep(Sweep sweep, const char *set);

/* Of equal errors, the one kept already stays. */
void worst_error_keep(WorstError *kept, const WorstError *other);

/* Adds a cell with its relative error, or a blank. */
void add_worst_error(Table *table, const WorstError *worst);

/* The name of a relative error: "δV", "δ(Im erf)" or "scaled". */
ShortText error_symbol(const Function *function, Measure measure);

#endif
