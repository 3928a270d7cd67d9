/* Finds axes on which a list of points can be drawn. */
#ifndef POINTS_WINDOW_H
#define POINTS_WINDOW_H

#include "harness/points/axis.h"

#include <complex.h>

typedef struct {
    bool any;
    double least, greatest;
    double least_positive; /* 0 if there is none */
} Extent;

typedef struct {
    Extent x, y;
} Window;

/* Coordinates that are not finite are passed over. */
void window_include(Window *window, double complex z);

/* Logarithmic if the values have one sign and span more than three decades. It is also so, over
 * the positive values alone, if a few huge ones would crowd all the others into one cell. */
Axis window_axis(const Extent *extent);

#endif
