/* The rectangle of the plane that a hunt searches, cut into cells. For a function of x alone it is
 * the one row y = 0. */
#ifndef HUNT_SEARCH_WINDOW_H
#define HUNT_SEARCH_WINDOW_H

#include "harness/functions/function.h"
#include "harness/hunt/ordinal.h"

/* An input is ordinary if x and y are each 0 or have a size in this range, and otherwise extreme.
 */
#define ORDINARY_LEAST 1e-20
#define ORDINARY_GREATEST 1e8

bool input_is_extreme(double complex z);

enum { SEARCH_MAX_EDGES = 128 };

typedef struct {
    Ordinal edges[SEARCH_MAX_EDGES]; /* increasing; the first and last bound the window */
    size_t intervals;
} CellEdges;

typedef struct {
    const Precision *precision;
    bool folds_x; /* the function is symmetric in x, so the cells and ordinals are those of |x| */
    CellEdges x, y;
    double least_x, greatest_x;
} SearchWindow;

/* The part of the axes that lies in the function's domain; fails if there is none. An axis that is
 * NULL is the domain's range, or without one every finite number, or every y >= 0 for a function
 * that is hunted above the axis. */
SearchWindow search_window_of(const FunctionSpec *spec, const Axis *x, const Axis *y);

static inline size_t search_window_cell_count(const SearchWindow *window) {
    return window->x.intervals * window->y.intervals;
}

bool search_window_contains(const SearchWindow *window, double complex z);

/* The number of the cell that holds z, which must be in the window. x varies fastest. */
size_t search_window_cell_of(const SearchWindow *window, double complex z);

typedef struct {
    OrdinalRange x, y;
} SearchRectangle;

/* The cell, widened by `margin` cells on each side as far as the window allows. */
SearchRectangle search_window_cell(const SearchWindow *window, size_t cell, size_t margin);

SearchRectangle search_window_whole(const SearchWindow *window);

/* The ordinals of z, as a rectangle of one point. */
SearchRectangle search_window_place(const SearchWindow *window, double complex z);

/* The point with these ordinals. If x is folded, it has the preferred sign unless that puts it
 * outside the window. */
double complex search_window_point(const SearchWindow *window, Ordinal x, Ordinal y,
                                   double preferred_sign);

#endif
