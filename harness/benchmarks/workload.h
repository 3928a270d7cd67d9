/* A row of library_vs_libcerf: some points, and the same job done by libcerf and by libfaddeyeva.
 */
#ifndef BENCHMARKS_WORKLOAD_H
#define BENCHMARKS_WORKLOAD_H

#include "algorithms/libfaddeyeva/vector/isa.h"
#include "harness/support/axis.h"

#include <complex.h>
#include <stddef.h>

/* Enough that the processor cannot learn the branches. */
enum { WORKLOAD_POINTS = 65536 };

/* The same points in each form that a function may take. */
typedef struct {
    size_t n;
    double complex z[WORKLOAD_POINTS];
    double x[WORKLOAD_POINTS], y[WORKLOAD_POINTS];
    float complex float_z[WORKLOAD_POINTS];
    float float_x[WORKLOAD_POINTS];
} WorkloadInput;

/* `out` has room for WORKLOAD_POINTS complex doubles. */
typedef void WorkloadKernel(Isa isa, const WorkloadInput *input, void *out);

typedef struct {
    const char *label;
    Axis x, y; /* a grid if x has nodes; otherwise the window of random points */
    WorkloadKernel *theirs, *arrays, *single_calls;
} Workload;

/* Defines a kernel that stores `expression`, in terms of `input` and `i`, for each point. */
#define POINT_BY_POINT(name, Result, expression)                                                   \
    static void name(Isa isa, const WorkloadInput *input, void *out) {                             \
        (void)isa;                                                                                 \
        for (size_t i = 0; i < input->n; i++) {                                                    \
            ((Result *)out)[i] = (expression);                                                     \
        }                                                                                          \
    }

/* Each ends with {0}. */
extern const Workload w_workloads[];
extern const Workload single_workloads[];
extern const Workload related_workloads[];
extern const Workload voigt_workloads[];
extern const Workload real_workloads[];

#endif
