/* Small measurements of one built-in method, which is named as on the command line, such as
 * "weideman:n=32". */
#ifndef SHARED_ONE_METHOD_H
#define SHARED_ONE_METHOD_H

#include "harness/errors/tally.h"
#include "harness/points/point_set.h"

#include <complex.h>

double complex one_method_value(const char *method, double x, double y);

/* The method's V divided by the true V. */
double one_method_v_ratio(const char *method, double x, double y);

/* Grades the method against the reference, and frees the points. */
Tally one_method_tally(const char *method, PointSet points);

typedef struct {
    double x_error; /* the largest relative error in w, for x from 1e14 to 1e15 and y = 1 */
    double y_error; /* the relative error in V at (1, 1e155); NaN if V is NaN */
} LargeArgumentErrors;

LargeArgumentErrors large_argument_errors(const char *method);

/* The largest relative error; infinite if the method returned a NaN or an infinity anywhere. */
double largest_error(const Tally *tally, Measure measure);

#endif
