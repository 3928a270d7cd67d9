/* Passes bytes to and from a worker: a child that loads user code once and then serves requests. */
#ifndef IMPLEMENTATIONS_WORKER_CALL_H
#define IMPLEMENTATIONS_WORKER_CALL_H

#include "harness/implementations/child.h"

/* The points of one call, to which the time limit applies. */
enum { WORKER_SLICE = 4096 };

/* One request and its reply, or the wait for the code to load. */
typedef struct {
    Child *worker;
    double time_limit, start;
    Problem *problem;
} WorkerCall;

/* These set the call's problem if the worker ends, or the time runs out. */
bool worker_send(const WorkerCall *call, const void *bytes, size_t size);
bool worker_receive(const WorkerCall *call, void *bytes, size_t size);

/* Gives it a moment to end by itself, so that the code can flush what it has written. */
void worker_close(Child *worker);

#endif
