/* Draws the series of a chart, and their legend (gnuplot's "key"). */
#ifndef FIGURES_CHART_SERIES_H
#define FIGURES_CHART_SERIES_H

#include "harness/figures/chart.h"
#include "harness/figures/page.h"

typedef struct {
    PageBox box;
    PlotAxis x, y;
} PlotArea;

void chart_add_series(Page *page, const Chart *chart, const ChartPanel *panel,
                      const PlotArea *area);

void chart_add_key(Page *page, const Chart *chart);

#endif
