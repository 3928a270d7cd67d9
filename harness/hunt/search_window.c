#include "harness/hunt/search_window.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/support/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const Key ZERO_KEY = UINT64_C(1) << 63U;

/* Close together where methods change formula, and wide apart elsewhere. */
static const double landmarks[] = {1e-305, 1e-200, 1e-100, 1e-50, 1e-30, 1e-20, 1e-16, 1e-12, 1e-9,
                                   1e-6,   1e-5,   1e-4,   1e-3,  1e-2,  0.1,   0.5,   1,     2,
                                   3,      4,      5,      6,     7,     8,     10,    15,    25,
                                   30,     100,    1e3,    1e5,   1e8,   1e12,  1e14,  1e16,  1e20,
                                   1e50,   1e100,  1e150,  1e160, 1e300};

/* A window that the user chose may hold no landmark, so it is also cut evenly. */
enum { EVEN_CUTS = 16 };

_Static_assert(2 * COUNT_OF(landmarks) + EVEN_CUTS + 4 <= SEARCH_MAX_EDGES, "room for the edges");

Key key_of(double value) {
    const double size = fabs(value);
    uint64_t bits = 0;
    memcpy(&bits, &size, sizeof bits);
    return value < 0 ? ZERO_KEY - bits : ZERO_KEY + bits;
}

double value_of_key(Key key) {
    const uint64_t bits = key < ZERO_KEY ? ZERO_KEY - key : key - ZERO_KEY;
    double size = 0;
    memcpy(&size, &bits, sizeof size);
    return key < ZERO_KEY ? -size : size;
}

static void cut_at(CellEdges *side, double value) {
    const Key key = key_of(value);
    size_t after = 0;
    while (after <= side->intervals && side->edges[after] < key) {
        after++;
    }
    if (after > 0 && after <= side->intervals && side->edges[after] != key) {
        memmove(&side->edges[after + 1], &side->edges[after],
                (++side->intervals - after) * sizeof(Key));
        side->edges[after] = key;
    }
}

static CellEdges side_of(double lo, double hi, const Axis *chosen) {
    CellEdges side = {{key_of(lo), key_of(hi)}, 1};
    cut_at(&side, 0);
    for (size_t i = 0; i < COUNT_OF(landmarks); i++) {
        cut_at(&side, landmarks[i]);
        cut_at(&side, -landmarks[i]);
    }
    for (uint64_t i = 1; chosen != NULL && i < EVEN_CUTS; i++) {
        cut_at(&side, axis_node(&(Axis){chosen->scale, lo, hi, EVEN_CUTS + 1}, i));
    }
    return side;
}

SearchWindow search_window_of(const Axis *x, const Axis *y) {
    SearchWindow window = {.least_x = x != NULL ? fmin(x->lo, x->hi) : -DBL_MAX,
                           .greatest_x = x != NULL ? fmax(x->lo, x->hi) : DBL_MAX};
    const double nearest = fmax(0, fmax(window.least_x, -window.greatest_x));
    window.size_of_x = side_of(nearest, fmax(-window.least_x, window.greatest_x), x);
    window.y =
        y != NULL ? side_of(fmin(y->lo, y->hi), fmax(y->lo, y->hi), y) : side_of(0, DBL_MAX, NULL);
    return window;
}

bool search_window_contains(const SearchWindow *window, double complex z) {
    const Key y = key_of(cimag(z));
    return creal(z) >= window->least_x && creal(z) <= window->greatest_x &&
           y >= window->y.edges[0] && y <= window->y.edges[window->y.intervals];
}

static size_t interval_of(const CellEdges *side, Key key) {
    size_t first = 0;
    for (size_t count = side->intervals; count > 1; count -= count / 2) {
        first += side->edges[first + count / 2] <= key ? count / 2 : 0;
    }
    return first;
}

size_t search_window_territory_of(const SearchWindow *window, double complex z) {
    return interval_of(&window->y, key_of(cimag(z))) * window->size_of_x.intervals +
           interval_of(&window->size_of_x, key_of(fabs(creal(z))));
}

static Span span_around(const CellEdges *side, size_t interval, size_t margin) {
    const size_t end = interval + 1 + margin;
    return (Span){side->edges[interval > margin ? interval - margin : 0],
                  side->edges[end < side->intervals ? end : side->intervals]};
}

Patch search_window_patch(const SearchWindow *window, size_t territory, size_t margin) {
    const size_t columns = window->size_of_x.intervals;
    return (Patch){span_around(&window->size_of_x, territory % columns, margin),
                   span_around(&window->y, territory / columns, margin)};
}

Patch search_window_whole(const SearchWindow *window) {
    return (Patch){span_around(&window->size_of_x, 0, SEARCH_MAX_EDGES),
                   span_around(&window->y, 0, SEARCH_MAX_EDGES)};
}

double complex search_window_point(const SearchWindow *window, Key size_of_x, Key y,
                                   double wished_sign) {
    const double x = copysign(value_of_key(size_of_x), wished_sign);
    const bool is_inside = x >= window->least_x && x <= window->greatest_x;
    return complex_of((is_inside ? x : -x) + 0.0, value_of_key(y));
}

static Key key_within(Key key, Span bounds) {
    const Key raised = key > bounds.lo ? key : bounds.lo;
    return raised < bounds.hi ? raised : bounds.hi;
}

Span span_within(Span span, Span bounds) {
    return (Span){key_within(span.lo, bounds), key_within(span.hi, bounds)};
}

Key span_by_bits(Random *random, Span span) {
    return span.lo + random_bits(random) % (span.hi - span.lo + 1);
}

Key span_by_value(Random *random, Span span) {
    const double share = random_unit(random);
    return key_within(key_of(value_of_key(span.lo) * (1 - share) + value_of_key(span.hi) * share),
                      span);
}
