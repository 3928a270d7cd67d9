/* lib:PATH, a function in a shared library. library_worker.h says how it is called. */
#include "harness/implementations/child.h"
#include "harness/implementations/failing_input.h"
#include "harness/implementations/library_spec.h"
#include "harness/implementations/library_worker.h"
#include "harness/implementations/user_code.h"
#include "harness/platform/platform.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The points of one call, to which the time limit applies. */
enum { SLICE = 4096 };

typedef struct {
    const char *name;
    Child *worker;
    WorkerStatus status;
    bool has_answered;
} Library;

/* One request and its reply, or the wait for the library to load. */
typedef struct {
    Child *worker;
    double time_limit, start;
    Problem *problem;
} WorkerCall;

/* Whether to try again, after a read or write that returned `moved` <= 0. */
static bool keep_waiting(const WorkerCall *call, ssize_t moved, bool writing) {
    const bool is_open = moved < 0 && (errno == EAGAIN || errno == EINTR);
    if (child_ends_within(call->worker, is_open ? 0 : call->time_limit)) {
        return child_describe_end(call->worker, call->problem);
    }
    if (clock_seconds() - call->start >= call->time_limit) {
        return child_describe_hang(child_time_limit(), call->problem);
    }
    child_wait_for_streams(call->worker, writing);
    return true;
}

static bool send_bytes(const WorkerCall *call, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t moved = write(call->worker->input, (const char *)bytes + done, size - done);
        if (moved > 0) {
            done += (size_t)moved;
        } else if (!keep_waiting(call, moved, true)) {
            return false;
        }
    }
    return true;
}

static bool receive_bytes(const WorkerCall *call, void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t moved = read(call->worker->output, (char *)bytes + done, size - done);
        if (moved > 0) {
            done += (size_t)moved;
        } else if (!keep_waiting(call, moved, false)) {
            return false;
        }
    }
    return true;
}

static bool exchange(const WorkerCall *call, WorkerRequest request, const double complex *z,
                     double complex *w, WorkerReply *reply) {
    return send_bytes(call, &request, sizeof request) &&
           send_bytes(call, z, request.count * sizeof *z) &&
           receive_bytes(call, reply, sizeof *reply) &&
           receive_bytes(call, w, request.count * sizeof *w);
}

/* The worker must be stopped whatever this returns. */
static bool start_worker(const char *name, bool quiet, Child *worker, WorkerStatus *status) {
    *worker = child_start(platform_own_executable(), LIBRARY_WORKER_WORD,
                          name + strlen(library_kind.prefix), quiet);
    Problem ending;
    if (!receive_bytes(&(WorkerCall){worker, child_time_limit(), clock_seconds(), &ending}, status,
                       sizeof *status)) {
        return problem_set(&status->problem, "%.300s while it was being loaded", ending.text);
    }
    return status->problem.text[0] == '\0';
}

static bool succeeds(const void *name, size_t n, const double complex *z, double time_limit) {
    double complex *const w = allocate(n, sizeof *w);
    Child worker;
    WorkerStatus status;
    Problem problem;
    WorkerReply reply;
    const bool succeeded = start_worker(name, true, &worker, &status) &&
                           exchange(&(WorkerCall){&worker, time_limit, clock_seconds(), &problem},
                                    (WorkerRequest){(uint32_t)n, PLAN_ONE_PASS}, z, w, &reply);
    child_stop(&worker);
    free(w);
    return succeeded;
}

static WorkerReply call_or_fail(const Library *library, size_t n, const double complex *z,
                                double complex *w, TimingPlan plan) {
    const size_t slices = (n + SLICE - 1) / SLICE;
    Problem problem;
    WorkerReply reply;
    const WorkerCall call = {library->worker, child_time_limit() * (double)slices, clock_seconds(),
                             &problem};
    if (!exchange(&call, (WorkerRequest){(uint32_t)n, plan}, z, w, &reply)) {
        const bool was_hang = !library->worker->has_ended;
        child_stop(library->worker);
        failing_input_report(&(UserCodeFailure){library->name, problem.text, was_hang, z, n,
                                                succeeds, library->name});
    }
    return reply;
}

static int evaluate(void *state, uint64_t first, size_t n, const double complex *z,
                    double complex *w) {
    (void)first;
    Library *const library = state;
    int error_number = 0;
    for (size_t i = 0; i < n; i += SLICE) {
        const WorkerReply reply =
            call_or_fail(library, n - i < SLICE ? n - i : SLICE, z + i, w + i, PLAN_ONE_PASS);
        if (reply.set_nothing && !library->has_answered) {
            warn("note: %.300s set none of its results; is abi= right?", library->name);
        }
        library->has_answered = true;
        error_number = reply.error_number != 0 ? reply.error_number : error_number;
    }
    return error_number;
}

static PassTimes time_calls(const void *state, size_t n, const double complex *z, double complex *w,
                            TimingPlan plan) {
    const Library *const library = state;
    const WorkerReply reply = call_or_fail(library, n, z, w, plan);
    if (reply.changed_input) {
        fail("%.300s writes to its input, so it cannot be timed in repeated calls", library->name);
    }
    return reply.times;
}

static void close_library(void *state) {
    Library *const library = state;
    /* A moment to end by itself lets the library flush what it has written. */
    child_close_input(library->worker);
    child_ends_within(library->worker, 0.5);
    child_stop(library->worker);
    free(library->worker);
    free(library);
}

static void *open_library(const char *name, const FunctionSpec *function, Problem *problem) {
    (void)function;
    LibrarySpec spec;
    if (!library_spec_parse(name + strlen(library_kind.prefix), &spec, problem)) {
        return NULL;
    }
    free(spec.path);
    Library *const library = allocate(1, sizeof *library);
    *library = (Library){.name = name, .worker = allocate(1, sizeof(Child))};
    if (!start_worker(name, false, library->worker, &library->status)) {
        problem_set(problem, "%.300s %.1000s", name, library->status.problem.text);
        close_library(library);
        return NULL;
    }
    return library;
}

static const char *loaded_file(const void *state) {
    return ((const Library *)state)->status.file;
}

const UserCodeKind library_kind = {
    .prefix = "lib:",
    .form = "lib:PATH",
    .description =
        "a shared library; ,symbol=faddeeva_batch ,abi=batch (batch, c99, split, fortran)",
    .shows_errno = true,
    .is_cheap_to_call = true,
    .open = open_library,
    .close = close_library,
    .evaluate = evaluate,
    .loaded_file = loaded_file,
    .time = time_calls,
};
