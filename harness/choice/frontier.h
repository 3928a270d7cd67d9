/* The figure of error against time, for `choose -o` and for the report. */
#ifndef CHOICE_FRONTIER_H
#define CHOICE_FRONTIER_H

#include "harness/choice/choice.h"
#include "harness/figures/figure.h"

typedef struct {
    const char *title; /* may be NULL */
    const Rating *ratings;
    size_t count;
    Requirement requirement; /* names the error; a finite limit is drawn as a line */
} Frontier;

/* Whether it has a time and an error to draw. A relative error above 10% is left out, since errors
 * such as 1e20 would squeeze the useful methods into a corner. */
bool frontier_shows(const Frontier *frontier, const Rating *rating);

/* Whether it is shown, and no other is as accurate and faster by enough for the run to tell. */
bool frontier_includes(const Frontier *frontier, const Rating *rating);

void frontier_draw(const Frontier *frontier, const Figure *figure);

#endif
