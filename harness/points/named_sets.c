#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/points/point_file.h"
#include "harness/points/point_set.h"
#include "harness/points/random.h"
#include "harness/support/asset.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void make_grid(PointSet *set, Axis x, Axis y) {
    Problem problem;
    require(point_set_grid(set, &x, &y, &problem), &problem);
}

static void make_paper(PointSet *set) {
    make_grid(set, (Axis){AXIS_LINEAR, -200, 200, 40001}, (Axis){AXIS_LOG, 1e-20, 1e4, 71});
}

static void make_line(PointSet *set) {
    make_grid(set, (Axis){AXIS_LINEAR, -25, 25, 10001}, (Axis){AXIS_LINEAR, 0.5, 0.5, 1});
}

static void make_core(PointSet *set) {
    const Axis side = {AXIS_LINEAR, 0, 8, 0};
    point_set_random(set, &side, &side, NAMED_SET_SAMPLES);
}

static void make_axis(PointSet *set) {
    point_set_random(set, &(Axis){AXIS_LINEAR, 0, 30, 0}, &(Axis){AXIS_LOG, 1e-300, 1, 0},
                     NAMED_SET_SAMPLES);
    RandomRectangle *const rectangles = set->data;
    rectangles[1].x = rectangles[3].x = random_range(AXIS_LINEAR, 0, 10);
    rectangles[1].y = rectangles[3].y = random_range(AXIS_LOG, 1e-20, 1);
}

static void make_small_x(PointSet *set) {
    point_set_random(set, &(Axis){AXIS_LOG, 1e-300, 1, 0}, &(Axis){AXIS_LINEAR, 0, 10, 0},
                     NAMED_SET_SAMPLES);
    RandomRectangle *const rectangles = set->data;
    rectangles[1].x = rectangles[3].x = random_range(AXIS_LOG, 1e-10, 1);
    rectangles[2].y = rectangles[3].y = random_range(AXIS_LOG, 1e-10, 10);
}

static void fill_wide(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    for (size_t i = 0; i < count; i++) {
        Random random = random_for_point(set->seed, first + i);
        const double sign = random_sign(&random);
        const double x = sign * random_magnitude(&random);
        z[i] = complex_of(x, random_magnitude(&random));
    }
}

static void make_wide(PointSet *set) {
    const Axis every_size = {AXIS_LOG, DBL_TRUE_MIN, DBL_MAX, 0};
    point_set_random(set, &every_size, &every_size, NAMED_SET_SAMPLES);
    set->fill = fill_wide;
}

static void make_special(PointSet *set) {
    /* At 27, exp(-x^2) is subnormal and exp(y^2) overflows. */
    static const double sizes[] = {0, DBL_TRUE_MIN, DBL_MIN, 1, 27, DBL_MAX, HUGE_VAL};
    enum { VALUES = 2 * COUNT_OF(sizes) + 1 };
    double values[VALUES];
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        values[2 * i] = sizes[i];
        values[2 * i + 1] = -sizes[i];
    }
    values[VALUES - 1] = nan("");
    double complex z[VALUES * VALUES];
    for (size_t i = 0; i < COUNT_OF(z); i++) {
        z[i] = complex_of(values[i % VALUES], values[i / VALUES]);
    }
    point_set_list(set, z, COUNT_OF(z));
}

static void make_from_asset(PointSet *set, const char *path) {
    FILE *const in = asset_open(path);
    ValueFileFacts facts;
    Problem problem;
    require(point_file_read(set, in, path, COLUMNS_POINTS, &facts, &problem), &problem);
    fclose(in);
}

static void make_table2(PointSet *set) {
    make_from_asset(set, "report/paper/table2.csv");
}

static void make_hard(PointSet *set) {
    make_from_asset(set, "points/data/hard.txt");
}

const NamedSet named_sets[] = {
    {"paper", "the paper's grid: x = lin:-200:200:40001, y = log:1e-20:1e4:71", make_paper},
    {"table2", "the points of the paper's Table 2", make_table2},
    {"core", "random in [0, 8] x [0, 8], where every method works hardest", make_core},
    {"line", "one spectral line: x = lin:-25:25:10001, y = 0.5", make_line},
    {"axis", "random near the real axis: x up to 30, y down to 1e-300", make_axis},
    {"small-x", "random near the imaginary axis: x down to 1e-300, y up to 10", make_small_x},
    {"wide", "y >= 0, uniform over the bit patterns of finite doubles", make_wide},
    {"lower", "y < 0, up to and past overflow, and near the zeros of w", lower_set_make},
    {"special", "signed zeros, subnormals, the largest doubles, infinities, NaN", make_special},
    {"hard", "every input known to hurt some method", make_hard},
    {0},
};

bool point_set_named(PointSet *set, const char *name, Problem *problem) {
    NameList choices = {0};
    for (const NamedSet *named = named_sets; named->name != NULL; named++) {
        if (strcmp(named->name, name) == 0) {
            named->make(set);
            free(set->options);
            set->options = text_format("--set %s", name);
            return true;
        }
        name_list_add(&choices, named->name);
    }
    return problem_set(problem, "unknown point set '%.200s'; choose from %s", name, choices.text);
}
