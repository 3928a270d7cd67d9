/* The regions in which an implementation's errors exceed a limit or a baseline. */
#ifndef CHECKS_FAILURES_H
#define CHECKS_FAILURES_H

#include "harness/checks/baseline.h"
#include "harness/support/json.h"
#include "harness/support/number.h"

/* The factor by which an error may exceed the baseline's, before the allowance for rounding in
 * rounding.h. The file stores errors to three digits, so a factor below 1.01 could fail unchanged
 * code. */
#define TOLERANCE_DEFAULT 1.05
#define TOLERANCE_LEAST 1.01

/* In the order in which they are shown; the counts come first. */
typedef enum {
    FAILURE_NONFINITE,
    FAILURE_NEGATIVE,
    FAILURE_OUTSIDE,
    FAILURE_MAX_REL,
    FAILURE_MAX_ULP,
    FAILURE_MAX_ABS,
    FAILURE_TYPICAL,
    FAILURE_KIND_COUNT
} FailureKind;

/* As JSON has them, such as "max_rel". */
extern const char *const failure_kind_names[FAILURE_KIND_COUNT];

static inline bool failure_is_count(FailureKind kind) {
    return kind <= FAILURE_OUTSIDE;
}

typedef struct {
    FailureKind kind;
    size_t region;
    Measure measure;  /* not used for a count */
    double complex z; /* the region's worst input; for a count, the first */
    double old;       /* the baseline's figure; NaN in a check against a limit */
    double now, allowed;
    bool z_shows_it; /* false if the old code may have given the same result at z */
} CheckFailure;

/* By kind, and then the furthest above what is allowed first. The caller frees the items. */
typedef struct {
    CheckFailure *items;
    size_t count;
} CheckFailures;

/* What is counted or measured, such as "the largest relative error in re". */
ShortText failure_subject(const Function *function, FailureKind kind, Measure measure);

/* A count, or an error. In JSON a NaN becomes null. */
NumberText failure_amount_text(FailureKind kind, double value);
json_t *failure_amount_json(FailureKind kind, double value);

/* Whether the few digits of a file or a command could be all that causes it. */
bool failure_is_within_print_error(const CheckFailure *failure,
                                   const Implementation *implementation);

/* `kind` is FAILURE_MAX_REL, FAILURE_MAX_ULP or FAILURE_MAX_ABS. */
CheckFailures failures_against_limit(const ErrorsByRegion *by_region, FailureKind kind,
                                     double limit);

CheckFailures failures_against_baseline(const ErrorsByRegion *by_region, const BaselineEntry *entry,
                                        double tolerance);

#endif
