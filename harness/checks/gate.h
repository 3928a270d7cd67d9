/* Holds implementations to a limit or a baseline, and to the properties that the user chose. */
#ifndef CHECKS_GATE_H
#define CHECKS_GATE_H

#include "harness/checks/failures.h"
#include "harness/checks/properties.h"

#define GATE_ONLY_V "it computes no L, so only re is checked"

typedef struct {
    Sweep sweep;

    const BaselineEntry *const *entries; /* one for each implementation; NULL to use the limit */
    double tolerance;
    FailureKind limit_kind; /* FAILURE_MAX_REL or FAILURE_MAX_ULP */
    double limit;

    PropertySet gating, skipped;

    /* For the commands that reproduce a failure, both already quoted for a shell. */
    const char *program;
    const char *options; /* those of this check, each after a space */
} Gate;

typedef struct {
    const Implementation *implementation;
    ErrorsByRegion survey;
    CheckFailures findings;
    PropertyResult properties[PROPERTY_COUNT];
    bool passed;
} CheckResult;

/* errors_by_region_of_sweep, but it fails if some implementation has no point graded. */
ErrorsByRegion *gate_measure(const Sweep *sweep);

/* One verdict for each implementation. Fails if a gating property cannot be tested, or if a file
 * has too few digits to tell. */
CheckResult *gate_run(const Gate *gate);

/* Says on standard error which files have too few digits, and which methods give only V. */
void gate_warn_of_caveats(const Sweep *sweep);

size_t gate_failures(const Gate *gate, const CheckResult *verdicts);

static inline bool gate_fails_on(const Gate *gate, const CheckResult *verdict, Property property) {
    return gate->gating.has[property] && verdict->properties[property].broken > 0;
}

void gate_free_results(const Gate *gate, CheckResult *verdicts);

#endif
