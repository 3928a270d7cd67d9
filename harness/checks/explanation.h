/* A failure in words, the same in every form of output. */
#ifndef CHECKS_EXPLANATION_H
#define CHECKS_EXPLANATION_H

#include "harness/checks/gate.h"

typedef struct {
    char *message; /* what went wrong, and at which input */
    char *command; /* for a shell: it shows the same again */
} Explanation;

Explanation explain_failure(const Gate *gate, const CheckResult *verdict,
                            const CheckFailure *finding);

/* For a property that is broken. */
Explanation explain_property(const Gate *gate, const CheckResult *verdict, Property property);

void explanation_free(Explanation *explanation);

#endif
