/* Fills grids by measuring. Memory is 9 bytes a cell, whatever the number of points. */
#ifndef FIGURES_MEASURED_GRIDS_H
#define FIGURES_MEASURED_GRIDS_H

#include "harness/errors/sweep.h"
#include "harness/figures/grid.h"

/* Runs the sweep once. Implementation k's grid of quantity q is at [k * quantity_count + q]. The
 * grids are the same for any number of threads. The caller ends with grids_free. */
Grid *error_grids_measure(const Sweep *sweep, const Quantity *quantities, size_t quantity_count,
                          GridSize max_size);

/* Whether the grids have relative errors, all near the rounding error. A scale
 * that runs up to 1 would show those in one or two colours, so they are better drawn in ulp. */
bool error_grids_are_near_rounding(const Grid *grids, size_t count);

/* One grid for each implementation, with the time per point in each cell, on one thread. */
Grid *time_grids_measure(const PointSet *points, const Implementation *implementations,
                         size_t count, GridSize max_size);

#endif
