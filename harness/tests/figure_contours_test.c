#include "harness/figures/contours.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

enum { SIDE = 21, CELLS = SIDE * SIDE };

static double values[CELLS];
static unsigned char statuses[CELLS];

/* 10^-r, where r is the distance from the middle cell. */
static Grid cone(void) {
    for (int i = 0; i < CELLS; i++) {
        const int row = i / SIDE;
        values[i] = pow(10, -hypot(i % SIDE - 10, row - 10));
    }
    memset(statuses, STATUS_VALUE, sizeof statuses);
    return (Grid){.x.nodes = SIDE, .y.nodes = SIDE, .values = values, .statuses = statuses};
}

/* Returns the number of lines, and of those that end where they began. */
static int expect_circle(const Grid *grid, double radius, int *loops) {
    GArray *const line = contour_trace(grid, pow(10, -radius));
    const float *const pairs = (const void *)line->data;
    int lines = 0;
    *loops = 0;
    for (size_t i = 0, start = 0; i < line->len; i += 2) {
        if (isnan(pairs[i])) {
            lines++;
            *loops += pairs[start] == pairs[i - 2] && pairs[start + 1] == pairs[i - 1];
            start = i + 2;
        } else {
            cr_expect_float_eq(hypot((double)pairs[i] - 10, (double)pairs[i + 1] - 10), radius,
                               0.03);
        }
    }
    g_array_unref(line);
    return lines;
}

Test(figure_contours, those_of_a_cone_are_circles) {
    const Grid grid = cone();
    int loops = 0;
    cr_expect_eq(expect_circle(&grid, 6.5, &loops), 1);
    cr_expect_eq(loops, 1);
    cr_expect_eq(expect_circle(&grid, 12.5, &loops), 4, "an arc in each corner");
    cr_expect_eq(loops, 0);
    cr_expect_eq(expect_circle(&grid, 15, &loops), 0);
}

Test(figure_contours, a_line_stops_at_cells_without_a_value) {
    const Grid grid = cone();
    memset(statuses + (size_t)10 * SIDE, STATUS_OUTSIDE, SIDE);
    int loops = 0;
    cr_expect_eq(expect_circle(&grid, 6.5, &loops), 2);
    cr_expect_eq(loops, 0);
}
