/* py:MODULE:NAME, a Python function of NumPy arrays. One python3 runs data/python_worker.py:
 *
 *     parent:  a PythonSetup, MODULE and NAME       worker:  a PythonReply
 *     parent:  a PythonRequest, then its z          worker:  a PythonReply, then its w
 *
 * After a reply with a message, the message comes in place of w, and the worker serves no more. */
#include "harness/implementations/failing_input.h"
#include "harness/implementations/user_code.h"
#include "harness/implementations/worker_call.h"
#include "harness/support/asset.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    double parameter;
    uint32_t module_size, name_size;
    bool takes_z, takes_parameter, takes_y, needs_im, allows_im, is_single;
    char padding[2];
} PythonSetup;

/* With points, it asks for their results. With none, it asks for the time of so many passes over
 * the last points, after so many seconds of other work. */
typedef struct {
    double other_work;
    uint32_t count, passes;
} PythonRequest;

typedef struct {
    double seconds;
    uint64_t message_size;
} PythonReply;

typedef struct {
    const char *name;
    const FunctionSpec *function;
    char *interpreter;
    PythonSetup setup;
    Child *worker;
} Python;

typedef enum { ANSWERED, REFUSED, NO_ANSWER } Answer;

static Answer receive_reply(const WorkerCall *call, double *seconds) {
    PythonReply reply;
    Problem message = {""};
    if (!worker_receive(call, &reply, sizeof reply)) {
        return NO_ANSWER;
    }
    if (reply.message_size >= sizeof message.text) {
        problem_set(call->problem, "cannot be reached: python3 prints something as it starts");
        return REFUSED;
    }
    if (!worker_receive(call, message.text, reply.message_size)) {
        return NO_ANSWER;
    }
    *call->problem = message;
    *seconds = reply.seconds;
    return reply.message_size == 0 ? ANSWERED : REFUSED;
}

static Answer exchange(const WorkerCall *call, PythonRequest request, const double complex *z,
                       double complex *w, double *seconds) {
    const size_t size = request.count * sizeof *z;
    if (!worker_send(call, &request, sizeof request) || !worker_send(call, z, size)) {
        return NO_ANSWER;
    }
    const Answer answer = receive_reply(call, seconds);
    return answer != ANSWERED || worker_receive(call, w, size) ? answer : NO_ANSWER;
}

/* The worker must be stopped whatever this returns. */
static bool start_worker(const Python *python, bool quiet, Child *worker, Problem *problem) {
    *worker = child_start(python->interpreter, "-c",
                          asset_text("implementations/data/python_worker.py"), quiet);
    const PythonSetup *const setup = &python->setup;
    const char *const module = python->name + strlen(python_kind.prefix);
    Problem cause;
    const WorkerCall call = {worker, child_time_limit(), clock_seconds(), &cause};
    double seconds = 0;
    const bool sent = worker_send(&call, setup, sizeof *setup) &&
                      worker_send(&call, module, setup->module_size) &&
                      worker_send(&call, module + setup->module_size + 1, setup->name_size);
    const Answer answer = sent ? receive_reply(&call, &seconds) : NO_ANSWER;
    return answer == ANSWERED ||
           problem_set(problem, "%.300s %.1000s%s", python->name, cause.text,
                       answer == NO_ANSWER ? " while it was being loaded" : "");
}

static bool succeeds(const void *python, size_t n, const double complex *z, double time_limit) {
    double complex *const w = allocate(n, sizeof *w);
    Child worker;
    Problem problem;
    double seconds = 0;
    const bool succeeded =
        start_worker(python, true, &worker, &problem) &&
        exchange(&(WorkerCall){&worker, time_limit, clock_seconds(), &problem},
                 (PythonRequest){.count = (uint32_t)n}, z, w, &seconds) == ANSWERED;
    child_stop(&worker);
    free(w);
    return succeeded;
}

/* The n points that the worker is given, or holds already. */
typedef struct {
    const Python *python;
    size_t n;
    const double complex *z;
} PythonPoints;

static double call_or_fail(const PythonPoints *points, PythonRequest request, double complex *w) {
    const Python *const python = points->python;
    const size_t slices = (points->n + WORKER_SLICE - 1) / WORKER_SLICE;
    Problem problem;
    const WorkerCall call = {python->worker, child_time_limit() * (double)slices, clock_seconds(),
                             &problem};
    double seconds = 0;
    const Answer answer = exchange(&call, request, points->z, w, &seconds);
    if (answer != ANSWERED) {
        const bool was_hang = answer == NO_ANSWER && !python->worker->has_ended;
        child_stop(python->worker);
        /* Points that are being timed have been through once, so none of them is the cause. */
        failing_input_report(&(UserCodeFailure){python->name, problem.text, was_hang, points->z,
                                                request.count, succeeds, python, python->function});
    }
    return seconds;
}

static int evaluate(void *python, uint64_t first, size_t n, const double complex *z,
                    double complex *w) {
    (void)first;
    for (size_t i = 0; i < n; i += WORKER_SLICE) {
        const size_t count = MIN(n - i, (size_t)WORKER_SLICE);
        call_or_fail(&(PythonPoints){python, count, z + i},
                     (PythonRequest){.count = (uint32_t)count}, w + i);
    }
    return 0;
}

static double seconds_of_passes(void *points, unsigned passes) {
    return call_or_fail(points, (PythonRequest){.passes = passes}, NULL);
}

static double seconds_after_other_work(void *points, double other_work) {
    return call_or_fail(points, (PythonRequest){.other_work = other_work, .passes = 1}, NULL);
}

static PassTimes time_calls(const void *python, size_t n, const double complex *z,
                            double complex *w, TimingPlan plan) {
    PythonPoints points = {python, n, z};
    call_or_fail(&points, (PythonRequest){.count = (uint32_t)n}, w);
    return timing_plan_follow(plan, seconds_of_passes, seconds_after_other_work, &points);
}

static void close_python(void *state) {
    Python *const python = state;
    worker_close(python->worker);
    free(python->worker);
    g_free(python->interpreter);
    free(python);
}

static PythonSetup setup_for(const FunctionSpec *spec, size_t module_size, size_t name_size) {
    const Function *const function = spec->function;
    return (PythonSetup){.parameter = spec->parameters[0],
                         .module_size = (uint32_t)module_size,
                         .name_size = (uint32_t)name_size,
                         .takes_z = function->is_complex,
                         .takes_parameter = function->passes_first_parameter,
                         .takes_y = function->takes_y,
                         .needs_im = function->is_complex,
                         .allows_im = function->is_complex || function_is_part_of_w(function),
                         .is_single = spec->precision == &single_precision};
}

static void *open_python(const char *name, const FunctionSpec *function, Problem *problem) {
    const char *const module = name + strlen(python_kind.prefix);
    const char *const colon = strrchr(module, ':'); /* a path may hold colons too */
    if (colon == NULL || colon == module || colon[1] == '\0') {
        problem_set(problem, "py: needs a module and a name, as in py:scipy.special:wofz or "
                             "py:./mine.py:w");
        return NULL;
    }
    char *const interpreter = g_find_program_in_path("python3");
    if (interpreter == NULL) {
        problem_set(problem, "%.300s needs python3, which is not on the PATH", name);
        return NULL;
    }
    Python *const python = allocate(1, sizeof *python);
    *python = (Python){name, function, interpreter,
                       setup_for(function, (size_t)(colon - module), strlen(colon + 1)),
                       allocate(1, sizeof(Child))};
    if (!start_worker(python, false, python->worker, problem)) {
        close_python(python);
        return NULL;
    }
    return python;
}

const UserCodeKind python_kind = {
    .prefix = "py:",
    .form = "py:MODULE:NAME",
    .description = "a Python function of NumPy arrays; MODULE may be a path",
    .is_cheap_to_call = true,
    .open = open_python,
    .close = close_python,
    .evaluate = evaluate,
    .time = time_calls,
};
