#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/points/point_file.h"
#include "harness/points/point_set.h"
#include "harness/support/asset.h"
#include "harness/support/memory.h"
#include "harness/support/random.h"
#include "harness/support/suggestion.h"
#include "harness/support/text.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A logarithmic axis, cut to the numbers that the precision has. */
static Axis within(const Precision *precision, Axis axis) {
    if (axis.scale == AXIS_LOG) {
        axis.lo =
            copysign(fmin(fmax(fabs(axis.lo), precision->least), precision->greatest), axis.lo);
        axis.hi =
            copysign(fmin(fmax(fabs(axis.hi), precision->least), precision->greatest), axis.hi);
    }
    return axis;
}

/* An axis of the set's window, for these parameters of the function. */
static Axis window_axis(const FunctionSpec *spec, const NamedSet *named, Axis axis) {
    if (named->unit != NULL) {
        const double unit = named->unit(spec->parameters);
        axis.lo = fmax(unit * axis.lo, -spec->precision->greatest);
        axis.hi = fmin(unit * axis.hi, spec->precision->greatest);
    }
    return within(spec->precision, axis);
}

static void make_special(PointSet *set, const FunctionSpec *spec, const NamedSet *named) {
    /* At 27, exp(-x^2) is a subnormal double and exp(y^2) overflows; 10 does that for floats. */
    const Precision *const precision = spec->precision;
    const double sizes[] = {0,
                            precision->least,
                            precision->least_normal,
                            1,
                            precision == &double_precision ? 27 : 10,
                            precision->greatest,
                            HUGE_VAL};
    enum { VALUES = 2 * COUNT_OF(sizes) + 1 };
    double values[VALUES];
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        values[2 * i] = sizes[i];
        values[2 * i + 1] = -sizes[i];
    }
    values[VALUES - 1] = nan("");
    double complex z[VALUES * VALUES];
    size_t count = 0;
    for (size_t i = 0; i < (spec->function->takes_y ? COUNT_OF(z) : VALUES); i++) {
        z[count] = complex_of(values[i % VALUES], values[i / VALUES]);
        count += !(named->omits_negative_y && cimag(z[count]) < 0);
    }
    point_set_list(set, z, count);
}

static void make_from_asset(PointSet *set, const char *path) {
    FILE *const in = asset_open(path);
    ValueFileFacts facts;
    Problem problem;
    require(point_file_read(set, in, path, COLUMNS_POINTS, &facts, &problem), &problem);
    fclose(in);
}

typedef struct {
    const NamedSet *named;
    max_align_t prepared[];
} DrawnSet;

static void fill_drawn(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    const DrawnSet *const drawn = set->data;
    for (size_t i = 0; i < count; i++) {
        Random random = random_for_point(set->seed, first + i);
        z[i] = drawn->named->draw(set->function, drawn->prepared, &random, first + i);
    }
}

static void make_drawn(PointSet *set, const FunctionSpec *spec, const NamedSet *named, Axis x,
                       Axis y) {
    DrawnSet *const drawn = allocate(1, sizeof *drawn + named->data_size);
    drawn->named = named;
    if (named->prepare != NULL) {
        named->prepare(spec, drawn->prepared);
    }
    *set = (PointSet){.layout = POINTS_RANDOM,
                      .count = NAMED_SET_SAMPLES,
                      .seed = POINT_SET_DEFAULT_SEED,
                      .x = x,
                      .y = y,
                      .fill = fill_drawn,
                      .data = drawn};
}

static void make_in_rectangles(PointSet *set, const Precision *precision, const NamedSet *named,
                               Axis x, Axis y) {
    SetRectangle *const rectangles = allocate(named->rectangle_count, sizeof *rectangles);
    for (size_t i = 0; i < named->rectangle_count; i++) {
        rectangles[i] = named->rectangles[i];
        rectangles[i].x = within(precision, rectangles[i].x);
        rectangles[i].y = within(precision, rectangles[i].y);
    }
    point_set_in_rectangles(set, &x, &y, rectangles, named->rectangle_count);
    free(rectangles);
}

static void make_named(PointSet *set, const FunctionSpec *spec, const NamedSet *named) {
    const Axis x = window_axis(spec, named, named->x);
    const Axis y = spec->function->takes_y ? window_axis(spec, named, named->y) : AXIS_OF_ZERO;
    if (named->is_special) {
        make_special(set, spec, named);
    } else if (named->asset != NULL) {
        make_from_asset(set, named->asset);
    } else if (named->draw != NULL) {
        make_drawn(set, spec, named, x, y);
    } else if (named->rectangles != NULL) {
        make_in_rectangles(set, spec->precision, named, x, y);
    } else {
        *set = x.nodes > 0 ? points_on_grid(x, y) : points_at_random(x, y, NAMED_SET_SAMPLES);
    }
}

/* Point number i has the bits of i. */
static void fill_every_float(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    (void)set;
    for (size_t i = 0; i < count; i++) {
        const uint32_t bits = (uint32_t)(first + i);
        float x = 0;
        memcpy(&x, &bits, sizeof x);
        z[i] = (double)x;
    }
}

static bool make_every_float(PointSet *set, const FunctionSpec *spec, Problem *problem) {
    if (spec->function->takes_y) {
        return problem_set(problem,
                           "--set " EVERY_FLOAT " is for a function of x alone, and %s takes y too",
                           spec->function->name);
    }
    if (spec->precision != &single_precision) {
        return problem_set(problem, "--set " EVERY_FLOAT " needs --precision single");
    }
    *set = (PointSet){.options = text_copy("--set " EVERY_FLOAT),
                      .layout = POINTS_LIST,
                      .count = UINT64_C(1) << 32U,
                      .is_exhaustive = true,
                      .function = spec,
                      .x = {AXIS_LOG, single_precision.least, single_precision.greatest, 0},
                      .y = AXIS_OF_ZERO,
                      .fill = fill_every_float};
    return true;
}

bool point_set_named(PointSet *set, const FunctionSpec *function, const char *name,
                     Problem *problem) {
    if (strcasecmp(name, EVERY_FLOAT) == 0) {
        return make_every_float(set, function, problem);
    }
    const NamedSet *const named = function_set(function->function, name);
    if (named == NULL) {
        NameList choices = {0};
        for (const NamedSet *const *other = function->function->sets; *other != NULL; other++) {
            name_list_add(&choices, (*other)->name);
        }
        if (!function->function->takes_y) {
            name_list_add(&choices, EVERY_FLOAT);
        }
        return problem_set(problem, "%s has no point set '%.200s'; %s", function->function->name,
                           name, choices_for(name, &choices).text);
    }
    make_named(set, function, named);
    set->function = function;
    free(set->options);
    set->options = text_format("--set %s", named->name);
    return true;
}
