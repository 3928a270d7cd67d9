/* Something that computes w and is under test, opened from the text NAME[:key=value,...]. */
#ifndef IMPLEMENTATIONS_IMPLEMENTATION_H
#define IMPLEMENTATIONS_IMPLEMENTATION_H

#include "algorithms/methods/method.h"
#include "harness/support/fault.h"
#include "harness/timing/timing.h"

typedef struct {
    char *name; /* as the user typed it */
    const Method *method;
    void *state;
} Implementation;

bool implementation_open(Implementation *implementation, const char *text, Fault *fault);
void implementation_close(Implementation *implementation);

/* `first` is the number of z[0] in its set. Any thread may call this for a built-in method. */
void implementation_evaluate(const Implementation *implementation, uint64_t first, size_t n,
                             const double complex *z, double complex *w);

static inline bool implementation_covers(const Implementation *implementation, double complex z) {
    return implementation->method->covers(implementation->state, creal(z), cimag(z));
}

Contender implementation_contender(const Implementation *implementation);

#endif
