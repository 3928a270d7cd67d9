/* How a function declares a set of points for --set. points/named_sets.c builds them. */
#ifndef FUNCTIONS_NAMED_SET_H
#define FUNCTIONS_NAMED_SET_H

#include "harness/support/random.h"

#include <complex.h>
#include <stddef.h>

struct FunctionSpec;

/* Random points are drawn from it. A logarithmic axis is cut to the range of the precision. */
typedef struct {
    Axis x, y;
    bool any_sign_of_x, any_sign_of_y;
} SetRectangle;

/* A set is the first of these that it has: a file, a way to draw, rectangles, a grid, or else
 * random points in the window. For a function of x alone, every y is left out. */
typedef struct {
    const char *name;
    const char *description;
    Axis x,
        y; /* a grid, if x has nodes; otherwise the window in which the points are drawn or shown */

    /* Optional, for a set with `draw`: x and y above are in this unit. */
    double (*unit)(const double *parameters);

    const char *asset; /* a file of points, compiled in */

    /* Point `number` of a random set. `prepare`, if there is one, has filled `data`. */
    double complex (*draw)(const struct FunctionSpec *spec, const void *data, Random *random,
                           uint64_t number);
    size_t data_size;
    void (*prepare)(const struct FunctionSpec *spec, void *data);

    const SetRectangle *rectangles; /* point i is drawn from rectangle i mod their count */
    size_t rectangle_count;

    bool is_special; /* every pair of zeros, subnormals, infinities and so on; needs nothing else */
    bool omits_negative_y; /* from those pairs, for a y that is a width */
} NamedSet;

#define RECTANGLES(...)                                                                            \
    .rectangles = (const SetRectangle[]){__VA_ARGS__},                                             \
    .rectangle_count = sizeof((SetRectangle[]){__VA_ARGS__}) / sizeof(SetRectangle)

#define LINEAR(lo, hi)                                                                             \
    { AXIS_LINEAR, lo, hi, 0 }
#define LOGARITHMIC(lo, hi)                                                                        \
    { AXIS_LOG, lo, hi, 0 }

/* Sets that most functions have. The `wide` ones are uniform over the bit patterns of the finite
 * numbers of the precision: with x of either sign, and y >= 0 or y of either sign. */
extern const NamedSet special_set, wide_upper_set, wide_set;

/* A finite number >= 0 of the precision, uniform over its bit patterns. */
double draw_any_size(const struct FunctionSpec *spec, Random *random);

#endif
