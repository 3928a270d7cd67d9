/* The pieces of a surface, as the quadrilaterals that templates/surface.gp draws in order. */
#ifndef FIGURES_FACETS_H
#define FIGURES_FACETS_H

#include "harness/figures/shading.h"

/* Each coordinate runs from 0 to 1. */
typedef struct {
    double x, y, height;
} FacetCorner;

/* Two rows of two corners, and a row of NaN that parts them from the next. Each corner has x, y,
 * its height, and a place in the palette or else -1 - 0xRRGGBB, which a float holds exactly. */
enum { QUAD_ROWS = 3 };
typedef float Quad[2 * QUAD_ROWS][4];

/* All zero is empty. The caller frees `quads`. */
typedef struct {
    Quad *quads;
    size_t count, room;
} Facets;

/* The corners go round the facet. */
void facets_add_plain(Facets *facets, const FacetCorner corners[4], uint32_t rgb);

/* In the colour of its top; or if it is steep, cut into the scale's bands like a contour map. */
void facets_add_shaded(Facets *facets, const FacetCorner corners[4], const ColourScale *scale);

#endif
