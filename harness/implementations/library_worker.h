/* A user's library is loaded in a second copy of this program, so that neither a crash nor a
 * change of the floating-point mode can touch the grading. The two talk through pipes:
 *
 *     worker:  a WorkerStatus
 *     parent:  a WorkerRequest, then its z          worker:  a WorkerReply, then its w
 */
#ifndef IMPLEMENTATIONS_LIBRARY_WORKER_H
#define IMPLEMENTATIONS_LIBRARY_WORKER_H

#include "harness/implementations/library_signature.h"
#include "harness/implementations/timed_function.h"
#include "harness/support/problem.h"

#include <stdint.h>

/* The first argument of the copy; the second is what follows "lib:". */
#define LIBRARY_WORKER_WORD "--serve-library"

typedef struct {
    Problem problem; /* with empty text if the library is loaded */
    char file[256];  /* the library's real file name, such as libcerf.so.1.3 */
} WorkerStatus;

typedef struct {
    uint32_t count; /* at most TIMING_CHUNK */
    TimingPlan plan;
    Signature signature;
    int core; /* on which to make the calls, or PLATFORM_ANY_CORE */
} WorkerRequest;

typedef struct {
    PassTimes times;
    int error_number;
    bool changed_input, set_nothing;
} WorkerReply;

/* Serves requests until the input ends. Returns the exit status. */
int library_worker_serve(const char *text);

#endif
