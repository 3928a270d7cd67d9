#include "harness/implementations/library_worker.h"

#include "harness/implementations/library_call.h"
#include "harness/implementations/library_spec.h"
#include "harness/implementations/near_symbols.h"
#include "harness/platform/platform.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <fenv.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* POSIX, unlike C, lets the address of data be read as that of a function. */
typedef union {
    void *address;
    AnyFunction *function;
} LoadedSymbol;

static bool load(const LibrarySpec *spec, LoadedSymbol *function, Problem *problem) {
    /* dlopen would look for a bare name everywhere but in the current folder. */
    const bool is_here = strchr(spec->path, '/') == NULL && access(spec->path, F_OK) == 0;
    char *const path = text_format("%s%s", is_here ? "./" : "", spec->path);
    void *const library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    free(path);
    if (library == NULL) {
        return problem_set(problem, "cannot be loaded: %s", dlerror());
    }
    function->address = dlsym(library, spec->symbol);
    if (function->address == NULL && abi_facts[spec->abi].is_fortran) {
        char *const decorated = text_format("%s_", spec->symbol);
        function->address = dlsym(library, decorated);
        free(decorated);
    }
    return function->address != NULL ||
           problem_set(problem, "has no symbol '%.200s'; %s", spec->symbol,
                       near_symbols_text(library, spec->symbol).text);
}

static void name_file(const LoadedSymbol *function, WorkerStatus *status) {
    const char *const loaded = platform_library_holding(function->address);
    char *const path = loaded != NULL ? realpath(loaded, NULL) : NULL;
    snprintf(status->file, sizeof status->file, "%s", path ? strrchr(path, '/') + 1 : "");
    free(path);
}

typedef struct {
    LibraryCall call;
    TimingArrays *packed;               /* what the library sees */
    double complex plain[TIMING_CHUNK]; /* the request's points, and then its results */
    double complex z_before[TIMING_CHUNK], w_unset[TIMING_CHUNK];
} WorkerState;

static bool has_same_bits(const void *one, const void *other, size_t size) {
    return memcmp(one, other, size) == 0;
}

static void answer(WorkerState *state, const WorkerRequest *request, FILE *out) {
    const size_t n = request->count;
    const size_t size = n * sizeof(double complex);
    TimingArrays *const packed = state->packed;
    state->call.signature = request->signature;
    /* The library keeps any mode that it sets, such as flush-to-zero, but the conversions to and
     * from float must not feel it. */
    fenv_t modes;
    fegetenv(&modes);
    fesetenv(FE_DFL_ENV);
    const TimedFunction timed = {.state = &state->call,
                                 .evaluate =
                                     library_call_pack(&state->call, n, state->plain, packed->z)};
    memcpy(state->z_before, packed->z, size);
    memcpy(packed->w, state->w_unset, size);
    fesetenv(&modes);
    platform_stay_on_core(request->core);
    WorkerReply reply = {0};
    errno = 0;
    reply.times = timed_function_run(&timed, n, packed->z, packed->w, request->plan);
    reply.error_number = errno;
    reply.changed_input = !has_same_bits(packed->z, state->z_before, size);
    reply.set_nothing = has_same_bits(packed->w, state->w_unset, size);
    fegetenv(&modes);
    fesetenv(FE_DFL_ENV);
    library_call_unpack(&state->call, n, packed->w, state->plain);
    fesetenv(&modes);
    fflush(stdout);
    fwrite(&reply, sizeof reply, 1, out);
    fwrite(state->plain, 1, size, out);
    fflush(out);
}

static void serve(AnyFunction *function, FILE *in, FILE *out) {
    WorkerState *const state = allocate(1, sizeof *state);
    state->call.function = function;
    state->packed = timing_arrays_allocate();
    /* In either precision, a NaN that no arithmetic makes. */
    memset(state->w_unset, 0xff, sizeof state->w_unset);
    WorkerRequest request;
    while (fread(&request, sizeof request, 1, in) == 1 && request.count <= TIMING_CHUNK &&
           fread(state->plain, sizeof(double complex), request.count, in) == request.count) {
        answer(state, &request, out);
    }
    free(state->packed);
    free(state);
}

int library_worker_serve(const char *text) {
    /* The pipes get new descriptors, so that the library's reading and printing cannot reach them.
     */
    FILE *const in = fdopen(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3), "r");
    FILE *const out = fdopen(fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3), "w");
    if (in == NULL || out == NULL || freopen("/dev/null", "r", stdin) == NULL ||
        dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
        fail("cannot serve a library: %s", strerror(errno));
    }
    WorkerStatus status = {0};
    LibrarySpec spec;
    require(library_spec_parse(text, default_function.function, &spec, &status.problem),
            &status.problem);
    LoadedSymbol function = {0};
    const bool loaded = load(&spec, &function, &status.problem);
    free(spec.path);
    name_file(&function, &status);
    fwrite(&status, sizeof status, 1, out);
    fflush(out);
    if (loaded) {
        serve(function.function, in, out);
    } else {
        fgetc(
            in); /* wait: an exit before the parent has read the problem would look like a crash */
    }
    fclose(in);
    fclose(out);
    return EXIT_SUCCESS;
}
