/* Lines of equal value on a flat map, by marching squares. */
#ifndef FIGURES_CONTOURS_H
#define FIGURES_CONTOURS_H

#include "harness/figures/map.h"
#include "harness/figures/page.h"

#include <glib.h>

/* The lines on which the grid has this value, as pairs of floats: a column and a row, interpolated
 * in the logarithm of the value. A pair of NaNs follows each line. Lines stop at cells that have no
 * value. The caller ends with g_array_unref. */
GArray *contour_trace(const Grid *grid, double level);

/* Draws the map's contours of the grid in the box, whose axes are x and y. */
void contours_draw(Page *page, const Map *map, const Grid *grid, PageBox box, const PlotAxis *x,
                   const PlotAxis *y);

void contours_add_key(Page *page, const Map *map);

#endif
