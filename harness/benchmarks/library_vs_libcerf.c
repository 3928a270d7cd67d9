/* Times each of libfaddeyeva's functions beside libcerf, on the workloads of docs/library.md.
 *
 * usage: library_vs_libcerf [WORD]    only the workloads whose label holds WORD */
#include "harness/benchmarks/workload.h"
#include "harness/support/memory.h"
#include "harness/timing/timing.h"

#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 11 };

static const Workload *const families[] = {
    w_workloads, single_workloads, related_workloads, voigt_workloads, real_workloads,
};

typedef struct {
    WorkloadKernel *kernel;
    Isa isa;
    const WorkloadInput *input;
} TimedKernel;

static void evaluate(const void *state, size_t n, const double complex *z, double complex *out) {
    (void)n;
    (void)z;
    const TimedKernel *const timed = state;
    timed->kernel(timed->isa, timed->input, out);
}

static PointSet make_input(const Workload *workload, WorkloadInput *input) {
    PointSet points = workload->x.nodes > 0
                          ? points_on_grid(workload->x, workload->y)
                          : points_at_random(workload->x, workload->y, WORKLOAD_POINTS);
    input->n = point_set_stretch(&points, 0, WORKLOAD_POINTS);
    point_set_fill(&points, 0, input->n, input->z);
    for (size_t i = 0; i < input->n; i++) {
        input->x[i] = creal(input->z[i]);
        input->y[i] = cimag(input->z[i]);
        input->float_z[i] = (float complex)input->z[i];
        input->float_x[i] = (float)input->x[i];
    }
    return points;
}

static void time_workload(const Workload *workload, WorkloadInput *input) {
    PointSet points = make_input(workload, input);
    const TimedKernel kernels[] = {
        {workload->theirs, ISA_BEST, input},   {workload->arrays, ISA_AVX512, input},
        {workload->arrays, ISA_AVX2, input},   {workload->arrays, ISA_NEON, input},
        {workload->arrays, ISA_SCALAR, input}, {workload->single_calls, ISA_BEST, input}};
    TimedFunction functions[COUNT_OF(kernels)];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(kernels); i++) {
        if (isa_can_run(kernels[i].isa)) {
            functions[count++] = (TimedFunction){.state = &kernels[i], .evaluate = evaluate};
        }
    }
    Timing timings[COUNT_OF(kernels)];
    timing_run(&points, functions, count, ROUNDS, PLAN_FULL_WARM_UP, timings);
    printf("%-44s %8.1f", workload->label, timings[0].median);
    for (size_t i = 1; i < count; i++) {
        printf(" %7.2f (%5.1f)", timings[i].median, timings[0].median / timings[i].median);
    }
    putchar('\n');
    point_set_free(&points);
}

int main(int argc, char **argv) {
    printf("\nNanoseconds a point, and in brackets times faster than libcerf.\n%-44s %8s", "",
           "libcerf");
    for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
        if (isa_can_run(isa)) {
            printf(" %15s", isa == ISA_SCALAR ? "portable" : isa_parameter.choices[isa]);
        }
    }
    printf(" %15s\n", "single calls");
    WorkloadInput *const input = allocate(1, sizeof *input);
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        for (const Workload *workload = families[i]; workload->label != NULL; workload++) {
            if (argc < 2 || strstr(workload->label, argv[1]) != NULL) {
                time_workload(workload, input);
            }
        }
    }
    free(input);
    return EXIT_SUCCESS;
}
