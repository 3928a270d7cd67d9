/* Small measurements of a built-in method, which is named as on the command line. */
#ifndef CLAIMS_PROBE_H
#define CLAIMS_PROBE_H

#include "harness/errors/tally.h"
#include "harness/points/point_set.h"

#include <mpc.h>

double complex probe_value(const char *method, double x, double y);

/* V over the true V. */
double probe_ratio(const char *method, double x, double y);

/* The true w at a point given in decimal, which a double would round. */
void probe_decimal_truth(mpc_ptr w, const char *x, const char *y);

PointSet probe_grid(Axis x, Axis y);
PointSet probe_random(Axis x, Axis y, uint64_t count);

/* Grades the method against the reference, and frees the points. */
Tally probe_tally(const char *method, PointSet points);

typedef struct {
    double x_error; /* the largest in w, for x from 1e14 to 1e15 and y = 1 */
    double y_error; /* in V at (1, 1e155); NaN if V is */
} Reach;

Reach probe_reach(const char *method);

/* Infinite if any value was not finite. */
double largest_error(const Tally *tally, Measure measure);

#endif
