/* Where a figure goes, and at what size. Every title, name and label of a figure is plain UTF-8
 * text, in which only label_typeset makes sub- and superscripts. A figure is written to a temporary
 * file, and appears under its name only when the caller calls staging_commit. */
#ifndef FIGURES_FIGURE_H
#define FIGURES_FIGURE_H

#include <stdbool.h>

typedef enum { FIGURE_PDF, FIGURE_SVG, FIGURE_PNG } FigureFormat;

/* Widths in points: 7 and 3.4 inches. */
enum { FIGURE_DOUBLE_COLUMN = 504, FIGURE_SINGLE_COLUMN = 245 };

enum { FIGURE_DEFAULT_DPI = 300 };

typedef struct {
    const char *path;  /* ends in .pdf, .svg or .png */
    unsigned width;    /* in points; 0 for a double column */
    const char *font;  /* an installed family; NULL for DejaVu Sans */
    double font_size;  /* in points; 0 for TEXT_SIZE. Lines, symbols and gaps grow with it */
    unsigned dpi;      /* of a PNG, and of a map's picture in PDF or SVG; 0 for the default */
    bool keep_sources; /* also write PATH.gp, the PATH.bin that it reads, and a map's PATH.csv */
} Figure;

/* Fails if the path has none of the endings. */
FigureFormat figure_format(const char *path);

/* Fails now if the files cannot be written, the font is missing or gnuplot cannot draw this format,
 * so that no long computation is wasted. */
void figure_check(const Figure *figure);

#endif
