/* The colours of a map. A cell with a value takes the colour of one band (step) of the scale. A
 * cell with negative V, NaN or a point outside the domain takes a pattern; the stripes of
 * negative V leave the colour of the error between them. The scale runs from
 * light to dark, and the patterns differ in shape as well as in colour, so all can be told apart in
 * grey print. */
#ifndef FIGURES_SHADING_H
#define FIGURES_SHADING_H

#include "harness/figures/map.h"
#include "harness/figures/page.h"

typedef struct {
    PlotAxis plot_axis;
    unsigned bands;
    bool goes_below, goes_above; /* some value lies beyond that end */
} ColourScale;

ColourScale scale_of_map(const Map *map);

/* From 0 to 1; values beyond the scale stop at its ends. */
double scale_position(const ColourScale *scale, double value);

/* The place in the palette, from 0 to 1, of the band at this position. */
float scale_shade_at(const ColourScale *scale, double position);

enum { PATTERN_CLEAR = 0x1000000 };

/* The colour, as 0xRRGGBB, at this pixel of the status's pattern, or PATTERN_CLEAR where the colour
 * of the value shows. */
uint32_t pattern_colour(CellStatus status, size_t across, size_t up);

/* Fills the box with the grid's cells. `scale` may be NULL to paint the patterns alone. */
void shading_paint(Page *page, PageBox box, const Grid *grid, const ColourScale *scale);

/* These add the colour bar and the key to the bottom of the page. The key lists only the patterns
 * that occur in the map. */
void shading_add_bar(Page *page, const ColourScale *scale, const char *label);
void shading_add_key(Page *page, const Map *map);

#endif
