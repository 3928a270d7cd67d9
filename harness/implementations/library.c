/* lib:PATH, a function in a shared library. library_worker.h says how it is called. */
#include "harness/implementations/child.h"
#include "harness/implementations/failing_input.h"
#include "harness/implementations/library_search.h"
#include "harness/implementations/library_spec.h"
#include "harness/implementations/library_worker.h"
#include "harness/implementations/user_code.h"
#include "harness/implementations/worker_call.h"
#include "harness/platform/platform.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    const FunctionSpec *function;
    Signature signature;
    Child *worker;
    WorkerStatus status;
    bool has_answered;
} Library;

static bool exchange(const WorkerCall *call, WorkerRequest request, const double complex *z,
                     double complex *w, WorkerReply *reply) {
    return worker_send(call, &request, sizeof request) &&
           worker_send(call, z, request.count * sizeof *z) &&
           worker_receive(call, reply, sizeof *reply) &&
           worker_receive(call, w, request.count * sizeof *w);
}

/* The worker must be stopped whatever this returns. */
static bool start_worker(const char *name, bool quiet, Child *worker, WorkerStatus *status) {
    *worker = child_start(platform_own_executable(), LIBRARY_WORKER_WORD,
                          name + strlen(library_kind.prefix), quiet);
    Problem ending;
    if (!worker_receive(&(WorkerCall){worker, child_time_limit(), clock_seconds(), &ending}, status,
                        sizeof *status)) {
        return problem_set(&status->problem, "%.300s while it was being loaded", ending.text);
    }
    return status->problem.text[0] == '\0';
}

static bool call_anew(const char *name, const Signature *signature, size_t n,
                      const double complex *z, double complex *w, double time_limit) {
    Child worker;
    WorkerStatus status;
    Problem problem;
    WorkerReply reply;
    const bool succeeded =
        start_worker(name, true, &worker, &status) &&
        exchange(&(WorkerCall){&worker, time_limit, clock_seconds(), &problem},
                 (WorkerRequest){(uint32_t)n, PLAN_ONE_PASS, *signature, PLATFORM_ANY_CORE}, z, w,
                 &reply);
    child_stop(&worker);
    return succeeded;
}

static bool succeeds(const void *state, size_t n, const double complex *z, double time_limit) {
    const Library *const library = state;
    double complex *const w = allocate(n, sizeof *w);
    const bool succeeded = call_anew(library->name, &library->signature, n, z, w, time_limit);
    free(w);
    return succeeded;
}

static bool find_other_call(const char *name, const FunctionSpec *function, const Probe *probe,
                            ShortText *hint) {
    return library_search(name, function, probe, call_anew, hint);
}

static WorkerReply call_or_fail(const Library *library, size_t n, const double complex *z,
                                double complex *w, TimingPlan plan) {
    const size_t slices = (n + WORKER_SLICE - 1) / WORKER_SLICE;
    Problem problem;
    WorkerReply reply;
    const WorkerCall call = {library->worker, child_time_limit() * (double)slices, clock_seconds(),
                             &problem};
    /* It is timed on the core that the built-in methods are timed on. */
    const int core = plan == PLAN_ONE_PASS ? PLATFORM_ANY_CORE : platform_present_core();
    if (!exchange(&call, (WorkerRequest){(uint32_t)n, plan, library->signature, core}, z, w,
                  &reply)) {
        const bool was_hang = !library->worker->has_ended;
        child_stop(library->worker);
        failing_input_report(&(UserCodeFailure){library->name, problem.text, was_hang, z, n,
                                                succeeds, library, library->function});
    }
    return reply;
}

static int evaluate(void *state, uint64_t first, size_t n, const double complex *z,
                    double complex *w) {
    (void)first;
    Library *const library = state;
    int error_number = 0;
    for (size_t i = 0; i < n; i += WORKER_SLICE) {
        const WorkerReply reply = call_or_fail(library, n - i < WORKER_SLICE ? n - i : WORKER_SLICE,
                                               z + i, w + i, PLAN_ONE_PASS);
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
    worker_close(library->worker);
    free(library->worker);
    free(library);
}

static void *open_library(const char *name, const FunctionSpec *function, Problem *problem) {
    LibrarySpec spec;
    if (!library_spec_parse(name + strlen(library_kind.prefix), function->function, &spec,
                            problem)) {
        return NULL;
    }
    free(spec.path);
    Signature signature;
    if (!signature_for(function, spec.abi, spec.is_y_first, &signature, problem)) {
        return NULL;
    }
    Library *const library = allocate(1, sizeof *library);
    *library = (Library){.name = name,
                         .function = function,
                         .signature = signature,
                         .worker = allocate(1, sizeof(Child))};
    if (!start_worker(name, false, library->worker, &library->status)) {
        problem_set(problem, "%.300s %.1700s", name, library->status.problem.text);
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
    .description = "a shared library; ,symbol=faddeeva_batch ,order=yx ,abi=batch (batch, c99, "
                   "split, fortran, real, fortran-real, fortran-complex, fortran-row)",
    .shows_errno = true,
    .is_cheap_to_call = true,
    .open = open_library,
    .close = close_library,
    .evaluate = evaluate,
    .loaded_file = loaded_file,
    .find_other_call = find_other_call,
    .time = time_calls,
};
