/* Something that computes a function and is under test: a built-in method, NAME[:key=value,...], or
 * one of the kinds of user code: lib:, py:, cmd: and file:. */
#ifndef IMPLEMENTATIONS_IMPLEMENTATION_H
#define IMPLEMENTATIONS_IMPLEMENTATION_H

#include "algorithms/methods/method.h"
#include "harness/implementations/timed_function.h"
#include "harness/implementations/user_code.h"

/* How a built-in method gets its results: from its own w, from libfaddeyeva, or from MPFR. */
typedef enum { ROUTE_FROM_W, ROUTE_LIBRARY, ROUTE_REFERENCE } MethodRoute;

typedef struct {
    char *name; /* to show: as the user typed it, unless renamed */
    char *typed;
    const char *label; /* from --label, for tables and figures; or NULL */
    const Method *method;
    const UserCodeKind *user_code; /* exactly one of these two is NULL */
    void *state;
    const FunctionSpec *function; /* NULL for default_function */
    MethodRoute route;            /* of a built-in method */
} Implementation;

/* `function` may be NULL, and otherwise must outlive the implementation. */
bool implementation_open(Implementation *implementation, const char *text,
                         const FunctionSpec *function, Problem *problem);
void implementation_rename(Implementation *implementation, const char *name);

static inline bool implementation_is_ours(const Implementation *implementation) {
    const Method *const method = implementation->method;
    return method != NULL && method->our_name != NULL &&
           method->our_name(implementation->state) != NULL;
}

static inline bool implementation_is_published(const Implementation *implementation) {
    return implementation->method != NULL && !implementation_is_ours(implementation);
}

static inline bool implementation_is_user_code(const Implementation *implementation) {
    return implementation->method == NULL;
}

/* For readers: its label; or a method's authors and parameters, as in "Weideman, n=64", with
 * "(ours)" after our own; or the name of user code. */
ShortText implementation_display_name(const Implementation *implementation);

void implementation_close(Implementation *implementation);

/* `first` is the number of z[0] in its set. Any thread may call this for a built-in method. A point
 * outside --domain never reaches the code, and gives NaN. */
void implementation_evaluate(const Implementation *implementation, uint64_t first, size_t n,
                             const double complex *z, double complex *w);

static inline const FunctionSpec *implementation_function(const Implementation *implementation) {
    return implementation->function != NULL ? implementation->function : &default_function;
}

/* Whether z is within --domain, and for a built-in method within its own domain too. */
bool implementation_covers(const Implementation *implementation, double complex z);
ShortText implementation_domain_text(const Implementation *implementation);

/* Those of the function's measures that it can be graded in: `re` alone if it computes no more. */
static inline MeasureSet implementation_measures(const Implementation *implementation) {
    const MeasureSet wanted = function_spec_measures(implementation_function(implementation));
    return implementation->method != NULL && implementation->method->gives_only_v
               ? wanted & MEASURES_RE
               : wanted;
}

/* Whether the function has measures that the implementation lacks. */
static inline bool implementation_lacks_im(const Implementation *implementation) {
    return implementation_measures(implementation) !=
           function_spec_measures(implementation_function(implementation));
}

/* The instruction set that a built-in method runs on, as `isa=` names it. NULL for the reference
 * and for user code. */
static inline const char *implementation_isa(const Implementation *implementation) {
    const Method *const method = implementation->method;
    return method == NULL || method->isa == ISA_BEST ? NULL : isa_parameter.choices[method->isa];
}

/* NULL unless it is a file. */
static inline const StoredValues *implementation_file(const Implementation *implementation) {
    return implementation->user_code == &file_kind ? implementation->state : NULL;
}

/* For a library, the name of the file that was loaded, such as libcerf.so.1.3; else NULL. */
const char *implementation_loaded_file(const Implementation *implementation);

/* False if it has values for its own points only, as a file has. */
bool implementation_takes_any_point(const Implementation *implementation);

/* Fails unless it has a value for each of these points, in this order, and no more. */
void implementation_require_points(const Implementation *implementation, const PointSet *points);

/* The relative error that printing may have added to the result at z of a file or a command. */
double implementation_print_error(const Implementation *implementation, double complex z);

/* If printing lost something, a sentence that says so; else NULL. The caller frees it. */
char *implementation_caveat(const Implementation *implementation);
void implementation_warn_of_caveat(const Implementation *implementation);

/* False if each call starts a program, so that thousands of calls would take too long. */
bool implementation_is_cheap_to_call(const Implementation *implementation);

/* Whether a point takes microseconds, so that the report gives it fewer. */
bool implementation_is_slow(const Implementation *implementation);

/* Whether implementation_errno_after may be called. Another program's errno cannot be seen. */
bool implementation_shows_errno(const Implementation *implementation);

/* Evaluates any n points with errno at 0, and returns what that left in errno. */
int implementation_errno_after(const Implementation *implementation, size_t n,
                               const double complex *z, double complex *w);

/* Fails if it cannot be timed. The result refers to the implementation, which must not move. */
TimedFunction implementation_timed_function(const Implementation *implementation);

/* What its time includes besides the work, or NULL. */
const char *implementation_timing_note(const Implementation *implementation);

#endif
