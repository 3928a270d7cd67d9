/* The ways in which map_draw shows its grids. */
#ifndef FIGURES_VIEWS_H
#define FIGURES_VIEWS_H

#include "harness/figures/shading.h"

/* These add the panels to the bottom of the page. */
void view_flat(Page *page, const Map *map, const ColourScale *scale);
void view_surface(Page *page, const Map *map, const ColourScale *scale);

/* This draws the whole figure. */
void view_cut(const Map *map, const Figure *figure);

/* Writes the title and the worst point above each of a row of `across` panels, starting at panel
 * `first`. `box` is that panel's, and each further one is `pitch` points to the right. */
void view_add_headings(Page *page, const Map *map, size_t first, size_t across, PageBox box,
                       double pitch);

/* An axis of the grid, out to the edges of its end cells. */
static inline PlotAxis plot_axis_over_cells(const Axis *axis) {
    return (PlotAxis){*axis, 0.5 / (double)(axis->nodes - 1)};
}

/* Whether to draw y reversed. A surface that is higher at y.lo than at y.hi would otherwise be
 * hidden behind its own front edge. */
bool view_is_from_behind(const Map *map, const ColourScale *scale);

#endif
