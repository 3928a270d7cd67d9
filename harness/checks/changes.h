/* Where errors got better or worse, region by region. */
#ifndef CHECKS_CHANGES_H
#define CHECKS_CHANGES_H

#include "harness/checks/failures.h"
#include "harness/support/json.h"

typedef struct {
    bool is_better;
    size_t region;
    FailureKind kind;
    Measure measure; /* not used for a count */
    double old, now;
    bool has_input;
    double complex z; /* in the worse of the two: the worst input, or for a count the first */
} Change;

/* The caller frees the items. */
typedef struct {
    Change *items;
    size_t count;
} Changes;

/* Counts that fell to 0, and largest errors that fell tenfold and by more than rounding explains.
 * The counts come first, and then the largest fall. */
Changes changes_much_better(const ErrorsByRegion *by_region, const BaselineEntry *entry);

/* `errors` and `implementations` each hold the old one and then the new. Worse is what would fail
 * against a baseline of the old one, and better is the same with the two exchanged. They are in
 * order of region, and within one the worse come first, and then the most serious. */
Changes changes_between(const ErrorsByRegion errors[2], const Implementation implementations[2],
                        double tolerance);

json_t *changes_json(const Function *function, const Changes *changes);

#endif
