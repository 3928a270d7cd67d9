#include "harness/points/point_set.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/points/window.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/random.h"
#include "harness/support/text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* A grid's data is the nodes of its logarithmic axes, x first, since they are slow to compute. */
static uint64_t stored_nodes(const Axis *axis) {
    return axis->scale == AXIS_LOG ? axis->nodes : 0;
}

static double grid_node(const Axis *axis, const double *stored, uint64_t i) {
    return axis->scale == AXIS_LOG ? stored[i] : axis_node(axis, i);
}

static void fill_grid(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    const double *const x_nodes = set->data;
    const double *const y_nodes = x_nodes + stored_nodes(&set->x);
    uint64_t column = first % set->x.nodes;
    for (uint64_t row = first / set->x.nodes; count > 0; row++, column = 0) {
        const double y = grid_node(&set->y, y_nodes, row);
        for (; column < set->x.nodes && count > 0; column++, count--) {
            *z++ = complex_of(grid_node(&set->x, x_nodes, column), y);
        }
    }
}

static char *window_options(Axis x, Axis y) {
    return text_format("--x %s --y %s", axis_text(&x).text, axis_text(&y).text);
}

bool point_set_grid(PointSet *set, const Axis *x, const Axis *y, Problem *problem) {
    if (x->nodes * y->nodes > POINT_SET_MAX_COUNT) {
        return problem_set(problem, "the grid has %s points, which is over the limit of %s",
                           number_grouped(x->nodes * y->nodes).text,
                           number_grouped(POINT_SET_MAX_COUNT).text);
    }
    double *const nodes = allocate(stored_nodes(x) + stored_nodes(y), sizeof *nodes);
    for (uint64_t i = 0; i < stored_nodes(x); i++) {
        nodes[i] = axis_node(x, i);
    }
    for (uint64_t i = 0; i < stored_nodes(y); i++) {
        nodes[stored_nodes(x) + i] = axis_node(y, i);
    }
    *set = (PointSet){.options = window_options(*x, *y),
                      .layout = POINTS_GRID,
                      .count = x->nodes * y->nodes,
                      .x = *x,
                      .y = *y,
                      .fill = fill_grid,
                      .data = nodes};
    return true;
}

typedef struct {
    size_t count;
    struct {
        RandomRange x, y;
        bool any_sign_of_x, any_sign_of_y;
    } members[];
} RandomRectangles;

static void fill_random(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    const RandomRectangles *const rectangles = set->data;
    size_t k = first % rectangles->count;
    for (size_t i = 0; i < count; i++, k = k + 1 < rectangles->count ? k + 1 : 0) {
        Random random = random_for_point(set->seed, first + i);
        double x = random_in(&random, &rectangles->members[k].x);
        double y = random_in(&random, &rectangles->members[k].y);
        x *= rectangles->members[k].any_sign_of_x ? random_sign(&random) : 1;
        y *= rectangles->members[k].any_sign_of_y ? random_sign(&random) : 1;
        z[i] = complex_of(x, y);
    }
}

void point_set_in_rectangles(PointSet *set, const Axis *x, const Axis *y,
                             const SetRectangle *rectangles, size_t rectangle_count) {
    RandomRectangles *const ready =
        allocate(1, sizeof *ready + rectangle_count * sizeof ready->members[0]);
    ready->count = rectangle_count;
    for (size_t i = 0; i < rectangle_count; i++) {
        const SetRectangle *const given = &rectangles[i];
        ready->members[i].x = random_range(given->x.scale, given->x.lo, given->x.hi);
        ready->members[i].y = random_range(given->y.scale, given->y.lo, given->y.hi);
        ready->members[i].any_sign_of_x = given->any_sign_of_x;
        ready->members[i].any_sign_of_y = given->any_sign_of_y;
    }
    *set = (PointSet){.options = window_options(*x, *y),
                      .layout = POINTS_RANDOM,
                      .count = NAMED_SET_SAMPLES,
                      .seed = POINT_SET_DEFAULT_SEED,
                      .x = *x,
                      .y = *y,
                      .fill = fill_random,
                      .data = ready};
}

void point_set_random(PointSet *set, const Axis *x, const Axis *y, uint64_t count) {
    point_set_in_rectangles(set, x, y, &(SetRectangle){.x = *x, .y = *y}, 1);
    set->count = count;
}

static void fill_list(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    memcpy(z, (const double complex *)set->data + first, count * sizeof *z);
}

void point_set_list(PointSet *set, const double complex *z, size_t count) {
    Window window = {0};
    for (size_t i = 0; i < count; i++) {
        window_include(&window, z[i]);
    }
    *set = (PointSet){.options = text_copy("a list of points"),
                      .layout = POINTS_LIST,
                      .count = count,
                      .x = window_axis(&window.x),
                      .y = window_axis(&window.y),
                      .fill = fill_list,
                      .data = memcpy(allocate(count, sizeof *z), z, count * sizeof *z)};
}

typedef struct {
    const PointSet *whole;
    uint64_t stride;
} Thinning;

static void fill_thinned(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    const Thinning *const thinning = set->data;
    if (thinning->stride == 1) {
        point_set_fill(thinning->whole, first, count, z);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        point_set_fill(thinning->whole, (first + i) * thinning->stride, 1, &z[i]);
    }
}

PointSet point_set_thinned(const PointSet *whole, uint64_t most) {
    Thinning *const thinning = allocate(1, sizeof *thinning);
    *thinning = (Thinning){whole, (whole->count + most - 1) / most};
    PointSet set = *whole;
    set.options = text_copy(whole->options);
    set.layout = thinning->stride == 1 ? whole->layout : POINTS_LIST;
    set.count = (whole->count + thinning->stride - 1) / thinning->stride;
    set.is_exhaustive = whole->is_exhaustive && thinning->stride == 1;
    set.fill = fill_thinned;
    set.data = thinning;
    set.stored_rows = NULL;
    return set;
}

void point_set_fill(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    set->fill(set, first, count, z);
    const Precision *const precision = point_set_function(set)->precision;
    const bool takes_y = point_set_function(set)->function->takes_y;
    for (size_t i = 0; i < count && !(takes_y && precision == &double_precision); i++) {
        z[i] = complex_of(precision_round(precision, creal(z[i])),
                          takes_y ? precision_round(precision, cimag(z[i])) : 0);
    }
}

char *point_set_describe(const PointSet *set) {
    if (set->layout != POINTS_RANDOM) {
        return text_copy(set->options);
    }
    return text_format("%s --samples %" PRIu64 " --seed %" PRIu64, set->options, set->count,
                       set->seed);
}

void point_set_free(PointSet *set) {
    free(set->options);
    free(set->data);
    if (set->stored_rows != NULL) {
        fclose(set->stored_rows);
    }
    *set = (PointSet){0};
}

PointSet points_named(const char *name) {
    PointSet points;
    Problem problem;
    require(point_set_named(&points, &default_function, name, &problem), &problem);
    return points;
}

PointSet points_on_grid(Axis x, Axis y) {
    PointSet points;
    Problem problem;
    require(point_set_grid(&points, &x, &y, &problem), &problem);
    return points;
}

PointSet points_at_random(Axis x, Axis y, uint64_t count) {
    PointSet points;
    point_set_random(&points, &x, &y, count);
    return points;
}
