#include "harness/figures/chart.h"
#include "harness/figures/views.h"
#include "harness/figures/wording.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>

/* A grid gives a curve, a series for each of these findings, and its worst point. */
static const struct {
    CellStatus finding;
    SeriesStyle style;
} MARKS[] = {{STATUS_NEGATIVE, SERIES_NEGATIVE},
             {STATUS_NONFINITE, SERIES_NONFINITE},
             {STATUS_OUTSIDE, SERIES_OUTSIDE}};

enum { SERIES_A_GRID = COUNT_OF(MARKS) + 2, FEW_POINTS = 60 };

typedef struct {
    Series *series;
    size_t count;
    double *numbers; /* room for the x and y of every series */
    size_t cells;
    Axis scale;
} Cut;

static const Axis *axis_along(const Grid *grid) {
    return grid->x.nodes > 1 ? &grid->x : &grid->y;
}

/* A curve may leave the scale, but a mark or an error of 0 is drawn at its end. */
static double within(const Axis *scale, double value) {
    return fmin(fmax(value, scale->lo), scale->hi);
}

/* NaN is marked along the top, and what is outside the domain along the bottom. */
static double height_of(const Cut *cut, const Grid *grid, size_t i, bool is_curve) {
    const CellStatus finding = grid->findings[i];
    if (finding == STATUS_VALUE || finding == STATUS_NEGATIVE) {
        return is_curve && grid->values[i] > 0 ? grid->values[i]
                                               : within(&cut->scale, grid->values[i]);
    }
    if (is_curve) {
        return nan("");
    }
    return finding == STATUS_NONFINITE ? cut->scale.hi : cut->scale.lo;
}

static double *room_for_next(const Cut *cut) {
    return cut->numbers + 2 * cut->cells * cut->count;
}

/* The cells with this finding; STATUS_VALUE gives the curve, through every cell with a point. */
static Series series_of(const Cut *cut, const Grid *grid, CellStatus finding) {
    double *const x = room_for_next(cut);
    double *const y = x + cut->cells;
    const bool is_curve = finding == STATUS_VALUE;
    size_t count = 0;
    for (size_t i = 0; i < cut->cells; i++) {
        if (is_curve ? grid->findings[i] != STATUS_EMPTY : grid->findings[i] == finding) {
            x[count] = axis_node(axis_along(grid), i);
            y[count++] = height_of(cut, grid, i, is_curve);
        }
    }
    return (Series){.name = cell_status_name(finding), .count = count, .x = x, .y = y};
}

static void add_grid(Cut *cut, const Grid *grid, const char *name) {
    Series curve = series_of(cut, grid, STATUS_VALUE);
    curve.name = name;
    curve.style = curve.count <= FEW_POINTS ? SERIES_LINE_AND_POINTS : SERIES_LINE;
    cut->series[cut->count++] = curve;
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        Series marks = series_of(cut, grid, MARKS[i].finding);
        marks.style = MARKS[i].style;
        if (marks.count > 0) {
            cut->series[cut->count++] = marks;
        }
    }
    if (grid->worst.found) {
        double *const spot = room_for_next(cut);
        spot[0] = axis_along(grid) == &grid->x ? creal(grid->worst.z) : cimag(grid->worst.z);
        spot[1] = within(&cut->scale, grid->worst.value);
        cut->series[cut->count++] = (Series){"worst point", SERIES_WORST, 1, spot, spot + 1, NULL};
    }
}

void view_cut(const Map *map, const Figure *figure) {
    const Grid *const first = map->panels[0].grid;
    const Axis *const along = axis_along(first);
    const bool along_x = along == &first->x;
    Cut cut = {.series = allocate(map->count * SERIES_A_GRID, sizeof(Series)),
               .numbers = allocate(map->count * SERIES_A_GRID, 2 * along->nodes * sizeof(double)),
               .cells = along->nodes,
               .scale = scale_of_map(map).ruler.axis};
    for (size_t k = 0; k < map->count; k++) {
        add_grid(&cut, map->panels[k].grid, map->panels[k].title);
    }
    char *const fixed = text_format("%s = %s", along_x ? "y" : "x",
                                    wording_of_exact(along_x ? first->y.lo : first->x.lo).text);
    const ChartPanel panel = {fixed,
                              {wording_of_scale(map), AXIS_LOG, cut.scale.lo, cut.scale.hi},
                              cut.series,
                              cut.count};
    chart_draw(
        &(Chart){.title = map->title,
                 .x = {along_x ? wording_of_x(first) : "y", along->scale, along->lo, along->hi},
                 .panels = &panel,
                 .count = 1},
        figure);
    free(fixed);
    free(cut.numbers);
    free(cut.series);
}
