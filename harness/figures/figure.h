/* Where a figure goes, and at what size. Every title, name and label of a figure is plain UTF-8
 * text with no markup. A figure is written to a temporary file, and appears under its name only
 * when the caller calls staging_commit. */
#ifndef FIGURES_FIGURE_H
#define FIGURES_FIGURE_H

#include <stdbool.h>

typedef enum { FIGURE_PDF, FIGURE_SVG, FIGURE_PNG } FigureFormat;

typedef enum { FIGURE_DOUBLE_COLUMN, FIGURE_SINGLE_COLUMN } FigureWidth; /* 7 and 3.4 inches */

enum { FIGURE_DEFAULT_DPI = 300 };

typedef struct {
    const char *path; /* ends in .pdf, .svg or .png */
    FigureWidth width;
    unsigned dpi;      /* of a PNG, and of a map's picture in PDF or SVG; 0 for the default */
    bool keep_sources; /* also write PATH.gp, the PATH.bin that it reads, and a map's PATH.csv */
} Figure;

/* Fails if the path has none of the endings. */
FigureFormat figure_format(const char *path);

/* Fails now if the files cannot be written, the font is missing or gnuplot cannot draw this format,
 * so that no long computation is wasted. */
void figure_check(const Figure *figure);

#endif
