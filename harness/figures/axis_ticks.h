/* Where values lie along an axis, and which of them to label. Everything reaches gnuplot as a
 * fraction of its axis, since gnuplot misplaces an image's rows on a logarithmic axis, and has no
 * negative logarithmic axis, nor any that spans all the doubles. */
#ifndef FIGURES_AXIS_TICKS_H
#define FIGURES_AXIS_TICKS_H

#include "harness/points/axis.h"

#include <stddef.h>

/* 0 at lo and 1 at hi. A logarithmic axis disregards the value's sign. */
double axis_fraction(const Axis *axis, double value);

typedef struct {
    Axis axis;
    double margin; /* beyond each end, as a fraction of the distance from lo to hi */
} PlotAxis;

/* From 0 to 1 along the ruler and its margins. */
double plot_axis_position(const PlotAxis *plot_axis, double value);

enum { MAX_TICKS = 12 };

typedef struct {
    double position;
    char numeral[32]; /* as 2.5, or the 2×10 of a power */
    char exponent[16];
} Tick;

typedef struct {
    Tick at[MAX_TICKS];
    size_t count;
} Ticks;

typedef enum { TICKS_IN_A_ROW, TICKS_IN_A_COLUMN } TickDirection;

/* Round values whose labels stay apart on a ruler of this many points. */
Ticks plot_axis_ticks(const PlotAxis *plot_axis, double length, TickDirection direction);

/* At any value, shown to three digits. */
Tick plot_axis_tick(const PlotAxis *plot_axis, double value);

/* In points. */
double tick_width(const Tick *tick);
double ticks_widest(const Ticks *ticks);

#endif
