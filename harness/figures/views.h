/* The ways in which map_draw shows its grids. */
#ifndef FIGURES_VIEWS_H
#define FIGURES_VIEWS_H

#include "harness/figures/shading.h"

/* These add the panels to the bottom of the page. */
void view_flat(Page *page, const Map *map, const ColourScale *scale);
void view_surface(Page *page, const Map *map, const ColourScale *scale);

/* This draws the whole figure. */
void view_cut(const Map *map, const Figure *figure);

/* How many panels go side by side. Unless the map says, it is at most `most` on a wide page. */
size_t view_columns(const Page *page, const Map *map, size_t most);

/* Fails if a panel of this width, in points, is too narrow to read. */
void view_check_panel_width(double width, size_t columns);

/* Writes the title and the worst point above each of a row of `across` panels, starting at panel
 * `first`. `box` is that panel's, and each further one is `pitch` points to the right. */
void view_add_headings(Page *page, const Map *map, size_t first, size_t across, PageBox box,
                       double pitch);

/* An axis of the grid, out to the edges of its end cells. */
static inline PlotAxis plot_axis_over_cells(const Axis *axis) {
    return (PlotAxis){*axis, 0.5 / (double)(axis->nodes - 1)};
}

#endif
