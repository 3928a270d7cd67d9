/* The rectangle of the plane that a hunt searches, cut into cells. w is symmetric in x, so the
 * cells are in |x| and y.
 *
 * A coordinate is handled as its ordinal: its place among all doubles in increasing order, so that
 * neighbouring doubles differ by 1. The midpoint of two ordinals is about the geometric mean of
 * numbers far apart (1 for 1e-100 and 1e100), and the arithmetic mean of numbers close together.
 * One way of halving a range therefore serves at every scale. */
#ifndef HUNT_SEARCH_WINDOW_H
#define HUNT_SEARCH_WINDOW_H

#include "harness/support/random.h"

#include <complex.h>
#include <stddef.h>

typedef uint64_t Ordinal;

Ordinal ordinal_of(double value);
double value_of_ordinal(Ordinal ordinal);

enum { SEARCH_MAX_EDGES = 128 };

typedef struct {
    Ordinal edges[SEARCH_MAX_EDGES]; /* increasing; the first and last bound the window */
    size_t intervals;
} CellEdges;

typedef struct {
    CellEdges abs_x, y;
    double least_x, greatest_x;
} SearchWindow;

/* NULL is every finite x, or every finite y >= 0. */
SearchWindow search_window_of(const Axis *x, const Axis *y);

static inline size_t search_window_cell_count(const SearchWindow *window) {
    return window->abs_x.intervals * window->y.intervals;
}

bool search_window_contains(const SearchWindow *window, double complex z);

/* The number of the cell that holds z, which must be in the window. |x| varies fastest. */
size_t search_window_cell_of(const SearchWindow *window, double complex z);

typedef struct {
    Ordinal lo, hi;
} OrdinalRange;

typedef struct {
    OrdinalRange abs_x, y;
} SearchRectangle;

/* The cell, widened by `margin` cells on each side as far as the window allows. */
SearchRectangle search_window_cell(const SearchWindow *window, size_t cell, size_t margin);

SearchRectangle search_window_whole(const SearchWindow *window);

/* The point with this |x| and y. x has the preferred sign unless that puts it outside the window.
 */
double complex search_window_point(const SearchWindow *window, Ordinal abs_x, Ordinal y,
                                   double preferred_sign);

/* The part of `range` inside `bounds`, or the nearer end of `bounds` if there is none. */
OrdinalRange ordinal_range_within(OrdinalRange range, OrdinalRange bounds);

/* Random draws: with every double of the range equally likely, or uniformly along the number line.
 */
Ordinal ordinal_uniform_in_bits(Random *random, OrdinalRange range);
Ordinal ordinal_uniform_in_value(Random *random, OrdinalRange range);

#endif
