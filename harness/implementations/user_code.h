/* The kinds of user code: implementations that are not built in. If one crashes, hangs or writes
 * nonsense, the command ends with a message and exit status 2. Only the main thread calls them. */
#ifndef IMPLEMENTATIONS_USER_CODE_H
#define IMPLEMENTATIONS_USER_CODE_H

#include "harness/implementations/probe.h"
#include "harness/implementations/stored_values.h"
#include "harness/implementations/timed_function.h"

typedef struct {
    const char *prefix; /* with its colon */
    const char *form;   /* for `list` */
    const char *description;
    bool shows_errno, is_cheap_to_call;

    /* `name` begins with the prefix. It and `function` outlive the state. Returns NULL if it sets
     * the problem.
     */
    void *(*open)(const char *name, const FunctionSpec *function, Problem *problem);
    void (*close)(void *state);

    /* Returns errno, if it can be seen. */
    int (*evaluate)(void *state, uint64_t first, size_t n, const double complex *z,
                    double complex *w);

    /* The name of the file that holds the code; NULL if that cannot be known. */
    const char *(*loaded_file)(const void *state);

    /* For results that arrive as text: how many digits they have had so far. Otherwise NULL. */
    ValueFileFacts (*printed_digits)(const void *state);

    /* Optional: calls the code in other ways at the probe's points, whatever harm that does to it.
     * Returns whether one of them gave some function's values, and then sets the hint. */
    bool (*find_other_call)(const char *name, const FunctionSpec *function, const Probe *probe,
                            ShortText *hint);

    /* NULL if it cannot be timed. */
    PassTimes (*time)(const void *state, size_t n, const double complex *z, double complex *w,
                      TimingPlan plan);
    const char *timing_note; /* what the time includes besides the work, or NULL */
} UserCodeKind;

extern const UserCodeKind library_kind, python_kind, command_kind, file_kind;

/* Ends with NULL. */
extern const UserCodeKind *const user_code_kinds[];

/* The kind whose prefix begins the name, or NULL. */
const UserCodeKind *user_code_kind_of(const char *name);

#endif
