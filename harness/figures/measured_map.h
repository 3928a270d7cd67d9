/* The work of `fadbench map`: chooses the points and cells, measures, and draws. */
#ifndef FIGURES_MEASURED_MAP_H
#define FIGURES_MEASURED_MAP_H

#include "harness/errors/sweep.h"
#include "harness/figures/map.h"

/* A grid of points. An axis with 0 nodes gets the default number for this quantity. */
PointSet map_grid_points(const FunctionSpec *function, Axis x, Axis y, Quantity quantity);

/* Draws a panel for each implementation of the sweep and each quantity. There are `map.parts` of
 * those, with one unit; a time stands alone. `map` gives all but the panels. A figure that cannot
 * be drawn fails before the measuring. Returns the number of points outside the window. */
uint64_t map_measure_and_draw(const Sweep *sweep, const Quantity *quantities, Map map,
                              const Figure *figure);

#endif
