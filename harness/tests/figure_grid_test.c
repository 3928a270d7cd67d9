#include "harness/errors/summary.h"
#include "harness/figures/measured_grids.h"
#include "harness/implementations/implementation_list.h"

#include "algorithms/libfaddeyeva/complex_of.h"

#include <criterion/criterion.h>
#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

static PointSet grid_of(Axis x, Axis y) {
    PointSet points;
    Problem problem;
    cr_assert(point_set_grid(&points, &x, &y, &problem));
    return points;
}

Test(figure_grid, scattered_points_go_to_the_nearest_cell) {
    PointSet points;
    point_set_random(&points, &(Axis){AXIS_LINEAR, 0, 10, 0}, &(Axis){AXIS_LOG, 1e-20, 1, 0},
                     10000);
    Grid grid = grid_for_points(&points, (GridSize){11, 21}, (Quantity){0});
    size_t cell = 0;
    cr_expect(grid_place(&grid, &points, 0, complex_of(6.3, 2e-15), &cell));
    cr_expect_eq(cell, 5 * 11 + 6);
    cr_expect(grid_place(&grid, &points, 0, complex_of(10, 1), &cell));
    cr_expect_eq(cell, 21 * 11 - 1);
    cr_expect_not(grid_place(&grid, &points, 0, complex_of(11, 1), &cell));
    cr_expect_not(grid_place(&grid, &points, 0, complex_of(5, -1e-3), &cell));
    cr_expect_not(grid_place(&grid, &points, 0, complex_of(5, 0), &cell));
    cr_expect_not(grid_place(&grid, &points, 0, complex_of(nan(""), 1), &cell));
    cr_expect_eq(grid.unplaced, 4);
    grid_free(&grid);
    point_set_free(&points);
}

Test(figure_grid, reducing_loses_no_lone_cell) {
    PointSet points = grid_of((Axis){AXIS_LINEAR, 0, 1, 23}, (Axis){AXIS_LINEAR, 0, 1, 17});
    for (size_t planted = 0; planted < points.count; planted++) {
        Grid grid = grid_for_points(&points, (GridSize){23, 17}, (Quantity){0});
        for (size_t i = 0; i < points.count; i++) {
            grid_add(&grid, i, i == planted ? STATUS_NEGATIVE : STATUS_VALUE,
                     &(PointValue){true, i == planted ? 3 : 1e-16, 0, i});
        }
        Grid reduced = grid_reduced(&grid, (GridSize){6, 4});
        const size_t row = planted / 23;
        const size_t cell =
            (size_t)(6 * round((double)row * 3 / 16) + round((double)(planted % 23) * 5 / 22));
        cr_assert_eq(reduced.values[cell], 3);
        cr_assert_eq(reduced.statuses[cell], STATUS_NEGATIVE);
        grid_free(&reduced);
        grid_free(&grid);
    }
    point_set_free(&points);
}

Test(figure_grid, error_grids_agree_with_accuracy_for_any_threads) {
    PointSet points = grid_of((Axis){AXIS_LINEAR, 0, 10, 101}, (Axis){AXIS_LOG, 1e-20, 1, 41});
    ImplementationList list = {0};
    implementation_list_include(&list, "alg680");
    implementation_list_include(&list, "hui");
    const Sweep sweep = {.points = &points, .implementations = list.members, .count = list.count};
    const Quantity quantities[] = {{MEASURE_RE, UNIT_RELATIVE}, {MEASURE_IM, UNIT_ULP}};
    omp_set_num_threads(1);
    Grid *const alone = error_grids_measure(&sweep, quantities, 2, (GridSize){30, 20});
    omp_set_num_threads(3);
    Grid *const shared = error_grids_measure(&sweep, quantities, 2, (GridSize){30, 20});
    Summary *const summaries = summary_of_sweep(&sweep);
    for (size_t i = 0; i < 4; i++) {
        const MeasureTally *const tallies = summaries[i / 2].tally.measures;
        const Worst *const worst = i % 2 == 0 ? &tallies[MEASURE_RE].rel : &tallies[MEASURE_IM].ulp;
        cr_expect_eq(shared[i].worst.value, worst->error);
        cr_expect_eq(shared[i].worst.number, worst->number);
        cr_assert_eq(grid_cells(&shared[i]), 600);
        cr_expect_arr_eq(shared[i].values, alone[i].values, 600 * sizeof(double));
        cr_expect_arr_eq(shared[i].statuses, alone[i].statuses, 600);
    }
    /* Hui's V is negative at (4, 1e-5). That is marked on the map of V, but not on that of L. */
    cr_expect_not_null(memchr(shared[2].statuses, STATUS_NEGATIVE, 600));
    cr_expect_null(memchr(shared[3].statuses, STATUS_NEGATIVE, 600));
    free(summaries);
    grids_free(alone, 4);
    grids_free(shared, 4);
    implementation_list_close(&list);
    point_set_free(&points);
}
