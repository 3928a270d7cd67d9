/* Corrects the files that gnuplot writes, so that they print at the right size and font. */
#ifndef FIGURES_POSTPROCESS_H
#define FIGURES_POSTPROCESS_H

#include "harness/figures/figure.h"
#include "harness/figures/tool.h"

#include <stdio.h>

typedef struct {
    FigureFormat format;
    unsigned dpi;
    double zoom;      /* see figure_zoom */
    const char *font; /* from font_family */
} DrawingSettings;

/* Copies the drawing to `out`. A PDF loses its date, so that the same data give the same bytes; a
 * PNG gains its resolution; an SVG gains its size in points, and the glyphs that it uses. Fails if
 * the drawing is not a whole file of its format. */
void postprocess_drawing(FILE *out, DrawingSettings settings, Bytes drawing);

#endif
