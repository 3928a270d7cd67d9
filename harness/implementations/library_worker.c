#include "harness/implementations/library_worker.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/methods/method.h"
#include "harness/implementations/library_spec.h"
#include "harness/implementations/timed_function.h"
#include "harness/platform/platform.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef union {
    void *address;
    void (*batch)(size_t n, const double *z, double *w);
    double complex (*c99)(double complex z);
    void (*split)(double x, double y, double *re, double *im);
    void (*fortran)(double *x, double *y, double *re, double *im);
} LoadedSymbol;

static void call_batch(const void *state, size_t n, const double complex *z, double complex *w) {
    ((const LoadedSymbol *)state)->batch(n, (const double *)z, (double *)w);
}

static double complex c99_at(const void *state, double complex z) {
    return ((const LoadedSymbol *)state)->c99(z);
}

/* A part that the function does not set stays NaN, and so cannot pass for a result. */
static double complex split_at(const void *state, double complex z) {
    double parts[2] = {(double)NAN, (double)NAN};
    ((const LoadedSymbol *)state)->split(creal(z), cimag(z), &parts[0], &parts[1]);
    return complex_of(parts[0], parts[1]);
}

static double complex fortran_at(const void *state, double complex z) {
    double values[4] = {creal(z), cimag(z), (double)NAN, (double)NAN};
    ((const LoadedSymbol *)state)->fortran(&values[0], &values[1], &values[2], &values[3]);
    return complex_of(values[2], values[3]);
}

static inline void point_by_point(double complex (*at_point)(const void *state, double complex z),
                                  const void *state, size_t n, const double complex *z,
                                  double complex *w) {
    for (size_t i = 0; i < n; i++) {
        w[i] = at_point(state, z[i]);
    }
}

static void call_c99(const void *state, size_t n, const double complex *z, double complex *w) {
    point_by_point(c99_at, state, n, z, w);
}

static void call_split(const void *state, size_t n, const double complex *z, double complex *w) {
    point_by_point(split_at, state, n, z, w);
}

static void call_fortran(const void *state, size_t n, const double complex *z, double complex *w) {
    point_by_point(fortran_at, state, n, z, w);
}

static ArrayFunction *const callers[ABI_COUNT] = {call_batch, call_c99, call_split, call_fortran};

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
    if (function->address == NULL && spec->abi == ABI_FORTRAN) {
        char *const decorated = text_format("%s_", spec->symbol);
        function->address = dlsym(library, decorated);
        free(decorated);
    }
    return function->address != NULL ||
           problem_set(problem,
                       "has no symbol '%.200s'; name one with ,symbol= (`nm -D` lists them)",
                       spec->symbol);
}

static void name_file(const LoadedSymbol *function, WorkerStatus *status) {
    const char *const loaded = platform_library_holding(function->address);
    char *const path = loaded != NULL ? realpath(loaded, NULL) : NULL;
    snprintf(status->file, sizeof status->file, "%s", path ? strrchr(path, '/') + 1 : "");
    free(path);
}

typedef struct {
    TimingArrays *used;
    double complex z_given[TIMING_CHUNK], w_unset[TIMING_CHUNK];
} WorkerArrays;

static bool has_same_bits(const void *one, const void *other, size_t size) {
    return memcmp(one, other, size) == 0;
}

static void answer(const TimedFunction *timed, WorkerRequest request, WorkerArrays *arrays,
                   FILE *out) {
    const size_t size = request.count * sizeof(double complex);
    memcpy(arrays->used->z, arrays->z_given, size);
    memcpy(arrays->used->w, arrays->w_unset, size);
    WorkerReply reply = {0};
    errno = 0;
    reply.times =
        timed_function_run(timed, request.count, arrays->used->z, arrays->used->w, request.plan);
    reply.error_number = errno;
    reply.changed_input = !has_same_bits(arrays->used->z, arrays->z_given, size);
    reply.set_nothing = has_same_bits(arrays->used->w, arrays->w_unset, size);
    fflush(stdout);
    fwrite(&reply, sizeof reply, 1, out);
    fwrite(arrays->used->w, 1, size, out);
    fflush(out);
}

static void serve(const TimedFunction *timed, FILE *in, FILE *out) {
    WorkerArrays *const arrays = allocate(1, sizeof *arrays);
    arrays->used = timing_arrays_allocate();
    memset(arrays->w_unset, 0xff, sizeof arrays->w_unset); /* a NaN that no arithmetic makes */
    WorkerRequest request;
    while (fread(&request, sizeof request, 1, in) == 1 && request.count <= TIMING_CHUNK &&
           fread(arrays->z_given, sizeof(double complex), request.count, in) == request.count) {
        answer(timed, request, arrays, out);
    }
    free(arrays->used);
    free(arrays);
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
    require(library_spec_parse(text, &spec, &status.problem), &status.problem);
    LoadedSymbol function = {0};
    const bool loaded = load(&spec, &function, &status.problem);
    free(spec.path);
    name_file(&function, &status);
    fwrite(&status, sizeof status, 1, out);
    fflush(out);
    if (loaded) {
        serve(&(TimedFunction){.state = &function, .evaluate = callers[spec.abi]}, in, out);
    } else {
        fgetc(
            in); /* wait: an exit before the parent has read the problem would look like a crash */
    }
    fclose(in);
    fclose(out);
    return EXIT_SUCCESS;
}
