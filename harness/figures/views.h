/* The ways in which map_draw shows its grids. */
#ifndef FIGURES_VIEWS_H
#define FIGURES_VIEWS_H

#include "harness/figures/shading.h"

/* These add the panels to the bottom of the page. */
void view_flat(Page *page, const Map *map, const ColourScale *scale);
void view_surface(Page *page, const Map *map, const ColourScale *scale);

/* This draws the whole figure. */
void view_cut(const Map *map, const Figure *figure);

/* Adds the titles and worst points of a row of panels, which begins with `first` and has the box
 * of that one, with the others `pitch` apart. */
void view_add_headings(Page *page, const Map *map, size_t first, size_t across, PageBox box,
                       double pitch);

/* An axis of the grid, out to the edges of its end cells. */
static inline PlotAxis plot_axis_over_cells(const Axis *axis) {
    return (PlotAxis){*axis, 0.5 / (double)(axis->nodes - 1)};
}

/* Surfaces that fall as y runs from lo to hi would hide behind their own front edges. */
bool view_is_from_behind(const Map *map, const ColourScale *scale);

#endif
