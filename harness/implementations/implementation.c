#include "harness/implementations/implementation.h"

#include "harness/implementations/method_spec.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <errno.h>
#include <stdlib.h>

bool implementation_open(Implementation *implementation, const char *text, Fault *fault) {
    MethodSpec spec;
    if (!method_spec_parse(text, &spec, fault)) {
        return false;
    }
    *implementation = (Implementation){.name = text_copy(text),
                                       .method = spec.method,
                                       .state = allocate(1, spec.method->state_size)};
    if (spec.method->prepare != NULL) {
        const char *const warning = spec.method->prepare(implementation->state, spec.parameters);
        if (warning != NULL) {
            warn("%s: %s", text, warning);
        }
    }
    return true;
}

void implementation_close(Implementation *implementation) {
    free(implementation->name);
    free(implementation->state);
}

void implementation_evaluate(const Implementation *implementation, uint64_t first, size_t n,
                             const double complex *z, double complex *w) {
    (void)first;
    implementation->method->evaluate(implementation->state, n, z, w);
}

bool implementation_takes_any_point(const Implementation *implementation) {
    return implementation->method != NULL;
}

bool implementation_is_cheap_to_call(const Implementation *implementation) {
    return implementation->method != NULL;
}

bool implementation_shows_errno(const Implementation *implementation) {
    return implementation->method != NULL;
}

int implementation_errno_after(const Implementation *implementation, size_t n,
                               const double complex *z, double complex *w) {
    errno = 0;
    implementation_evaluate(implementation, 0, n, z, w);
    return errno;
}

Contender implementation_contender(const Implementation *implementation) {
    return (Contender){.state = implementation->state,
                       .evaluate = implementation->method->evaluate};
}
