#include "harness/figures/grid.h"

#include "harness/figures/axis_ticks.h"
#include "harness/support/memory.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

/* For scattered points, a cell is sized to hold 6 on average, so that few cells are empty. There
 * are at least 40 cells each way, so that the positions of a few points can still be read. */
enum { POINTS_PER_CELL = 6, MIN_CELLS_ACROSS = 40 };

static Grid empty_grid(const FunctionSpec *function, Quantity quantity, Axis x, Axis y) {
    Grid grid = {.function = function, .quantity = quantity, .x = x, .y = y};
    grid.values = allocate(grid_cells(&grid), sizeof *grid.values);
    grid.statuses = allocate(grid_cells(&grid), sizeof *grid.statuses);
    return grid;
}

Grid grid_for_points(const PointSet *points, GridSize max_size, Quantity quantity) {
    Axis x = points->x;
    Axis y = points->y;
    if (points->layout != POINTS_GRID) {
        const double cells = (double)points->count / POINTS_PER_CELL;
        const double aspect = (double)max_size.columns / (double)max_size.rows;
        const bool is_cut = x.lo == x.hi || y.lo == y.hi;
        x.nodes =
            is_cut ? max_size.columns : (uint64_t)fmax(sqrt(cells * aspect), MIN_CELLS_ACROSS);
        y.nodes = is_cut ? max_size.rows : (uint64_t)fmax(sqrt(cells / aspect), MIN_CELLS_ACROSS);
    }
    x.nodes = x.lo == x.hi ? 1 : MIN(x.nodes, max_size.columns);
    y.nodes = y.lo == y.hi ? 1 : MIN(y.nodes, max_size.rows);
    return empty_grid(points->function, quantity, x, y);
}

/* The cell nearest to node i, where `nodes` nodes and `cells` cell centres are evenly spaced
 * between the same two ends. */
static uint64_t nearest_cell(uint64_t i, uint64_t nodes, uint64_t cells) {
    return nodes < 2 ? 0 : (2 * i * (cells - 1) + nodes - 1) / (2 * (nodes - 1));
}

static bool find_cell(const Axis *axis, double value, uint64_t *cell) {
    const double nearest = round(axis_fraction(axis, value) * (double)(axis->nodes - 1));
    const bool inside = isfinite(value) && nearest >= 0 && nearest < (double)axis->nodes;
    *cell = inside ? (uint64_t)nearest : 0;
    return inside;
}

static bool has_other_sign(const Axis *axis, double value) {
    return axis->scale == AXIS_LOG && (value < 0) != (axis->lo < 0);
}

bool grid_place(Grid *grid, const PointSet *points, uint64_t number, double complex z,
                size_t *cell) {
    uint64_t column = 0;
    uint64_t row = 0;
    if (points->layout == POINTS_GRID) {
        column = nearest_cell(number % points->x.nodes, points->x.nodes, grid->x.nodes);
        row = nearest_cell(number / points->x.nodes, points->y.nodes, grid->y.nodes);
    } else if (find_cell(&grid->x, creal(z), &column) && find_cell(&grid->y, cimag(z), &row) &&
               !has_other_sign(&grid->y, cimag(z))) {
        grid->folded |= has_other_sign(&grid->x, creal(z));
    } else {
        grid->unplaced++;
        return false;
    }
    *cell = (size_t)(row * grid->x.nodes + column);
    return true;
}

static void keep_worse(Grid *grid, size_t cell, unsigned char status, double value) {
    if (status > grid->statuses[cell]) {
        grid->statuses[cell] = status;
    }
    if (value > grid->values[cell]) {
        grid->values[cell] = value;
    }
}

void grid_add(Grid *grid, size_t cell, CellStatus status, const PointValue *point) {
    keep_worse(grid, cell, (unsigned char)status, point->found ? point->value : 0);
    const PointValue *const worst = &grid->worst;
    if (point->found && (!worst->found || point->value > worst->value ||
                         (point->value == worst->value && point->number < worst->number))) {
        grid->worst = *point;
    }
}

Grid grid_reduced(const Grid *grid, GridSize max_size) {
    Axis x = grid->x;
    Axis y = grid->y;
    x.nodes = MIN(x.nodes, max_size.columns);
    y.nodes = MIN(y.nodes, max_size.rows);
    Grid reduced = empty_grid(grid->function, grid->quantity, x, y);
    reduced.worst = grid->worst;
    reduced.unplaced = grid->unplaced;
    reduced.folded = grid->folded;
    for (size_t i = 0; i < grid_cells(grid); i++) {
        const uint64_t column = nearest_cell(i % grid->x.nodes, grid->x.nodes, x.nodes);
        const uint64_t row = nearest_cell(i / grid->x.nodes, grid->y.nodes, y.nodes);
        keep_worse(&reduced, (size_t)(row * x.nodes + column), grid->statuses[i], grid->values[i]);
    }
    return reduced;
}

typedef struct {
    size_t first, last;
} CellRange;

/* The cells within `reach` of the one that lies nearest to place i of an axis with a border. */
static CellRange cells_near(size_t i, const Axis *axis, size_t border, size_t reach) {
    const size_t last = (size_t)axis->nodes - 1;
    const size_t nearest = MIN(MAX(i, border) - border, last);
    return (CellRange){MAX(nearest, reach) - reach, MIN(nearest + reach, last)};
}

Grid grid_with_border(const Grid *grid, GridSize border) {
    Grid result = empty_grid(grid->function, grid->quantity,
                             (Axis){.nodes = grid->x.nodes + 2 * border.columns},
                             (Axis){.nodes = grid->y.nodes + 2 * border.rows});
    for (size_t i = 0; i < grid_cells(&result); i++) {
        const size_t across = i % result.x.nodes;
        const size_t up = i / result.x.nodes;
        const bool at_side = across < border.columns || across >= border.columns + grid->x.nodes;
        const bool at_top_or_bottom = up < border.rows || up >= border.rows + grid->y.nodes;
        const CellRange columns =
            cells_near(across, &grid->x, border.columns,
                       at_top_or_bottom && !at_side ? (border.columns + 1) / 2 : 0);
        const CellRange rows = cells_near(up, &grid->y, border.rows,
                                          at_side && !at_top_or_bottom ? (border.rows + 1) / 2 : 0);
        for (size_t row = rows.first; row <= rows.last; row++) {
            for (size_t column = columns.first; column <= columns.last; column++) {
                const size_t from = row * grid->x.nodes + column;
                keep_worse(&result, i, grid->statuses[from], grid->values[from]);
            }
        }
    }
    return result;
}

void grid_free(Grid *grid) {
    free(grid->values);
    free(grid->statuses);
    *grid = (Grid){0};
}

void grids_free(Grid *grids, size_t count) {
    for (size_t i = 0; i < count; i++) {
        grid_free(&grids[i]);
    }
    free(grids);
}
