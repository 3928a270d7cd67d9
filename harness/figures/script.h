/* A gnuplot script with its binary data. It is assembled from the files in templates/; each is
 * preceded by assignments to the variables that it reads. */
#ifndef FIGURES_SCRIPT_H
#define FIGURES_SCRIPT_H

#include "harness/figures/figure.h"
#include "harness/figures/text_metrics.h"
#include "harness/support/text.h"

#include <math.h>

/* It must not be moved while it is open. */
typedef struct {
    const Figure *figure;
    TextBuffer plots;   /* pictures, surfaces and curves */
    TextBuffer overlay; /* text, lines and symbols, which are drawn over them */
    TextBuffer data;
} Script;

void script_open(Script *script, const Figure *figure);

void script_set(Script *script, const char *variable, double value);

/* Appends to the binary data, and sets gnuplot's variable `offset` to where these bytes begin. */
void script_add_data(Script *script, const void *data, size_t size);

/* Adds templates/NAME.gp to the plots. */
void script_plot(Script *script, const char *name);

/* Writes a gnuplot string that holds these bytes, and in which nothing is run or expanded. */
void script_quote(FILE *out, const char *text, size_t length);

/* Writes `length` bytes of a figure's text as the string of a label, and the option that says how
 * gnuplot is to read it. The text must be printable. */
void script_quote_label(FILE *out, const char *text, size_t length);

/* Fails if the figure's format cannot hold a page of this height, in points. */
void script_check_height(const Script *script, double height);

/* Closes the script without drawing it. */
void script_discard(Script *script);

/* Runs gnuplot on a page of this size in points, writes the figure to `out`, and closes the script.
 * With `keep_sources`, the script and its data are written too. */
void script_draw(Script *script, double width, double height, FILE *out);

/* Opens the figure's path with this ending added. The file appears at the next staging_commit. */
FILE *script_stage_source(const Figure *figure, const char *ending);

static inline unsigned figure_dpi(const Figure *figure) {
    return figure->dpi != 0 ? figure->dpi : FIGURE_DEFAULT_DPI;
}

static inline double figure_printed_width(const Figure *figure) {
    return figure->width != 0 ? figure->width : FIGURE_DOUBLE_COLUMN;
}

/* Every figure is laid out with text of TEXT_SIZE, on a page this many points wide. That page is
 * then magnified by the zoom, which gives it the width and the size of text that were asked for. */
static inline double figure_layout_width(const Figure *figure) {
    return round(figure_printed_width(figure) *
                 (figure->font_size > 0 ? TEXT_SIZE / figure->font_size : 1));
}

static inline double figure_zoom(const Figure *figure) {
    return figure_printed_width(figure) / figure_layout_width(figure);
}

#endif
