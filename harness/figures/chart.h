/* Curves and scattered points, in one panel or several stacked over one x axis. */
#ifndef FIGURES_CHART_H
#define FIGURES_CHART_H

#include "harness/figures/figure.h"
#include "harness/support/axis.h"

#include <stddef.h>

typedef struct {
    const char *label;
    AxisScale scale;
    double lo, hi; /* both 0 to fit the data; a logarithmic axis then fits the values above 0 */
} ChartAxis;

typedef enum {
    SERIES_LINE,
    SERIES_POINTS,
    SERIES_LINE_AND_POINTS,
    /* The rest are marks: points with a fixed symbol, in the colour of the series before them. */
    SERIES_NEGATIVE,
    SERIES_NONFINITE,
    SERIES_OUTSIDE,
    SERIES_WORST
} SeriesStyle;

/* A point that is not finite, or has the wrong sign for a logarithmic axis, leaves a gap. */
typedef struct {
    const char *name; /* for the legend, or NULL; equal names are drawn alike in every panel */
    SeriesStyle style;
    size_t count;
    const double *x, *y;
    const char *const *labels; /* NULL, or for each point a text or NULL; placed clear of others */
} Series;

typedef struct {
    const char *title; /* may be NULL */
    ChartAxis y;
    const Series *series;
    size_t count;
} ChartPanel;

typedef struct {
    const char *title; /* may be NULL */
    ChartAxis x;
    const ChartPanel *panels; /* from the top down */
    size_t count;
    double aspect; /* a panel's height over its width; 0 for the default */
} Chart;

void chart_draw(const Chart *chart, const Figure *figure);

#endif
