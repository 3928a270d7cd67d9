#include "harness/figures/measured_map.h"

#include "harness/figures/measured_grids.h"
#include "harness/implementations/label_markup.h"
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

static void check_window(const PointSet *points, const Map *map) {
    const FunctionSpec *const spec = point_set_function(points);
    if (map->view == MAP_SURFACE && !spec->function->takes_y) {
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
    if (fixed == 1 && map->view == MAP_SURFACE) {
        fail("a surface needs a range of both x and y; leave out --view to draw a cut");
    }
    if (map->contour_count > 0 && (fixed == 1 || map->view == MAP_SURFACE)) {
        fail("--contours is for a flat map, with a range of both x and y");
    }
    if (fixed == 1 && map->columns > 1) {
        fail("a cut has one column, with a curve for each implementation; leave out --columns");
    }
}

uint64_t map_measure_and_draw(const Sweep *sweep, const Quantity *quantities, Map map,
                              const Figure *figure) {
    const PointSet *const points = sweep->points;
    check_window(points, &map);
    figure_check(figure);
    map.count = sweep->count * map.parts;
    Grid *const empty = allocate(map.count, sizeof *empty);
    MapPanel *const panels = allocate(map.count, sizeof *panels);
    char **const titles = allocate(map.count, sizeof *titles);
    for (size_t k = 0; k < map.count; k++) {
        empty[k] = grid_for_points(points, (GridSize){2, 2}, quantities[k % map.parts]);
        titles[k] = label_of_implementation(&sweep->implementations[k / map.parts]);
        panels[k] = (MapPanel){titles[k], &empty[k]};
    }
    map.panels = panels;
    map_check_height(&map, figure);
    grids_free(empty, map.count);

    const GridSize cells = resolution_for(&points->x, &points->y, quantities[0]).max_cells;
    Grid *const grids =
        quantities[0].unit == UNIT_NANOSECONDS
            ? time_grids_measure(points, sweep->implementations, sweep->count, cells)
            : error_grids_measure(sweep, quantities, map.parts, cells);
    for (size_t k = 0; k < map.count; k++) {
        panels[k].grid = &grids[k];
    }
    map_draw(&map, figure);
    const uint64_t unplaced = grids[0].unplaced;
    for (size_t k = 0; k < map.count; k++) {
        free(titles[k]);
    }
    free(titles);
    free(panels);
    grids_free(grids, map.count);
    return unplaced;
}
