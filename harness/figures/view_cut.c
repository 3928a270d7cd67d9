#include "harness/figures/chart.h"
#include "harness/figures/map_labels.h"
#include "harness/figures/views.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>

/* Each grid gives a curve, a series of marks for each of these statuses, and its worst point. */
static const struct {
    CellStatus status;
    SeriesStyle style;
} MARKS[] = {{STATUS_NEGATIVE, SERIES_NEGATIVE},
             {STATUS_NONFINITE, SERIES_NONFINITE},
             {STATUS_OUTSIDE, SERIES_OUTSIDE}};

enum { SERIES_PER_GRID = COUNT_OF(MARKS) + 2, FEW_POINTS = 60 };

typedef struct {
    Series *series;
    size_t count;
    double *numbers; /* room for the x and y of every series */
    size_t cells;
    Axis scale;
} CutSeries;

static const Axis *axis_along(const Grid *grid) {
    return grid->x.nodes > 1 ? &grid->x : &grid->y;
}

/* A curve may run off the scale, but a mark or an error of 0 is moved to the nearer end. */
static double clamped(const Axis *scale, double value) {
    return fmin(fmax(value, scale->lo), scale->hi);
}

/* NaN is marked along the top, and what is outside the domain along the bottom. */
static double height_of(const CutSeries *cut, const Grid *grid, size_t i, bool is_curve) {
    const CellStatus status = grid->statuses[i];
    if (status_has_value(status)) {
        return is_curve && grid->values[i] > 0 ? grid->values[i]
                                               : clamped(&cut->scale, grid->values[i]);
    }
    if (is_curve) {
        return nan("");
    }
    return status == STATUS_NONFINITE ? cut->scale.hi : cut->scale.lo;
}

static double *next_coordinates(const CutSeries *cut) {
    return cut->numbers + 2 * cut->cells * cut->count;
}

/* The cells with this status. STATUS_VALUE gives the curve, through every cell that has a point. */
static Series series_of(const CutSeries *cut, const Grid *grid, CellStatus status) {
    double *const x = next_coordinates(cut);
    double *const y = x + cut->cells;
    const bool is_curve = status == STATUS_VALUE;
    size_t count = 0;
    for (size_t i = 0; i < cut->cells; i++) {
        if (is_curve ? grid->statuses[i] != STATUS_EMPTY : grid->statuses[i] == status) {
            x[count] = axis_node(axis_along(grid), i);
            y[count++] = height_of(cut, grid, i, is_curve);
        }
    }
    return (Series){.name = cell_status_name(grid, status), .count = count, .x = x, .y = y};
}

static void add_panel(CutSeries *cut, const Map *map, const MapPanel *panel) {
    const Grid *const grid = panel->grid;
    Series curve = series_of(cut, grid, STATUS_VALUE);
    curve.name = panel->title;
    curve.style = curve.count <= FEW_POINTS ? SERIES_LINE_AND_POINTS : SERIES_LINE;
    cut->series[cut->count++] = curve;
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        Series marks = series_of(cut, grid, MARKS[i].status);
        marks.style = MARKS[i].style;
        if (marks.count > 0) {
            cut->series[cut->count++] = marks;
        }
    }
    if (grid->worst.found && !map->hides_worst) {
        double *const xy = next_coordinates(cut);
        xy[0] = axis_along(grid) == &grid->x ? creal(grid->worst.z) : cimag(grid->worst.z);
        xy[0] = grid->folded && axis_along(grid) == &grid->x ? copysign(xy[0], grid->x.lo) : xy[0];
        xy[1] = clamped(&cut->scale, grid->worst.value);
        cut->series[cut->count++] =
            (Series){map_worst_name(map), SERIES_WORST, 1, xy, xy + 1, NULL};
    }
}

void view_cut(const Map *map, const Figure *figure) {
    const Grid *const first = map->panels[0].grid;
    const Axis *const along = axis_along(first);
    const bool along_x = along == &first->x;
    CutSeries cut = {.series = allocate(map->count * SERIES_PER_GRID, sizeof(Series)),
                     .numbers =
                         allocate(map->count * SERIES_PER_GRID, 2 * along->nodes * sizeof(double)),
                     .cells = along->nodes,
                     .scale = scale_of_map(map).plot_axis.axis};
    const ShortText fixed = short_text("%s = %s", along_x ? "y" : "x",
                                       number_shortest(along_x ? first->y.lo : first->x.lo).text);
    const bool takes_y = grid_function(first)->function->takes_y;
    /* Each part has a panel of the chart, with a curve for each implementation. */
    const size_t parts = map->parts > 1 ? map->parts : 1;
    ChartPanel panels[MEASURE_COUNT];
    ShortText titles[MEASURE_COUNT];
    for (size_t q = 0; q < parts; q++) {
        const size_t start = cut.count;
        for (size_t k = q; k < map->count; k += parts) {
            add_panel(&cut, map, &map->panels[k]);
        }
        Map part = *map;
        part.panels += q;
        part.count = parts > 1 ? 1 : map->count;
        titles[q] = short_text("%s%s", map_panel_letter(map, q).text, takes_y ? fixed.text : "");
        panels[q] = (ChartPanel){titles[q].text,
                                 {map_scale_label(&part), AXIS_LOG, cut.scale.lo, cut.scale.hi},
                                 cut.series + start,
                                 cut.count - start};
    }
    chart_draw(
        &(Chart){.title = map->title,
                 .x = {along_x ? map_x_label(first) : "y", along->scale, along->lo, along->hi},
                 .panels = panels,
                 .count = parts},
        figure);
    free(cut.numbers);
    free(cut.series);
}
