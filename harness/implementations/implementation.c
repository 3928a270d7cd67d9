#include "harness/implementations/implementation.h"

#include "harness/implementations/method_spec.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const ForeignKind *const foreign_kinds[] = {&library_kind, &command_kind, &file_kind, NULL};

const ForeignKind *foreign_kind_of(const char *name) {
    const ForeignKind *const *kind = foreign_kinds;
    while (*kind != NULL && strncmp(name, (*kind)->prefix, strlen((*kind)->prefix)) != 0) {
        kind++;
    }
    return *kind;
}

static bool open_method(Implementation *implementation, Fault *fault) {
    MethodSpec spec;
    if (!method_spec_parse(implementation->name, &spec, fault)) {
        return false;
    }
    const char *const obstacle =
        spec.method->obstacle == NULL ? NULL : spec.method->obstacle(spec.parameters);
    if (obstacle != NULL) {
        return fault_set(fault, "%s: %s", implementation->name, obstacle);
    }
    implementation->method = spec.method;
    implementation->state = allocate(1, spec.method->state_size);
    if (spec.method->prepare != NULL) {
        const char *const warning = spec.method->prepare(implementation->state, spec.parameters);
        if (warning != NULL) {
            warn("%s: %s", implementation->name, warning);
        }
    }
    return true;
}

bool implementation_open(Implementation *implementation, const char *text, Fault *fault) {
    *implementation = (Implementation){
        .name = text_copy(text), .typed = text_copy(text), .foreign = foreign_kind_of(text)};
    bool opened = false;
    if (implementation->foreign == NULL) {
        opened = open_method(implementation, fault);
    } else {
        implementation->state = implementation->foreign->open(implementation->typed, fault);
        opened = implementation->state != NULL;
    }
    if (!opened) {
        free(implementation->name);
        free(implementation->typed);
    }
    return opened;
}

void implementation_rename(Implementation *implementation, const char *name) {
    free(implementation->name);
    implementation->name = text_copy(name);
}

void implementation_close(Implementation *implementation) {
    (implementation->foreign == NULL ? free
                                     : implementation->foreign->close)(implementation->state);
    free(implementation->name);
    free(implementation->typed);
}

void implementation_evaluate(const Implementation *implementation, uint64_t first, size_t n,
                             const double complex *z, double complex *w) {
    if (implementation->foreign == NULL) {
        implementation->method->evaluate(implementation->state, n, z, w);
    } else {
        implementation->foreign->evaluate(implementation->state, first, n, z, w);
    }
}

const char *implementation_loaded_file(const Implementation *implementation) {
    const ForeignKind *const kind = implementation->foreign;
    return kind == NULL || kind->loaded_file == NULL ? NULL
                                                     : kind->loaded_file(implementation->state);
}

bool implementation_takes_any_point(const Implementation *implementation) {
    return implementation_file(implementation) == NULL;
}

void implementation_require_points(const Implementation *implementation, const PointSet *points) {
    const StoredValues *const stored = implementation_file(implementation);
    if (stored != NULL) {
        stored_values_require_points(stored, implementation->name, points);
    }
}

char *implementation_caveat(const Implementation *implementation) {
    const StoredValues *const stored = implementation_file(implementation);
    return stored == NULL ? NULL : stored_values_caveat(stored, implementation->name);
}

bool implementation_is_cheap_to_call(const Implementation *implementation) {
    return implementation->foreign == NULL || implementation->foreign->is_cheap_to_call;
}

bool implementation_is_slow(const Implementation *implementation) {
    return implementation->foreign == NULL ? implementation->method->is_slow
                                           : !implementation->foreign->is_cheap_to_call;
}

bool implementation_shows_errno(const Implementation *implementation) {
    return implementation->foreign == NULL || implementation->foreign->shows_errno;
}

int implementation_errno_after(const Implementation *implementation, size_t n,
                               const double complex *z, double complex *w) {
    if (implementation->foreign != NULL) {
        return implementation->foreign->evaluate(implementation->state, 0, n, z, w);
    }
    errno = 0;
    implementation->method->evaluate(implementation->state, n, z, w);
    return errno;
}

Contender implementation_contender(const Implementation *implementation) {
    if (implementation->foreign == NULL) {
        return (Contender){.state = implementation->state,
                           .evaluate = implementation->method->evaluate};
    }
    if (implementation->foreign->time == NULL) {
        fail("%s cannot be timed: a file holds only results; use lib: or cmd:",
             implementation->name);
    }
    return (Contender){.state = implementation->state,
                       .time_elsewhere = implementation->foreign->time};
}

const char *implementation_timing_note(const Implementation *implementation) {
    return implementation->foreign == NULL ? NULL : implementation->foreign->timing_note;
}
