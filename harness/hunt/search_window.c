#include "harness/hunt/search_window.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/support/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const Ordinal ORDINAL_OF_ZERO = UINT64_C(1) << 63U;

/* Cell edges for |x| and |y|: close together where methods change formula, and far apart elsewhere.
 */
static const double standard_edges[] = {
    1e-305, 1e-200, 1e-100, 1e-50, 1e-30, 1e-20, 1e-16, 1e-12, 1e-9, 1e-6, 1e-5,
    1e-4,   1e-3,   1e-2,   0.1,   0.5,   1,     2,     3,     4,    5,    6,
    7,      8,      10,     15,    25,    30,    100,   1e3,   1e5,  1e8,  1e12,
    1e14,   1e16,   1e20,   1e50,  1e100, 1e150, 1e160, 1e300};

/* A window that the user chose may hold none of those edges, so it is also cut evenly. */
enum { EVEN_CUTS = 16 };

_Static_assert(2 * COUNT_OF(standard_edges) + EVEN_CUTS + 4 <= SEARCH_MAX_EDGES,
               "room for the edges");

Ordinal ordinal_of(double value) {
    const double size = fabs(value);
    uint64_t bits = 0;
    memcpy(&bits, &size, sizeof bits);
    return value < 0 ? ORDINAL_OF_ZERO - bits : ORDINAL_OF_ZERO + bits;
}

double value_of_ordinal(Ordinal ordinal) {
    const uint64_t bits =
        ordinal < ORDINAL_OF_ZERO ? ORDINAL_OF_ZERO - ordinal : ordinal - ORDINAL_OF_ZERO;
    double size = 0;
    memcpy(&size, &bits, sizeof size);
    return ordinal < ORDINAL_OF_ZERO ? -size : size;
}

static void cut_at(CellEdges *axis, double value) {
    const Ordinal ordinal = ordinal_of(value);
    size_t after = 0;
    while (after <= axis->intervals && axis->edges[after] < ordinal) {
        after++;
    }
    if (after > 0 && after <= axis->intervals && axis->edges[after] != ordinal) {
        memmove(&axis->edges[after + 1], &axis->edges[after],
                (++axis->intervals - after) * sizeof(Ordinal));
        axis->edges[after] = ordinal;
    }
}

static CellEdges edges_of(double lo, double hi, const Axis *chosen) {
    CellEdges axis = {{ordinal_of(lo), ordinal_of(hi)}, 1};
    cut_at(&axis, 0);
    for (size_t i = 0; i < COUNT_OF(standard_edges); i++) {
        cut_at(&axis, standard_edges[i]);
        cut_at(&axis, -standard_edges[i]);
    }
    for (uint64_t i = 1; chosen != NULL && i < EVEN_CUTS; i++) {
        cut_at(&axis, axis_node(&(Axis){chosen->scale, lo, hi, EVEN_CUTS + 1}, i));
    }
    return axis;
}

SearchWindow search_window_of(const Axis *x, const Axis *y) {
    SearchWindow window = {.least_x = x != NULL ? fmin(x->lo, x->hi) : -DBL_MAX,
                           .greatest_x = x != NULL ? fmax(x->lo, x->hi) : DBL_MAX};
    const double nearest = fmax(0, fmax(window.least_x, -window.greatest_x));
    window.abs_x = edges_of(nearest, fmax(-window.least_x, window.greatest_x), x);
    window.y = y != NULL ? edges_of(fmin(y->lo, y->hi), fmax(y->lo, y->hi), y)
                         : edges_of(0, DBL_MAX, NULL);
    return window;
}

bool search_window_contains(const SearchWindow *window, double complex z) {
    const Ordinal y = ordinal_of(cimag(z));
    return creal(z) >= window->least_x && creal(z) <= window->greatest_x &&
           y >= window->y.edges[0] && y <= window->y.edges[window->y.intervals];
}

static size_t interval_of(const CellEdges *axis, Ordinal ordinal) {
    size_t first = 0;
    for (size_t count = axis->intervals; count > 1; count -= count / 2) {
        first += axis->edges[first + count / 2] <= ordinal ? count / 2 : 0;
    }
    return first;
}

size_t search_window_cell_of(const SearchWindow *window, double complex z) {
    return interval_of(&window->y, ordinal_of(cimag(z))) * window->abs_x.intervals +
           interval_of(&window->abs_x, ordinal_of(fabs(creal(z))));
}

static OrdinalRange range_of_intervals(const CellEdges *axis, size_t interval, size_t margin) {
    const size_t end = interval + 1 + margin;
    return (OrdinalRange){axis->edges[interval > margin ? interval - margin : 0],
                          axis->edges[end < axis->intervals ? end : axis->intervals]};
}

SearchRectangle search_window_cell(const SearchWindow *window, size_t cell, size_t margin) {
    const size_t columns = window->abs_x.intervals;
    return (SearchRectangle){range_of_intervals(&window->abs_x, cell % columns, margin),
                             range_of_intervals(&window->y, cell / columns, margin)};
}

SearchRectangle search_window_whole(const SearchWindow *window) {
    return (SearchRectangle){range_of_intervals(&window->abs_x, 0, SEARCH_MAX_EDGES),
                             range_of_intervals(&window->y, 0, SEARCH_MAX_EDGES)};
}

double complex search_window_point(const SearchWindow *window, Ordinal abs_x, Ordinal y,
                                   double preferred_sign) {
    const double x = copysign(value_of_ordinal(abs_x), preferred_sign);
    const bool is_inside = x >= window->least_x && x <= window->greatest_x;
    return complex_of((is_inside ? x : -x) + 0.0, value_of_ordinal(y));
}

static Ordinal ordinal_within(Ordinal ordinal, OrdinalRange bounds) {
    const Ordinal raised = ordinal > bounds.lo ? ordinal : bounds.lo;
    return raised < bounds.hi ? raised : bounds.hi;
}

OrdinalRange ordinal_range_within(OrdinalRange range, OrdinalRange bounds) {
    return (OrdinalRange){ordinal_within(range.lo, bounds), ordinal_within(range.hi, bounds)};
}

Ordinal ordinal_uniform_in_bits(Random *random, OrdinalRange range) {
    return range.lo + random_bits(random) % (range.hi - range.lo + 1);
}

Ordinal ordinal_uniform_in_value(Random *random, OrdinalRange range) {
    const double fraction = random_unit(random);
    return ordinal_within(ordinal_of(value_of_ordinal(range.lo) * (1 - fraction) +
                                     value_of_ordinal(range.hi) * fraction),
                          range);
}
