/* Labels for the points of a chart, each put where it covers least. */
#ifndef FIGURES_CALLOUTS_H
#define FIGURES_CALLOUTS_H

#include "harness/figures/page.h"

typedef struct {
    PagePoint point;
    const char *text; /* NULL for a spot that is only to be kept clear */
} Callout;

/* The labels stay within `bounds`. One that has to stand away from its point gets a line to it. */
void callouts_draw(Page *page, PageBox bounds, const Callout *callouts, size_t count);

#endif
