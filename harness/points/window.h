/* The smallest rectangle of the plane that holds a list of points, and axes for drawing it. */
#ifndef POINTS_WINDOW_H
#define POINTS_WINDOW_H

#include "harness/support/axis.h"

#include <complex.h>

typedef struct {
    bool any;
    double least, greatest;
    double least_positive; /* 0 if there is none */
} Extent;

typedef struct {
    Extent x, y;
} Window;

/* Enlarges the window to hold z. Coordinates that are not finite are ignored. */
void window_include(Window *window, double complex z);

/* The axis is logarithmic if the values have one sign and span more than three decades. If they
 * include zero or negative values, it is linear, unless the largest exceeds both 1e12 and 1e12
 * times the least positive one. A linear axis would then put nearly all points in one pixel, so it
 * is logarithmic and covers the positive values alone. */
Axis window_axis(const Extent *extent);

#endif
