/* Each cell is timed at one of its points, the one nearest its centre, in an array filled with
 * that point. The caches are warm and every branch is foreseen, so this is the arithmetic's cost.
 * A round visits every cell and implementation, and a cell keeps the median of its rounds, so a
 * pause of the machine does not show as a slow region. */
#include "harness/figures/measured_grids.h"

#include "harness/figures/axis_ticks.h"
#include "harness/support/memory.h"
#include "harness/support/progress.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

enum { ROUNDS = 5, BLOCK = 256, FEWEST_COPIES = 8, MOST_COPIES = BLOCK << 12 };

/* Some hundreds of times the cost of reading the clock. */
static const double SHORTEST_SECONDS = 1e-5;

typedef struct {
    Peak point;
    double distance; /* from the centre, in cells */
} Sample;

typedef struct {
    unsigned copies;
    double nanoseconds[ROUNDS];
} Trial;

static double off_centre(const Axis *axis, double value) {
    return remainder(ruler_fraction(axis, value) * (double)(axis->nodes - 1), 1);
}

static Sample *choose_samples(Grid *grid, const PointSet *points) {
    Sample *const samples = allocate(grid_cells(grid), sizeof *samples);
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
            if (!samples[cell].point.found || distance < samples[cell].distance) {
                samples[cell] = (Sample){{true, 0, z[i], first + i}, distance};
            }
        }
    }
    return samples;
}

static double seconds_for(const TimedFunction *timed, double complex point, unsigned copies) {
    double complex z[BLOCK];
    double complex w[BLOCK];
    const unsigned n = copies < BLOCK ? copies : BLOCK;
    for (unsigned i = 0; i < n; i++) {
        z[i] = point;
    }
    return timing_once(timed, n, z, w, copies / n);
}

/* The first round begins with a warm-up, which chooses the number of copies. */
static void time_point(const Implementation *implementation, double complex z, unsigned round,
                       Trial *trial) {
    const TimedFunction timed = implementation_timed_function(implementation);
    if (round == 0) {
        trial->copies = FEWEST_COPIES;
        while (seconds_for(&timed, z, trial->copies) < SHORTEST_SECONDS &&
               trial->copies < MOST_COPIES) {
            trial->copies *= 2;
        }
    }
    trial->nanoseconds[round] = 1e9 * seconds_for(&timed, z, trial->copies) / trial->copies;
}

static void record(Grid *grid, const Sample *samples, Trial *trials) {
    for (size_t cell = 0; cell < grid_cells(grid); cell++) {
        Peak point = samples[cell].point;
        if (point.found) {
            point.found = trials[cell].copies > 0;
            point.value = gsl_stats_median(trials[cell].nanoseconds, 1, ROUNDS);
            grid_add(grid, cell, point.found ? STATUS_VALUE : STATUS_OUTSIDE, &point);
        }
    }
}

Grid *time_grids_measure(const PointSet *points, const Implementation *implementations,
                         size_t count, GridSize most) {
    for (size_t k = 0; k < count; k++) {
        if (!implementation_is_cheap_to_call(&implementations[k]) ||
            !implementation_takes_any_point(&implementations[k])) {
            fail("%.300s cannot be timed point by point; use a built-in method or lib:",
                 implementations[k].name);
        }
    }
    Grid blank = grid_for_points(points, most, (Quantity){.unit = UNIT_NANOSECONDS});
    const size_t cells = grid_cells(&blank);
    Sample *const samples = choose_samples(&blank, points);
    Trial *const trials = allocate(count * cells, sizeof *trials);
    for (unsigned round = 0; round < ROUNDS; round++) {
        for (size_t cell = 0; cell < cells; cell++) {
            const Peak *const point = &samples[cell].point;
            for (size_t k = 0; point->found && k < count; k++) {
                if (implementation_covers(&implementations[k], point->z)) {
                    time_point(&implementations[k], point->z, round, &trials[k * cells + cell]);
                }
            }
            progress_show("timing", (round + (double)cell / (double)cells) / ROUNDS);
        }
    }
    progress_clear();
    Grid *const grids = allocate(count, sizeof *grids);
    for (size_t k = 0; k < count; k++) {
        grids[k] = grid_reduced(&blank, most);
        record(&grids[k], samples, &trials[k * cells]);
    }
    free(trials);
    free(samples);
    grid_free(&blank);
    return grids;
}
