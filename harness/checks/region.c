#include "harness/checks/region.h"

#include "harness/support/memory.h"

#include <math.h>

/* The first quadrant is cut finest, and there the strip along the real axis from x = 2 to 8, where
 * V changes from exp(-x^2) to y/(sqrt(pi) x^2) and most methods fail. */
static const double right_x[] = {0, 0.01, 1, 2, 3, 4, 5, 6, 8, 12, 30, 1e4, HUGE_VAL};
static const double right_y[] = {0, 1e-12, 1e-3, 0.3, 2, 5, 12, 1e4, HUGE_VAL};
static const double left_x[] = {-HUGE_VAL, -30, -8, -3, 0};
static const double left_y[] = {0, 1e-3, 5, HUGE_VAL};
static const double lower_x[] = {-HUGE_VAL, -6, 0, 2, 6, 30, HUGE_VAL};
static const double lower_y[] = {-HUGE_VAL, -26, -6, -1e-3, 0};

#define BANDS(edges) (COUNT_OF(edges) - 1)

/* A part of the plane, cut into bands of x and of y. Its regions are numbered with x fastest. */
typedef struct {
    size_t first, columns;
    const double *x_edges, *y_edges;
} RegionGrid;

enum {
    FIRST_LEFT = BANDS(right_x) * BANDS(right_y),
    FIRST_LOWER = FIRST_LEFT + BANDS(left_x) * BANDS(left_y)
};
_Static_assert(FIRST_LOWER + BANDS(lower_x) * BANDS(lower_y) == REGION_NOT_FINITE,
               "REGION_COUNT must match the edges");

static const RegionGrid right = {0, BANDS(right_x), right_x, right_y};
static const RegionGrid left = {FIRST_LEFT, BANDS(left_x), left_x, left_y};
static const RegionGrid lower = {FIRST_LOWER, BANDS(lower_x), lower_x, lower_y};

static size_t band_of(const double *edges, double value) {
    size_t band = 0;
    while (value >= edges[band + 1]) {
        band++;
    }
    return band;
}

size_t region_of(double complex z) {
    const double x = creal(z);
    const double y = cimag(z);
    if (!isfinite(x) || !isfinite(y)) {
        return REGION_NOT_FINITE;
    }
    const RegionGrid *const upper = x < 0 ? &left : &right;
    const RegionGrid *const grid = y < 0 ? &lower : upper;
    return grid->first + band_of(grid->y_edges, y) * grid->columns + band_of(grid->x_edges, x);
}

RegionBounds region_bounds(size_t region) {
    const RegionGrid *const upper = region >= left.first ? &left : &right;
    const RegionGrid *const grid = region >= lower.first ? &lower : upper;
    const double *const x = grid->x_edges + (region - grid->first) % grid->columns;
    const double *const y = grid->y_edges + (region - grid->first) / grid->columns;
    return (RegionBounds){x[0], x[1], y[0], y[1]};
}

static ShortText band_name(char coordinate, double lo, double hi) {
    if (isinf(lo)) {
        return short_text("%c < %g", coordinate, hi);
    }
    return isinf(hi) ? short_text("%c >= %g", coordinate, lo)
                     : short_text("%g <= %c < %g", lo, coordinate, hi);
}

ShortText region_name(size_t region) {
    if (region == REGION_NOT_FINITE) {
        return short_text("x or y not finite");
    }
    const RegionBounds bounds = region_bounds(region);
    return short_text("%s, %s", band_name('x', bounds.x_lo, bounds.x_hi).text,
                      band_name('y', bounds.y_lo, bounds.y_hi).text);
}
