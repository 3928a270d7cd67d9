/* Where a survey falls short of a limit or of a baseline. */
#ifndef CHECKS_FINDINGS_H
#define CHECKS_FINDINGS_H

#include "harness/checks/baseline.h"

/* The factor by which an error may exceed the baseline's, rounding apart. The least that can be
 * chosen still covers the three digits of the file. */
#define TOLERANCE_PRESET 1.05
#define TOLERANCE_LEAST 1.01

/* In the order in which they are shown; the counts come first. */
typedef enum {
    FINDING_NONFINITE,
    FINDING_NEGATIVE,
    FINDING_OUTSIDE,
    FINDING_MAX_REL,
    FINDING_MAX_ULP,
    FINDING_TYPICAL
} FindingKind;

static inline bool finding_is_count(FindingKind kind) {
    return kind <= FINDING_OUTSIDE;
}

typedef struct {
    FindingKind kind;
    size_t region;
    Measure measure;  /* of an error */
    double complex z; /* the region's worst input; for a count, the first */
    double old;       /* NaN against a limit */
    double now, allowed;
} Finding;

/* The gravest first. The caller frees the items. */
typedef struct {
    Finding *items;
    size_t count;
} Findings;

/* `kind` is FINDING_MAX_REL or FINDING_MAX_ULP. */
Findings findings_against_limit(const Survey *survey, FindingKind kind, double limit);

Findings findings_against_baseline(const Survey *survey, const BaselineEntry *entry,
                                   double tolerance);

#endif
