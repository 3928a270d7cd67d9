/* Draws dV/dx by two methods beside the true curve, above their relative errors. */
#ifndef PAPER_FIGURES_SLOPE_CHART_H
#define PAPER_FIGURES_SLOPE_CHART_H

#include "harness/figures/figure.h"
#include "harness/report/paper_figures/slope.h"

void slope_chart_draw(const SlopeWindow *window, const Figure *figure);

#endif
