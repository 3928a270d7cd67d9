/* Lays out a figure from the top down. Lengths are in points (1/72 inch), and positions are
 * measured from the top left corner. */
#ifndef FIGURES_PAGE_H
#define FIGURES_PAGE_H

#include "harness/figures/axis_ticks.h"
#include "harness/figures/script.h"
#include "harness/figures/text_metrics.h"

/* TICK_SPACE is the room that a tick and the gap before its label take. */
enum { PAGE_MARGIN = 3, TICK_LENGTH = 3, TICK_SPACE = TICK_LENGTH + 2 };

/* It must not be moved while it is open. */
typedef struct {
    Script script;
    double width;
    double bottom;  /* of what has been laid out */
    double key_end; /* of the last entry in the key's current row; 0 before the first */
} Page;

typedef struct {
    double x, y;
} PagePoint;

typedef struct {
    double left, top, width, height;
} PageBox;

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Alignment;

/* `title` may be NULL. */
void page_open(Page *page, const Figure *figure, const char *title);

/* Runs gnuplot and writes the figure, which appears at the next staging_commit. */
void page_close(Page *page);

/* Whether the page is nearer in width to a journal's single column than to its double column. */
static inline bool page_is_narrow(const Page *page) {
    return 2 * page->width < FIGURE_SINGLE_COLUMN + FIGURE_DOUBLE_COLUMN;
}

/* The point at these fractions of the box's width and height, from its bottom left corner. */
static inline PagePoint box_point(PageBox box, double across, double up) {
    return (PagePoint){box.left + across * box.width, box.top + (1 - up) * box.height};
}

static inline PagePoint point_between(PagePoint from, PagePoint to, double along) {
    return (PagePoint){from.x + along * (to.x - from.x), from.y + along * (to.y - from.y)};
}

/* Makes the next plots fill the box. */
void page_frame(Page *page, PageBox box);

/* Writes text from the top of the box down, wrapped to its width. Returns the height of the lines,
 * which is 0 if `text` is NULL. */
double page_text(Page *page, const char *text, double size, PageBox box, Alignment alignment);

/* Writes text that reads upwards, along the left side of the box and centred on its height. */
void page_vertical_text(Page *page, const char *text, PageBox box);

/* `style` names a macro of templates/begin.gp. `line_type` selects a series' colour, dash and
 * symbol, counting from 1; it is 0 for a style that has its own. */
void page_line(Page *page, PagePoint from, PagePoint to, const char *style, size_t line_type);
void page_symbol(Page *page, PagePoint point, const char *style, size_t line_type);

void page_outline(Page *page, PageBox box);
void page_mark_worst(Page *page, PagePoint point);

typedef enum { SIDE_BELOW, SIDE_LEFT, SIDE_RIGHT } TickSide;

/* Ticks along a line, to one side of it. */
void page_ticks(Page *page, PagePoint from, PagePoint to, const Ticks *ticks, TickSide side,
                bool labelled);

/* Adds an entry to the key (the legend) at the bottom of the page. Returns the box in which the
 * caller draws the line, symbol or pattern that the entry explains. */
PageBox page_key_entry(Page *page, const char *name, double sample_width);

#endif
