/* A failure in words, the same in every form of output. */
#ifndef CHECKS_EXPLANATION_H
#define CHECKS_EXPLANATION_H

#include "harness/checks/check.h"

typedef struct {
    char *message; /* what went wrong, and at which input */
    char *command; /* a shell command that reproduces it */
} Explanation;

Explanation explain_failure(const Check *check, const CheckResult *result,
                            const CheckFailure *failure);

/* For a property that is broken. */
Explanation explain_property(const Check *check, const CheckResult *result, Property property);

void explanation_free(Explanation *explanation);

#endif
