/* Grades implementations over a point set, in blocks, on all threads. Each true value is computed
 * once, whatever the number of implementations, and memory does not grow with the points. */
#ifndef ERRORS_SWEEP_H
#define ERRORS_SWEEP_H

#include "harness/errors/measure.h"
#include "harness/implementations/implementation.h"
#include "harness/points/point_set.h"

typedef struct {
    size_t implementation; /* its place in the sweep's list */
    size_t thread;         /* below sweep_threads() */
    uint64_t first;        /* the number of z[0] in the set */
    size_t count;
    const double complex *z, *w;
    const TrueValue *truth;
    const PointError *errors;
} GradedBlock;

typedef struct {
    const PointSet *points;
    const Implementation *implementations;
    size_t count;
    const Implementation *standard; /* what to grade against; NULL for the reference */
    bool screened;                  /* take true values from the screen where it gives them */
    const char *activity;           /* for the progress line; NULL for none */
} Sweep;

/* `take` is called from several threads at once, and each thread's blocks come in rising order.
 * Under MPI it sees only this rank's share of them. */
void sweep_run(const Sweep *sweep, void (*take)(void *context, const GradedBlock *block),
               void *context);

/* The error of one result, given the implementation's domain and the parts that it computes. */
PointError sweep_grade(const Implementation *implementation, double complex z, double complex w,
                       const TrueValue *truth);

/* The same, with the true value from MPFR. Every worst point of a screened sweep goes through this
 * before it is reported. Thread-safe. */
PointError sweep_recheck(const Implementation *implementation, double complex z, double complex w);

/* The points and all the implementations of a sweep are for the same function. */
static inline const FunctionSpec *sweep_function(const Sweep *sweep) {
    return sweep->count > 0 ? implementation_function(sweep->implementations)
                            : point_set_function(sweep->points);
}

/* Whether the sweep's true values come from the screen. */
static inline bool sweep_uses_screen(const Sweep *sweep) {
    return sweep->screened && sweep->standard == NULL;
}

size_t sweep_threads(void);

#endif
