#include "harness/figures/measured_map.h"

#include "harness/figures/measured_grids.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    GridSize default_nodes, max_cells;
} MapResolution;

/* Timing a point takes far longer than grading it, so maps of time are coarser. */
static MapResolution resolution_for(const Axis *x, const Axis *y, Quantity quantity) {
    static const MapResolution errors[] = {{{451, 265}, {1000, 600}}, {{1501, 1501}, {2001, 2001}}};
    static const MapResolution times[] = {{{121, 67}, {200, 150}}, {{301, 301}, {1001, 1001}}};
    const bool is_cut = x->lo == x->hi || y->lo == y->hi;
    return (quantity.unit == UNIT_NANOSECONDS ? times : errors)[is_cut ? 1 : 0];
}

PointSet map_grid_points(const FunctionSpec *function, Axis x, Axis y, Quantity quantity) {
    const GridSize nodes = resolution_for(&x, &y, quantity).default_nodes;
    x.nodes = x.nodes != 0 ? x.nodes : (x.lo == x.hi ? 1 : nodes.columns);
    y.nodes = y.nodes != 0 ? y.nodes : (y.lo == y.hi ? 1 : nodes.rows);
    PointSet points;
    Problem problem;
    require(point_set_grid(&points, &x, &y, &problem), &problem);
    points.function = function;
    return points;
}

static bool misses(const Axis *axis, const Interval *interval) {
    return interval->is_given &&
           (fmax(axis->lo, axis->hi) < interval->lo || fmin(axis->lo, axis->hi) > interval->hi);
}

static void check_window(const PointSet *points, MapView view) {
    const FunctionSpec *const spec = point_set_function(points);
    if (view == MAP_SURFACE && !spec->function->takes_y) {
        fail("--view surface does not fit %s, which is a function of x alone",
             spec->function->name);
    }
    if (points->layout == POINTS_GRID &&
        (misses(&points->x, &spec->domain.x) || misses(&points->y, &spec->domain.y))) {
        fail("the window lies outside --domain %s, so there is nothing to draw",
             domain_text(&spec->domain).text);
    }
    const int fixed = (points->x.lo == points->x.hi) + (points->y.lo == points->y.hi);
    if (fixed == 2 || !isfinite(points->x.lo) || !isfinite(points->y.lo)) {
        fail("the points of %s span no window; give an axis such as --x lin:0:15", points->options);
    }
    if (fixed == 1 && view == MAP_SURFACE) {
        fail("a surface needs a range of both x and y; leave out --view to draw a cut");
    }
}

uint64_t map_measure_and_draw(const Sweep *sweep, Quantity quantity, Map map,
                              const Figure *figure) {
    const PointSet *const points = sweep->points;
    check_window(points, map.view);
    figure_check(figure);
    Grid empty = grid_for_points(points, (GridSize){2, 2}, quantity);
    MapPanel *const panels = allocate(sweep->count, sizeof *panels);
    for (size_t k = 0; k < sweep->count; k++) {
        panels[k] = (MapPanel){sweep->implementations[k].name, &empty};
    }
    map.panels = panels;
    map.count = sweep->count;
    map_check_height(&map, figure);
    grid_free(&empty);

    const GridSize cells = resolution_for(&points->x, &points->y, quantity).max_cells;
    Grid *const grids =
        quantity.unit == UNIT_NANOSECONDS
            ? time_grids_measure(points, sweep->implementations, sweep->count, cells)
            : error_grids_measure(sweep, &quantity, 1, cells);
    for (size_t k = 0; k < sweep->count; k++) {
        panels[k].grid = &grids[k];
    }
    map_draw(&map, figure);
    const uint64_t unplaced = grids[0].unplaced;
    free(panels);
    grids_free(grids, sweep->count);
    return unplaced;
}
