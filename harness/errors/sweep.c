#include "harness/errors/sweep.h"

#include "harness/cluster/cluster.h"
#include "harness/support/memory.h"
#include "harness/support/progress.h"

#include <omp.h>
#include <stdlib.h>

/* One thread grades a block of points at a time, which fits in its cache. User code is called by
 * the main thread on a whole chunk, and the threads then share out the blocks of that chunk. */
enum { BLOCK = 512, CHUNK = 512 * BLOCK };

typedef struct {
    double complex z[BLOCK], w[BLOCK];
    TrueValue truth[BLOCK];
    PointError errors[BLOCK];
} Workspace;

typedef struct {
    const Sweep *sweep;
    void (*take)(void *context, const GradedBlock *block);
    void *context;
    Workspace *workspaces; /* by thread */
    double complex *
        *chunk_w; /* by implementation, and then the standard; NULL for a built-in one */
} SweepRun;

size_t sweep_threads(void) {
    return (size_t)omp_get_max_threads();
}

/* Implementation k, where the one after the last is the standard. That may be NULL. */
static const Implementation *implementation_at(const Sweep *sweep, size_t k) {
    return k < sweep->count ? &sweep->implementations[k] : sweep->standard;
}

/* The results of implementation k for the block that begins at `offset` in the chunk. */
static const double complex *results_of(const SweepRun *run, size_t k, uint64_t first,
                                        size_t offset, size_t n, Workspace *space) {
    if (run->chunk_w[k] != NULL) {
        return run->chunk_w[k] + offset;
    }
    implementation_evaluate(implementation_at(run->sweep, k), first, n, space->z, space->w);
    return space->w;
}

static void find_truth(const SweepRun *run, uint64_t first, size_t offset, size_t n,
                       Workspace *space) {
    const Sweep *const sweep = run->sweep;
    if (sweep_uses_screen(sweep)) {
        truth_screen(sweep_function(sweep), n, space->z, space->truth);
        return;
    }
    if (sweep->standard == NULL) {
        truth_compute(sweep_function(sweep), n, space->z, space->truth);
        return;
    }
    const double complex *const w = results_of(run, sweep->count, first, offset, n, space);
    const bool lacks_im = implementation_lacks_im(sweep->standard);
    for (size_t i = 0; i < n; i++) {
        space->truth[i] = truth_of_double(lacks_im ? creal(w[i]) : w[i]);
    }
}

static void grade_points(const Implementation *implementation, size_t n, const double complex *z,
                         const double complex *w, const TrueValue *truth, PointError *errors) {
    const MeasureSet measures = implementation_measures(implementation);
    measure_errors(implementation_function(implementation), measures, n, z, w, truth, errors);
    for (size_t i = 0; i < n; i++) {
        if (!implementation_covers(implementation, z[i])) {
            errors[i] = (PointError){.status = POINT_OUTSIDE, .measures = measures};
        }
    }
}

PointError sweep_grade(const Implementation *implementation, double complex z, double complex w,
                       const TrueValue *truth) {
    PointError error;
    grade_points(implementation, 1, &z, &w, truth, &error);
    return error;
}

PointError sweep_recheck(const Implementation *implementation, double complex z, double complex w) {
    TrueValue truth;
    truth_compute(implementation_function(implementation), 1, &z, &truth);
    return sweep_grade(implementation, z, w, &truth);
}

static void grade_block(const SweepRun *run, uint64_t first, size_t offset, size_t thread) {
    const Sweep *const sweep = run->sweep;
    Workspace *const space = &run->workspaces[thread];
    const size_t n = point_set_stretch(sweep->points, first, BLOCK);
    point_set_fill(sweep->points, first, n, space->z);
    find_truth(run, first, offset, n, space);
    for (size_t k = 0; k < sweep->count; k++) {
        const Implementation *const implementation = &sweep->implementations[k];
        const double complex *const w = results_of(run, k, first, offset, n, space);
        grade_points(implementation, n, space->z, w, space->truth, space->errors);
        run->take(run->context,
                  &(GradedBlock){k, thread, first, n, space->z, w, space->truth, space->errors});
    }
}

static void evaluate_user_code(const SweepRun *run, uint64_t first, size_t n) {
    double complex *z = NULL;
    for (size_t k = 0; k <= run->sweep->count; k++) {
        if (run->chunk_w[k] == NULL) {
            continue;
        }
        if (z == NULL) {
            z = allocate(n, sizeof *z);
            point_set_fill(run->sweep->points, first, n, z);
        }
        implementation_evaluate(implementation_at(run->sweep, k), first, n, z, run->chunk_w[k]);
    }
    free(z);
}

static void grade_chunk(const SweepRun *run, uint64_t first, size_t most) {
    const PointSet *const points = run->sweep->points;
    const size_t n = point_set_stretch(points, first, most);
    evaluate_user_code(run, first, n);
#pragma omp parallel for schedule(monotonic : dynamic)
    for (size_t offset = 0; offset < n; offset += BLOCK) {
        const size_t thread = (size_t)omp_get_thread_num();
        grade_block(run, first + offset, offset, thread);
        if (thread == 0 && run->sweep->activity != NULL) {
            progress_show(run->sweep->activity, (double)(first + offset) / (double)points->count);
        }
    }
}

void sweep_run(const Sweep *sweep, void (*take)(void *context, const GradedBlock *block),
               void *context) {
    const SweepRun run = {.sweep = sweep,
                          .take = take,
                          .context = context,
                          .workspaces = allocate(sweep_threads(), sizeof(Workspace)),
                          .chunk_w = allocate(sweep->count + 1, sizeof(double complex *))};
    for (size_t k = 0; k <= sweep->count && implementation_at(sweep, k) != NULL; k++) {
        implementation_require_points(implementation_at(sweep, k), sweep->points);
        if (implementation_at(sweep, k)->method == NULL) {
            run.chunk_w[k] = allocate(CHUNK, sizeof(double complex));
        }
    }
    /* The ranks take chunks in turn, and even a small set is cut so that each has one. */
    const uint64_t blocks_each = (sweep->points->count - 1) / BLOCK / cluster_size() + 1;
    const size_t chunk = blocks_each < CHUNK / BLOCK ? (size_t)blocks_each * BLOCK : CHUNK;
    for (uint64_t first = cluster_rank() * chunk; first < sweep->points->count;
         first += cluster_size() * chunk) {
        grade_chunk(&run, first, chunk);
    }
    if (sweep->activity != NULL) {
        progress_clear();
    }
    for (size_t k = 0; k <= sweep->count; k++) {
        free(run.chunk_w[k]);
    }
    free(run.chunk_w);
    free(run.workspaces);
}
