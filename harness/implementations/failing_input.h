/* Finds the input on which foreign code failed. What it printed cannot tell, since its output may
 * have been waiting in a buffer, so it is run afresh on smaller and smaller stretches. */
#ifndef IMPLEMENTATIONS_FAILING_INPUT_H
#define IMPLEMENTATIONS_FAILING_INPUT_H

#include "harness/support/problem.h"

#include <complex.h>
#include <stddef.h>

typedef struct {
    const char *name;
    const char *what_happened; /* follows the name in a sentence */
    bool was_hang;
    const double complex *z; /* the inputs that are under suspicion */
    size_t count;

    /* Whether a new process gets through these points. */
    bool (*survives)(const void *state, size_t n, const double complex *z, double time_limit);
    const void *state;
} UserCodeFailure;

/* Fails with a message that names the input, if one can be found. */
_Noreturn void failing_input_report(const UserCodeFailure *incident);

#endif
