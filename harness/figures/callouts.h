/* Labels for the points of a chart, each placed where it overlaps the fewest other things. */
#ifndef FIGURES_CALLOUTS_H
#define FIGURES_CALLOUTS_H

#include "harness/figures/page.h"

typedef struct {
    PagePoint point;
    const char *text; /* NULL for a point that has no label, but that labels should not cover */
} Callout;

/* The labels stay within `bounds`. A label far from its point is joined to it by a line. */
void callouts_draw(Page *page, PageBox bounds, const Callout *callouts, size_t count);

#endif
