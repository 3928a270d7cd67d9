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

enum { ROUNDS = 5, BLOCK = 256, MIN_COPIES = 8 };

/* An array holds BLOCK copies, or fewer if they take this long. */
static const double ARRAY_SECONDS = 1e-5;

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

static double seconds_a_point(const TimedFunction *timed, double complex point, unsigned copies,
                              TimingArrays *arrays) {
    for (unsigned i = 0; i < copies; i++) {
        arrays->z[i] = point;
    }
    return timed_function_run(timed, copies, arrays->z, arrays->w, PLAN_BRIEF_WARM_UP).settled /
           copies;
}

/* Each round may lengthen the array, in case a pause of the machine misled the last estimate. */
static void time_point(const Implementation *implementation, double complex z, unsigned round,
                       TimingArrays *arrays, CellTiming *timing) {
    const TimedFunction timed = implementation_timed_function(implementation);
    const double estimate = round == 0 ? seconds_a_point(&timed, z, MIN_COPIES, arrays)
                                       : 1e-9 * timing->nanoseconds[round - 1];
    timing->copies = round == 0 ? MIN_COPIES : timing->copies;
    while (timing->copies < BLOCK && estimate * timing->copies < ARRAY_SECONDS) {
        timing->copies *= 2;
    }
    timing->nanoseconds[round] = 1e9 * seconds_a_point(&timed, z, timing->copies, arrays);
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
    TimingArrays *const arrays = timing_arrays_allocate();
    for (unsigned round = 0; round < ROUNDS; round++) {
        for (size_t cell = 0; cell < cells; cell++) {
            const PointValue *const point = &cell_points[cell].point;
            for (size_t k = 0; point->found && k < count; k++) {
                if (implementation_covers(&implementations[k], point->z)) {
                    time_point(&implementations[k], point->z, round, arrays,
                               &timings[k * cells + cell]);
                }
            }
            progress_show("timing", (round + (double)cell / (double)cells) / ROUNDS);
        }
    }
    progress_clear();
    free(arrays);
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
