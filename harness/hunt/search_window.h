/* The window of a hunt, cut into territories. w is symmetric in x, so they are laid over |x|.
 *
 * Coordinates are handled as keys: the doubles, numbered in order. Halving a range of keys halves
 * the exponents while it spans many, and the values once it lies within one. */
#ifndef HUNT_SEARCH_WINDOW_H
#define HUNT_SEARCH_WINDOW_H

#include "harness/points/random.h"

#include <complex.h>
#include <stddef.h>

typedef uint64_t Key;

Key key_of(double value);
double value_of_key(Key key);

enum { SEARCH_MAX_EDGES = 128 };

typedef struct {
    Key edges[SEARCH_MAX_EDGES]; /* rising; the first and last are the window's */
    size_t intervals;
} CellEdges;

typedef struct {
    CellEdges size_of_x, y;
    double least_x, greatest_x;
} SearchWindow;

/* NULL is every finite x, or every finite y >= 0. */
SearchWindow search_window_of(const Axis *x, const Axis *y);

static inline size_t search_window_territories(const SearchWindow *window) {
    return window->size_of_x.intervals * window->y.intervals;
}

bool search_window_contains(const SearchWindow *window, double complex z);

/* They are numbered with |x| varying fastest. z lies in the window. */
size_t search_window_territory_of(const SearchWindow *window, double complex z);

typedef struct {
    Key lo, hi;
} Span;

typedef struct {
    Span size_of_x, y;
} Patch;

/* A territory, and this many more on each side where the window has them. */
Patch search_window_patch(const SearchWindow *window, size_t territory, size_t margin);

Patch search_window_whole(const SearchWindow *window);

/* The point of the window with this |x|, which has the sign that is wished if it can. */
double complex search_window_point(const SearchWindow *window, Key size_of_x, Key y,
                                   double wished_sign);

/* The part of `span` inside `bounds`, or the nearer end of `bounds` if there is none. */
Span span_within(Span span, Span bounds);

Key span_by_bits(Random *random, Span span);
Key span_by_value(Random *random, Span span);

#endif
