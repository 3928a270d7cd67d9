/* A numbered sequence of inputs z. Any run of them, such as points 1000 to 1999, can be produced at
 * any time, by any thread. */
#ifndef POINTS_POINT_SET_H
#define POINTS_POINT_SET_H

#include "harness/functions/function.h"

#include <complex.h>
#include <stddef.h>
#include <stdio.h>

#define POINT_SET_MAX_COUNT UINT64_C(1000000000000)
enum { POINT_SET_DEFAULT_SEED = 1, NAMED_SET_SAMPLES = 100000 };

typedef enum { POINTS_GRID, POINTS_RANDOM, POINTS_LIST } PointLayout;

typedef struct PointSet {
    char *options; /* the command-line options that select it, apart from --samples and --seed */
    PointLayout layout;
    bool is_exhaustive; /* it holds every input that the function can be given */
    uint64_t count;
    uint64_t seed;                /* of a random set */
    const FunctionSpec *function; /* whose inputs they are; NULL for default_function */
    Axis x, y; /* a grid's axes, x varying fastest; otherwise a window for drawing the points */

    void (*fill)(const struct PointSet *set, uint64_t first, size_t count, double complex *z);
    void *data;        /* for `fill`; freed with the set */
    FILE *stored_rows; /* the temporary copy of a file's rows */
} PointSet;

/* A function of x alone has this set besides its own. It is too large for anything but `accuracy`
 * and `check`, and so is not among those that a report or a hunt goes through. */
#define EVERY_FLOAT "every-float"
#define EVERY_FLOAT_DESCRIPTION "all 2^32 floats, with --precision single"

/* One of the function's own sets, or EVERY_FLOAT. */
bool point_set_named(PointSet *set, const FunctionSpec *function, const char *name,
                     Problem *problem);

/* Both axes must have a number of nodes. This and the sets below are for the default function until
 * the caller sets `function`. */
bool point_set_grid(PointSet *set, const Axis *x, const Axis *y, Problem *problem);

/* The caller may change a random set's count and seed afterwards. */
void point_set_random(PointSet *set, const Axis *x, const Axis *y, uint64_t count);

/* The same, with point i drawn from rectangle i mod `count`; x and y are then only a window. */
void point_set_in_rectangles(PointSet *set, const Axis *x, const Axis *y,
                             const SetRectangle *rectangles, size_t rectangle_count);

/* The same three, for the default function and a name or axes fixed in the program. They end it if
 * those are invalid. */
PointSet points_named(const char *name);
PointSet points_on_grid(Axis x, Axis y);
PointSet points_at_random(Axis x, Axis y, uint64_t count);

/* Copies the points. */
void point_set_list(PointSet *set, const double complex *z, size_t count);

/* Every k-th point of `whole`, for the least k that leaves at most `most` points. With k = 1 a grid
 * stays a grid. The result refers to `whole`, and must not outlive it. */
PointSet point_set_thinned(const PointSet *whole, uint64_t most);

/* "-" is standard input. The whole file is read and checked before this returns. */
bool point_set_from_file(PointSet *set, const Function *function, const char *path,
                         Problem *problem);

/* The points as the function gets them: rounded to its precision, and with y = 0 if it takes none.
 */
void point_set_fill(const PointSet *set, uint64_t first, size_t count, double complex *z);

static inline const FunctionSpec *point_set_function(const PointSet *set) {
    return set->function != NULL ? set->function : &default_function;
}

/* How many points to take at `first`, when at most `most` are wanted at a time. */
static inline size_t point_set_stretch(const PointSet *set, uint64_t first, size_t most) {
    return set->count - first < most ? (size_t)(set->count - first) : most;
}

/* The options that give exactly these points. The caller frees the text. */
char *point_set_describe(const PointSet *set);

void point_set_free(PointSet *set);

#endif
