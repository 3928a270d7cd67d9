/* Each cell is timed at the point nearest its centre, on an array filled with copies of that point.
 * The caches are warm and the processor predicts every branch, so this is the cost of the
 * arithmetic alone. Each round times every cell and implementation, and a cell keeps the median of
 * its rounds, so a pause of the machine does not show as a slow region. */
#include "harness/figures/measured_grids.h"

#include "harness/figures/axis_ticks.h"
#include "harness/support/memory.h"
#include "harness/support/progress.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

enum { ROUNDS = 5, BLOCK = 256, MIN_COPIES = 8, MAX_COPIES = BLOCK << 12 };

/* The shortest interval that is timed: some hundreds of times the cost of reading the clock. */
static const double SHORTEST_SECONDS = 1e-5;

typedef struct {
    PointValue point;
    double distance; /* from the centre, in cells */
} CellPoint;

typedef struct {
    unsigned copies;
    double nanoseconds[ROUNDS];
} CellTiming;

static double off_centre(const Axis *axis, double value) {
    return remainder(axis_fraction(axis, value) * (double)(axis->nodes - 1), 1);
}

static CellPoint *choose_cell_points(Grid *grid, const PointSet *points) {
    CellPoint *const cell_points = allocate(grid_cells(grid), sizeof *cell_points);
    double complex z[BLOCK];
    for (uint64_t first = 0; first < points->count; first += BLOCK) {
        const size_t n = point_set_stretch(points, first, BLOCK);
        point_set_fill(points, first, n, z);
        for (size_t i = 0; i < n; i++) {
            size_t cell = 0;
            if (!grid_place(grid, points, first + i, z[i], &cell)) {
                continue;
            }
            const double distance =
                hypot(off_centre(&grid->x, creal(z[i])), off_centre(&grid->y, cimag(z[i])));
            if (!cell_points[cell].point.found || distance < cell_points[cell].distance) {
                cell_points[cell] = (CellPoint){{true, 0, z[i], first + i}, distance};
            }
        }
    }
    return cell_points;
}

static double seconds_for(const TimedFunction *timed, double complex point, unsigned copies) {
    double complex z[BLOCK];
    double complex w[BLOCK];
    const unsigned n = copies < BLOCK ? copies : BLOCK;
    for (unsigned i = 0; i < n; i++) {
        z[i] = point;
    }
    timed_function_run(timed, n, z, w, 1); /* another implementation has just used the caches */
    const unsigned passes = copies / n;
    return passes * timed_function_run(timed, n, z, w, passes).settled;
}

/* The first round begins with a warm-up, which chooses the number of copies. */
static void time_point(const Implementation *implementation, double complex z, unsigned round,
                       CellTiming *timing) {
    const TimedFunction timed = implementation_timed_function(implementation);
    if (round == 0) {
        timing->copies = MIN_COPIES;
        while (seconds_for(&timed, z, timing->copies) < SHORTEST_SECONDS &&
               timing->copies < MAX_COPIES) {
            timing->copies *= 2;
        }
    }
    timing->nanoseconds[round] = 1e9 * seconds_for(&timed, z, timing->copies) / timing->copies;
}

static void store_medians(Grid *grid, const CellPoint *cell_points, CellTiming *timings) {
    for (size_t cell = 0; cell < grid_cells(grid); cell++) {
        PointValue point = cell_points[cell].point;
        if (point.found) {
            point.found = timings[cell].copies > 0;
            point.value = gsl_stats_median(timings[cell].nanoseconds, 1, ROUNDS);
            grid_add(grid, cell, point.found ? STATUS_VALUE : STATUS_OUTSIDE, &point);
        }
    }
}

Grid *time_grids_measure(const PointSet *points, const Implementation *implementations,
                         size_t count, GridSize max_size) {
    for (size_t k = 0; k < count; k++) {
        if (!implementation_is_cheap_to_call(&implementations[k]) ||
            !implementation_takes_any_point(&implementations[k])) {
            fail("%.300s cannot be timed point by point; use a built-in method or lib:",
                 implementations[k].name);
        }
    }
    Grid empty = grid_for_points(points, max_size, (Quantity){.unit = UNIT_NANOSECONDS});
    const size_t cells = grid_cells(&empty);
    CellPoint *const cell_points = choose_cell_points(&empty, points);
    CellTiming *const timings = allocate(count * cells, sizeof *timings);
    for (unsigned round = 0; round < ROUNDS; round++) {
        for (size_t cell = 0; cell < cells; cell++) {
            const PointValue *const point = &cell_points[cell].point;
            for (size_t k = 0; point->found && k < count; k++) {
                if (implementation_covers(&implementations[k], point->z)) {
                    time_point(&implementations[k], point->z, round, &timings[k * cells + cell]);
                }
            }
            progress_show("timing", (round + (double)cell / (double)cells) / ROUNDS);
        }
    }
    progress_clear();
    Grid *const grids = allocate(count, sizeof *grids);
    for (size_t k = 0; k < count; k++) {
        grids[k] = grid_reduced(&empty, max_size);
        store_medians(&grids[k], cell_points, &timings[k * cells]);
    }
    free(timings);
    free(cell_points);
    grid_free(&empty);
    return grids;
}
