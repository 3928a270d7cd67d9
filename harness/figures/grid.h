/* A window of the plane cut into cells, each of which keeps the worst of the points in it. */
#ifndef FIGURES_GRID_H
#define FIGURES_GRID_H

#include "harness/errors/measure.h"
#include "harness/points/point_set.h"

typedef enum { UNIT_RELATIVE, UNIT_ULP, UNIT_NANOSECONDS } Unit;

/* A relative error of up to this many times the precision's epsilon is near the rounding error. */
enum { NEAR_ROUNDING = 100 };

typedef struct {
    Measure measure; /* ignored if the unit is nanoseconds */
    Unit unit;
} Quantity;

/* In order of priority: a cell whose points differ takes the status that is listed last. */
typedef enum {
    STATUS_EMPTY,
    STATUS_OUTSIDE, /* outside the method's domain, or --domain */
    STATUS_VALUE,
    STATUS_NEGATIVE, /* re < 0, where the function never is; only in a map of re */
    STATUS_NONFINITE,
    STATUS_COUNT
} CellStatus;

typedef struct {
    size_t columns, rows;
} GridSize;

typedef struct {
    bool found;
    double value;
    double complex z;
    uint64_t number; /* the point's index in its set; of equal values, the lowest index is worst */
} PointValue;

typedef struct {
    const FunctionSpec *function; /* that of its points; NULL for default_function */
    Quantity quantity;
    Axis x, y;      /* lo and hi are the centres of the end cells, and `nodes` counts cells */
    double *values; /* the largest in each cell, x varying fastest */
    unsigned char *statuses; /* the CellStatus of each cell */
    PointValue worst;        /* the largest value of all */
    uint64_t unplaced;       /* points that lie outside the window, or are not finite */
    bool folded; /* the x axis is logarithmic, and points of both signs are shown by |x| */
} Grid;

/* Empty cells over the set's window, at most `max_size` of them. A small set gets fewer, so that
 * few cells are left without a point. */
Grid grid_for_points(const PointSet *points, GridSize max_size, Quantity quantity);

static inline const FunctionSpec *grid_function(const Grid *grid) {
    return grid->function != NULL ? grid->function : &default_function;
}

static inline size_t grid_cells(const Grid *grid) {
    return (size_t)(grid->x.nodes * grid->y.nodes);
}

static inline bool status_has_value(CellStatus status) {
    return status == STATUS_VALUE || status == STATUS_NEGATIVE;
}

static inline bool grid_is_cut(const Grid *grid) {
    return grid->x.nodes == 1 || grid->y.nodes == 1;
}

/* Finds the cell of z, which is point `number` of the set. If z is outside the window, counts it in
 * `unplaced` and returns false. */
bool grid_place(Grid *grid, const PointSet *points, uint64_t number, double complex z,
                size_t *cell);

/* Adds a point to a cell; `point->found` says whether the point has a value. The order in which
 * points are added makes no difference. */
void grid_add(Grid *grid, size_t cell, CellStatus status, const PointValue *point);

/* A copy with at most `max_size` cells. Cells that are merged keep their largest value and their
 * worst status, so that no bad cell is lost. */
Grid grid_reduced(const Grid *grid, GridSize max_size);

/* The cells, to be painted, within a border that is `border.columns` cells wide at the sides and
 * `border.rows` high at the top and bottom. The border repeats the cells of the edge, and spreads a
 * bad one along the edge, so that it becomes about square. Of the axes, only `nodes` has a meaning.
 */
Grid grid_with_border(const Grid *grid, GridSize border);

void grid_free(Grid *grid);

/* Frees an array of grids, and the array. */
void grids_free(Grid *grids, size_t count);

#endif
