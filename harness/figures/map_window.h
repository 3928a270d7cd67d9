/* What a map of a function shows when the user does not say. */
#ifndef FIGURES_MAP_WINDOW_H
#define FIGURES_MAP_WINDOW_H

#include "harness/functions/function.h"

/* The function's own window, within --domain. The axes have no number of nodes. */
MapWindow map_default_window(const FunctionSpec *spec);

/* The part of `axis` that lies in the interval. If they do not overlap: a linear axis at the nearer
 * end of the interval, as long as `axis` if there is room. */
Axis axis_within(Axis axis, const Interval *interval);

/* The first measure that the function limits at an ordinary input. */
Measure map_default_measure(const Function *function);

#endif
