/* Checks implementations against a limit on their error or against a baseline of earlier errors,
 * and tests their properties. docs/ci.md describes it for users. */
#ifndef CHECKS_CHECK_H
#define CHECKS_CHECK_H

#include "harness/checks/changes.h"
#include "harness/checks/properties.h"

/* For an implementation that lacks the imaginary part. */
ShortText check_lacking_im_note(const Implementation *implementation);

typedef struct {
    Sweep sweep;

    const BaselineEntry *const *entries; /* one for each implementation; NULL to use the limit */
    double tolerance;                    /* for a baseline: see TOLERANCE_DEFAULT */
    FailureKind limit_kind;              /* FAILURE_MAX_REL, _ULP or _ABS */
    double limit;

    PropertySet fail_on; /* those that fail the check if they are broken */
    PropertySet skipped;

    /* For the command that reproduces a failure: this check's options, quoted for a shell, each
     * after a space. */
    const char *options;
} Check;

typedef struct {
    const Implementation *implementation;
    ErrorsByRegion by_region;
    CheckFailures failures;
    Changes improvements; /* large ones, over the baseline */
    PropertyResult properties[PROPERTY_COUNT];
    double grading_seconds; /* an equal share, since all are graded together */
    bool passed;
} CheckResult;

/* errors_by_region_of_sweep, but it fails if some implementation has no point graded. */
ErrorsByRegion *check_measure(const Sweep *sweep);

/* One result for each implementation. Fails if a property in `fail_on` cannot be tested, or if a
 * file of values has too few digits to decide whether it passes. */
CheckResult *check_run(const Check *check);

/* Says on standard error which files have too few digits, and which methods give only re. */
void check_warn_of_caveats(const Sweep *sweep);

size_t check_failed_count(const Check *check, const CheckResult *results);

static inline bool check_fails_on(const Check *check, const CheckResult *result,
                                  Property property) {
    return check->fail_on.has[property] && result->properties[property].broken > 0;
}

void check_free_results(const Check *check, CheckResult *results);

#endif
