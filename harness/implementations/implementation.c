#include "harness/implementations/implementation.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/implementations/built_in.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const UserCodeKind *const user_code_kinds[] = {&library_kind, &python_kind, &command_kind,
                                               &file_kind, NULL};

const UserCodeKind *user_code_kind_of(const char *name) {
    const UserCodeKind *const *kind = user_code_kinds;
    while (*kind != NULL && strncasecmp(name, (*kind)->prefix, strlen((*kind)->prefix)) != 0) {
        kind++;
    }
    return *kind;
}

bool implementation_open(Implementation *implementation, const char *text,
                         const FunctionSpec *function, Problem *problem) {
    *implementation = (Implementation){.name = text_copy(text),
                                       .typed = text_copy(text),
                                       .user_code = user_code_kind_of(text),
                                       .function = function};
    bool opened = false;
    if (implementation->user_code == NULL) {
        opened = built_in_open(implementation, problem);
    } else {
        implementation->state = implementation->user_code->open(
            implementation->typed, implementation_function(implementation), problem);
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

ShortText implementation_display_name(const Implementation *implementation) {
    const Method *const method = implementation->method;
    if (implementation->label != NULL || method == NULL) {
        return short_text("%s", implementation->label != NULL ? implementation->label
                                                              : implementation->name);
    }
    const bool is_ours = implementation_is_ours(implementation);
    const char *const colon = strchr(implementation->typed, ':');
    return short_text(
        "%s%s%s%s", is_ours ? method->our_name(implementation->state) : method->authors,
        colon == NULL ? "" : ", ", colon == NULL ? "" : colon + 1, is_ours ? " (ours)" : "");
}

void implementation_close(Implementation *implementation) {
    (implementation->user_code == NULL ? free
                                       : implementation->user_code->close)(implementation->state);
    free(implementation->name);
    free(implementation->typed);
}

/* Returns errno, where that can be seen. */
static int call_code(const Implementation *implementation, uint64_t first, size_t n,
                     const double complex *z, double complex *w) {
    if (implementation->user_code != NULL) {
        return implementation->user_code->evaluate(implementation->state, first, n, z, w);
    }
    errno = 0;
    built_in_evaluate(implementation, n, z, w);
    return errno;
}

/* A file only gives back what it holds, by the points' numbers, so it is asked for all of them. */
static int call_within_domain(const Implementation *implementation, uint64_t first, size_t n,
                              const double complex *z, double complex *w) {
    const Domain *const domain = &implementation_function(implementation)->domain;
    if (!domain_is_given(domain) || !implementation_takes_any_point(implementation)) {
        return call_code(implementation, first, n, z, w);
    }
    double complex *const inside = allocate(2 * n, sizeof *inside);
    size_t count = 0;
    for (size_t i = 0; i < n; i++) {
        inside[count] = z[i];
        count += domain_contains(domain, z[i]);
    }
    const int error_number =
        count > 0 ? call_code(implementation, first, count, inside, inside + n) : 0;
    const double complex *next = inside + n;
    for (size_t i = 0; i < n; i++) {
        w[i] = domain_contains(domain, z[i]) ? *next++ : complex_of((double)NAN, (double)NAN);
    }
    free(inside);
    return error_number;
}

void implementation_evaluate(const Implementation *implementation, uint64_t first, size_t n,
                             const double complex *z, double complex *w) {
    call_within_domain(implementation, first, n, z, w);
}

bool implementation_covers(const Implementation *implementation, double complex z) {
    return domain_contains(&implementation_function(implementation)->domain, z) &&
           (implementation->method == NULL || built_in_covers(implementation, z));
}

ShortText implementation_domain_text(const Implementation *implementation) {
    const ShortText given = domain_text(&implementation_function(implementation)->domain);
    const ShortText own =
        implementation->method != NULL ? built_in_domain_text(implementation) : (ShortText){0};
    const bool has_both = own.text[0] != '\0' && given.text[0] != '\0';
    return short_text("%s%s%s", own.text, has_both ? ", within " : "", given.text);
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
    return call_within_domain(implementation, 0, n, z, w);
}

TimedFunction implementation_timed_function(const Implementation *implementation) {
    if (implementation->user_code == NULL) {
        return (TimedFunction){.state = implementation, .evaluate = built_in_evaluate};
    }
    if (implementation->user_code->time == NULL) {
        fail("%s cannot be timed: a file holds only results; use lib:, py: or cmd:",
             implementation->name);
    }
    return (TimedFunction){.state = implementation->state,
                           .time_in_worker = implementation->user_code->time};
}

const char *implementation_timing_note(const Implementation *implementation) {
    return implementation->user_code == NULL ? NULL : implementation->user_code->timing_note;
}
