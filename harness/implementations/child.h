/* A process that runs user code. A supervisor (supervisor.h) kills all that it leaves running. */
#ifndef IMPLEMENTATIONS_CHILD_H
#define IMPLEMENTATIONS_CHILD_H

#include "harness/support/problem.h"

#include <sys/types.h>

enum { CHILD_DEFAULT_TIME_LIMIT = 30 };

/* The seconds that user code may go without making progress. */
double child_time_limit(void);
void child_set_time_limit(double seconds);

typedef struct {
    pid_t supervisor;
    int input, output; /* our ends of its standard streams; they do not block */
    bool has_ended;
    int status; /* once it has ended: its exit status, or 128 + a signal */
} Child;

/* Runs `program option argument`. A quiet child's standard error is discarded. */
Child child_start(const char *program, const char *option, const char *argument, bool quiet);

void child_close_input(Child *child);

/* Waits up to 20 ms for output or, if `writing`, for room in its input. */
void child_wait_for_streams(const Child *child, bool writing);

/* Whether it has ended, or does within this time. */
bool child_ends_within(Child *child, double seconds);

/* Sets the problem to how it ended, as in "crashed with signal 11 (Segmentation fault)". Returns
 * false. */
bool child_describe_end(const Child *child, Problem *problem);

/* Sets the problem to say that it made no progress for so many seconds. Returns false. */
bool child_describe_hang(double seconds, Problem *problem);

/* Kills whatever is left. */
void child_stop(Child *child);

#endif
