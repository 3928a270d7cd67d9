#include "harness/hunt/search_window.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/support/memory.h"

#include <math.h>
#include <string.h>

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

static bool is_ordinary(double value) {
    return value == 0 || (fabs(value) >= ORDINARY_LEAST && fabs(value) <= ORDINARY_GREATEST);
}

bool input_is_extreme(double complex z) {
    return !is_ordinary(creal(z)) || !is_ordinary(cimag(z));
}

static void cut_at(CellEdges *axis, Ordinal ordinal) {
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

/* `side` has a number of nodes if it is to be cut evenly. */
static CellEdges edges_of(const Precision *precision, Axis side) {
    CellEdges axis = {{ordinal_of(precision, side.lo), ordinal_of(precision, side.hi)}, 1};
    cut_at(&axis, ordinal_of(precision, 0));
    for (size_t i = 0; i < COUNT_OF(standard_edges); i++) {
        cut_at(&axis, ordinal_of(precision, standard_edges[i]));
        cut_at(&axis, ordinal_of(precision, -standard_edges[i]));
    }
    for (uint64_t i = 1; i + 1 < side.nodes; i++) {
        cut_at(&axis, ordinal_of(precision, axis_node(&side, i)));
    }
    return axis;
}

/* The finite numbers of the precision in the interval. Its ends are rounded inwards, since no point
 * may leave the domain. */
static OrdinalRange range_promised(const Precision *precision, const Interval *promised) {
    const double lo = fmax(promised->is_given ? promised->lo : -HUGE_VAL, -precision->greatest);
    const double hi = fmin(promised->is_given ? promised->hi : HUGE_VAL, precision->greatest);
    return (OrdinalRange){ordinal_of(precision, lo) + (precision_round(precision, lo) < lo),
                          ordinal_of(precision, hi) - (precision_round(precision, hi) > hi)};
}

/* One side of the window, with lo <= hi. */
static Axis side_of(const Precision *precision, const char *name, const Axis *chosen,
                    const Interval *promised) {
    OrdinalRange range = range_promised(precision, promised);
    if (range.lo > range.hi) {
        fail("--domain holds no finite %s in %s precision, so there is nothing to search", name,
             precision->name);
    }
    if (chosen != NULL) {
        const Ordinal lo = ordinal_of(precision, fmin(chosen->lo, chosen->hi));
        const Ordinal hi = ordinal_of(precision, fmax(chosen->lo, chosen->hi));
        if (lo > range.hi || hi < range.lo) {
            fail("--%s %s lies outside %s, so there is nothing to search", name,
                 axis_text(chosen).text,
                 promised->is_given ? "--domain" : "the range of the precision");
        }
        range = (OrdinalRange){ordinal_within(lo, range), ordinal_within(hi, range)};
    }
    Axis side = {AXIS_LINEAR, value_of_ordinal(precision, range.lo),
                 value_of_ordinal(precision, range.hi), 0};
    if (chosen != NULL && side.lo != 0 && side.hi != 0) {
        side.scale = chosen->scale;
    }
    if (chosen != NULL || (promised->is_given && isfinite(promised->hi - promised->lo))) {
        side.nodes = EVEN_CUTS + 1;
    }
    return side;
}

static bool is_symmetric_in_x(const Function *function) {
    for (const Symmetry *symmetry = function->symmetries; symmetry->rule != NULL; symmetry++) {
        if (symmetry->flips_x && (!symmetry->flips_y || !function->takes_y)) {
            return true;
        }
    }
    return false;
}

SearchWindow search_window_of(const FunctionSpec *spec, const Axis *x, const Axis *y) {
    const Function *const function = spec->function;
    const Precision *const precision = spec->precision;
    Axis across = side_of(precision, "x", x, &spec->domain.x);
    Axis up = function->takes_y ? side_of(precision, "y", y, &spec->domain.y) : AXIS_OF_ZERO;
    if (function->is_hunted_above_axis && y == NULL && !spec->domain.y.is_given) {
        up.lo = 0;
    }
    SearchWindow window = {.precision = precision,
                           .folds_x = is_symmetric_in_x(function),
                           .y = edges_of(precision, up),
                           .least_x = across.lo,
                           .greatest_x = across.hi};
    if (window.folds_x) {
        across.lo = fmax(0, fmax(window.least_x, -window.greatest_x));
        across.hi = fmax(-window.least_x, window.greatest_x);
    }
    window.x = edges_of(precision, across);
    return window;
}

bool search_window_contains(const SearchWindow *window, double complex z) {
    const Ordinal y = ordinal_of(window->precision, cimag(z));
    return creal(z) >= window->least_x && creal(z) <= window->greatest_x &&
           y >= window->y.edges[0] && y <= window->y.edges[window->y.intervals];
}

SearchRectangle search_window_place(const SearchWindow *window, double complex z) {
    const Ordinal x = ordinal_of(window->precision, window->folds_x ? fabs(creal(z)) : creal(z));
    const Ordinal y = ordinal_of(window->precision, cimag(z));
    return (SearchRectangle){{x, x}, {y, y}};
}

static size_t interval_of(const CellEdges *axis, Ordinal ordinal) {
    size_t first = 0;
    for (size_t count = axis->intervals; count > 1; count -= count / 2) {
        first += axis->edges[first + count / 2] <= ordinal ? count / 2 : 0;
    }
    return first;
}

size_t search_window_cell_of(const SearchWindow *window, double complex z) {
    const SearchRectangle place = search_window_place(window, z);
    return interval_of(&window->y, place.y.lo) * window->x.intervals +
           interval_of(&window->x, place.x.lo);
}

static OrdinalRange range_of_intervals(const CellEdges *axis, size_t interval, size_t margin) {
    const size_t end = interval + 1 + margin;
    return (OrdinalRange){axis->edges[interval > margin ? interval - margin : 0],
                          axis->edges[end < axis->intervals ? end : axis->intervals]};
}

SearchRectangle search_window_cell(const SearchWindow *window, size_t cell, size_t margin) {
    const size_t columns = window->x.intervals;
    return (SearchRectangle){range_of_intervals(&window->x, cell % columns, margin),
                             range_of_intervals(&window->y, cell / columns, margin)};
}

SearchRectangle search_window_whole(const SearchWindow *window) {
    return (SearchRectangle){range_of_intervals(&window->x, 0, SEARCH_MAX_EDGES),
                             range_of_intervals(&window->y, 0, SEARCH_MAX_EDGES)};
}

double complex search_window_point(const SearchWindow *window, Ordinal x, Ordinal y,
                                   double preferred_sign) {
    const double value = value_of_ordinal(window->precision, x);
    const double preferred = window->folds_x ? copysign(value, preferred_sign) : value;
    const bool is_inside = preferred >= window->least_x && preferred <= window->greatest_x;
    return complex_of((is_inside ? preferred : -preferred) + 0.0,
                      value_of_ordinal(window->precision, y));
}
