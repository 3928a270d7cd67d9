/* Finds the input on which user code crashed or hung, by running it again on fewer and fewer
 * points. Counting the results that it printed would not do, since some may have been left in a
 * buffer. */
#ifndef IMPLEMENTATIONS_FAILING_INPUT_H
#define IMPLEMENTATIONS_FAILING_INPUT_H

#include "harness/functions/function.h"

typedef struct {
    const char *name;
    const char *what_happened; /* follows the name in a sentence */
    bool was_hang;
    const double complex *z; /* the inputs, one of which may be the cause */
    size_t count;

    /* Whether a new process gets through these points. */
    bool (*succeeds)(const void *state, size_t n, const double complex *z, double time_limit);
    const void *state;
    const FunctionSpec *function;
} UserCodeFailure;

/* "x = 1, y = 2", or "x = 1", as the function has. */
ShortText failing_input_text(const Function *function, double complex z);

/* Fails with a message that names the input, if one can be found. */
_Noreturn void failing_input_report(const UserCodeFailure *failure);

#endif
