/* Where values lie along an axis, and which of them to label. Everything reaches gnuplot as a
 * fraction of its axis, since gnuplot misplaces an image's rows on a logarithmic axis, and has no
 * negative logarithmic axis, nor any that spans all the doubles. */
#ifndef FIGURES_AXIS_TICKS_H
#define FIGURES_AXIS_TICKS_H

#include "harness/support/axis.h"

#include <stddef.h>

/* 0 at lo and 1 at hi. A logarithmic axis disregards the value's sign. */
double axis_fraction(const Axis *axis, double value);

typedef struct {
    Axis axis;
    double margin; /* beyond each end, as a fraction of the distance from lo to hi */
} PlotAxis;

/* Where the value is drawn: 0 and 1 are the ends of the axis, margins included. */
double plot_axis_position(const PlotAxis *plot_axis, double value);

enum { MAX_TICKS = 12 };

typedef struct {
    double position;
    char numeral[32]; /* "2.5"; or "2×10", which the exponent follows */
    char exponent[16];
} Tick;

typedef struct {
    Tick at[MAX_TICKS];
    size_t count;
} Ticks;

typedef enum { TICKS_IN_A_ROW, TICKS_IN_A_COLUMN } TickDirection;

/* Ticks at round values, few enough that their labels do not touch. `length` is that of the axis,
 * in points (1/72 inch). */
Ticks plot_axis_ticks(const PlotAxis *plot_axis, double length, TickDirection direction);

/* A tick at any value, labelled to three digits. */
Tick plot_axis_tick(const PlotAxis *plot_axis, double value);

/* The width of a label, and of the widest label, in points. */
double tick_width(const Tick *tick);
double ticks_widest(const Ticks *ticks);

#endif
