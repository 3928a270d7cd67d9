#include "harness/checks/region.h"

#include <math.h>

static size_t columns_of(const RegionGrid *grid) {
    return grid->x_edge_count - 1;
}

static size_t cells_of(const RegionGrid *grid) {
    return columns_of(grid) * (grid->y_edges == NULL ? 1 : grid->y_edge_count - 1);
}

size_t region_finite_count(const Function *function) {
    size_t count = 0;
    for (const RegionGrid *grid = function->regions; grid->x_edges != NULL; grid++) {
        count += cells_of(grid);
    }
    if (count >= REGION_MAX_COUNT) {
        fail("internal error: %s has too many regions", function->name);
    }
    return count;
}

/* Returns false if the value lies outside the edges. With no edges there is one band. */
static bool find_band(const double *edges, size_t edge_count, double value, size_t *band) {
    *band = 0;
    if (edges == NULL) {
        return true;
    }
    if (!(value >= edges[0] && value < edges[edge_count - 1] && isfinite(value))) {
        return false;
    }
    while (value >= edges[*band + 1]) {
        ++*band;
    }
    return true;
}

size_t region_of(const Function *function, double complex z) {
    size_t first = 0;
    for (const RegionGrid *grid = function->regions; grid->x_edges != NULL; grid++) {
        size_t column = 0;
        size_t row = 0;
        if (find_band(grid->x_edges, grid->x_edge_count, creal(z), &column) &&
            find_band(grid->y_edges, grid->y_edge_count, cimag(z), &row)) {
            return first + row * columns_of(grid) + column;
        }
        first += cells_of(grid);
    }
    return first;
}

RegionBounds region_bounds(const Function *function, size_t region) {
    static const double any_y[] = {-HUGE_VAL, HUGE_VAL};
    const RegionGrid *grid = function->regions;
    for (; region >= cells_of(grid); grid++) {
        region -= cells_of(grid);
    }
    const double *const x = grid->x_edges + region % columns_of(grid);
    const double *const y =
        grid->y_edges == NULL ? any_y : grid->y_edges + region / columns_of(grid);
    return (RegionBounds){x[0], x[1], y[0], y[1]};
}

static ShortText band_name(char coordinate, double lo, double hi) {
    if (isinf(lo)) {
        return short_text("%c < %g", coordinate, hi);
    }
    return isinf(hi) ? short_text("%c >= %g", coordinate, lo)
                     : short_text("%g <= %c < %g", lo, coordinate, hi);
}

ShortText region_name(const Function *function, size_t region) {
    if (region == region_finite_count(function)) {
        return short_text("%s not finite", function->takes_y ? "x or y" : "x");
    }
    const RegionBounds bounds = region_bounds(function, region);
    const ShortText x = band_name('x', bounds.x_lo, bounds.x_hi);
    return function->takes_y
               ? short_text("%s, %s", x.text, band_name('y', bounds.y_lo, bounds.y_hi).text)
               : x;
}
