/* Where a survey falls short of a limit or of a baseline. */
#ifndef CHECKS_FAILURES_H
#define CHECKS_FAILURES_H

#include "harness/checks/baseline.h"

/* The factor by which an error may exceed the baseline's, rounding apart. The least that can be
 * chosen still covers the three digits of the file. */
#define TOLERANCE_PRESET 1.05
#define TOLERANCE_LEAST 1.01

/* In the order in which they are shown; the counts come first. */
typedef enum {
    FAILURE_NONFINITE,
    FAILURE_NEGATIVE,
    FAILURE_OUTSIDE,
    FAILURE_MAX_REL,
    FAILURE_MAX_ULP,
    FAILURE_TYPICAL
} FailureKind;

static inline bool failure_is_count(FailureKind kind) {
    return kind <= FAILURE_OUTSIDE;
}

typedef struct {
    FailureKind kind;
    size_t region;
    Measure measure;  /* of an error */
    double complex z; /* the region's worst input; for a count, the first */
    double old;       /* NaN against a limit */
    double now, allowed;
} CheckFailure;

/* The gravest first. The caller frees the items. */
typedef struct {
    CheckFailure *items;
    size_t count;
} CheckFailures;

/* `kind` is FAILURE_MAX_REL or FAILURE_MAX_ULP. */
CheckFailures failures_against_limit(const ErrorsByRegion *survey, FailureKind kind, double limit);

CheckFailures failures_against_baseline(const ErrorsByRegion *survey, const BaselineEntry *entry,
                                        double tolerance);

#endif
