/* A surface is made of facets, one for each cell. They are stored as the quadrilaterals that
 * templates/surface.gp draws in order. */
#ifndef FIGURES_FACETS_H
#define FIGURES_FACETS_H

#include "harness/figures/shading.h"

/* Each coordinate runs from 0 to 1. */
typedef struct {
    double x, y, height;
} FacetCorner;

/* gnuplot's input for one quadrilateral: two rows of two corners, then a row of NaN that separates
 * it from the next. A corner is x, y, height and colour. The colour is a position in the palette,
 * from 0 to 1, or else -1 - 0xRRGGBB, which a float holds exactly. */
enum { QUAD_ROWS = 3 };
typedef float Quad[2 * QUAD_ROWS][4];

/* Start from {0}. The caller frees `quads`. */
typedef struct {
    Quad *quads;
    size_t count, room;
} Facets;

/* Adds a facet of one colour. The corners are in order around its edge. */
void facets_add_plain(Facets *facets, const FacetCorner corners[4], uint32_t rgb);

/* Adds a facet in the colour of its highest corner. A steep one is sliced by height instead, with a
 * slice for each band of the colour scale, as on a contour map. */
void facets_add_shaded(Facets *facets, const FacetCorner corners[4], const ColourScale *scale);

#endif
