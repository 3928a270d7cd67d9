#include "harness/implementations/implementation.h"

#include "harness/implementations/method_spec.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const UserCodeKind *const user_code_kinds[] = {&library_kind, &command_kind, &file_kind, NULL};

const UserCodeKind *user_code_kind_of(const char *name) {
    const UserCodeKind *const *kind = user_code_kinds;
    while (*kind != NULL && strncmp(name, (*kind)->prefix, strlen((*kind)->prefix)) != 0) {
        kind++;
    }
    return *kind;
}

static bool open_method(Implementation *implementation, Problem *problem) {
    MethodSpec spec;
    if (!method_spec_parse(implementation->name, &spec, problem)) {
        return false;
    }
    implementation->method = method_spec_form(&spec, problem);
    if (implementation->method == NULL) {
        return false;
    }
    implementation->state = allocate(1, spec.method->state_size);
    if (spec.method->prepare != NULL) {
        const char *const warning = spec.method->prepare(implementation->state, spec.parameters);
        if (warning != NULL) {
            warn("%s: %s", implementation->name, warning);
        }
    }
    return true;
}

bool implementation_open(Implementation *implementation, const char *text, Problem *problem) {
    *implementation = (Implementation){
        .name = text_copy(text), .typed = text_copy(text), .user_code = user_code_kind_of(text)};
    bool opened = false;
    if (implementation->user_code == NULL) {
        opened = open_method(implementation, problem);
    } else {
        implementation->state = implementation->user_code->open(implementation->typed, problem);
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
    (implementation->user_code == NULL ? free
                                       : implementation->user_code->close)(implementation->state);
    free(implementation->name);
    free(implementation->typed);
}

void implementation_evaluate(const Implementation *implementation, uint64_t first, size_t n,
                             const double complex *z, double complex *w) {
    if (implementation->user_code == NULL) {
        implementation->method->evaluate(implementation->state, n, z, w);
    } else {
        implementation->user_code->evaluate(implementation->state, first, n, z, w);
    }
}

const char *implementation_loaded_file(const Implementation *implementation) {
    const UserCodeKind *const kind = implementation->user_code;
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

bool implementation_is_cheap_to_call(const Implementation *implementation) {
    return implementation->user_code == NULL || implementation->user_code->is_cheap_to_call;
}

bool implementation_is_slow(const Implementation *implementation) {
    return implementation->user_code == NULL ? implementation->method->is_slow
                                             : !implementation->user_code->is_cheap_to_call;
}

bool implementation_shows_errno(const Implementation *implementation) {
    return implementation->user_code == NULL || implementation->user_code->shows_errno;
}

int implementation_errno_after(const Implementation *implementation, size_t n,
                               const double complex *z, double complex *w) {
    if (implementation->user_code != NULL) {
        return implementation->user_code->evaluate(implementation->state, 0, n, z, w);
    }
    errno = 0;
    implementation->method->evaluate(implementation->state, n, z, w);
    return errno;
}

TimedFunction implementation_timed_function(const Implementation *implementation) {
    if (implementation->user_code == NULL) {
        return (TimedFunction){.state = implementation->state,
                               .evaluate = implementation->method->evaluate};
    }
    if (implementation->user_code->time == NULL) {
        fail("%s cannot be timed: a file holds only results; use lib: or cmd:",
             implementation->name);
    }
    return (TimedFunction){.state = implementation->state,
                           .time_in_worker = implementation->user_code->time};
}

const char *implementation_timing_note(const Implementation *implementation) {
    return implementation->user_code == NULL ? NULL : implementation->user_code->timing_note;
}
