/* file:PATH, values that were computed elsewhere. */
#include "harness/implementations/user_code.h"
#include "harness/points/point_file.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <stdlib.h>
#include <string.h>

static void *open_file(const char *name, const FunctionSpec *function, Problem *problem) {
    StoredValues *const stored = allocate(1, sizeof *stored);
    if (!point_file_load(&stored->points, name + strlen(file_kind.prefix),
                         point_file_columns(function->function, true), &stored->facts, problem)) {
        free(stored);
        return NULL;
    }
    stored->points.function = function;
    return stored;
}

static void close_file(void *state) {
    StoredValues *const stored = state;
    point_set_free(&stored->points);
    free(stored);
}

static int evaluate(void *state, uint64_t first, size_t n, const double complex *z,
                    double complex *w) {
    (void)z;
    const StoredValues *const stored = state;
    point_file_values(&stored->points, first, n, w);
    precision_round_all(stored->points.function->precision, n, w);
    return 0;
}

static ValueFileFacts printed_digits(const void *state) {
    return ((const StoredValues *)state)->facts;
}

const UserCodeKind file_kind = {
    .prefix = "file:",
    .form = "file:PATH",
    .description = "rows of x, y, re, im, or those that the function has; it cannot be timed",
    .open = open_file,
    .close = close_file,
    .evaluate = evaluate,
    .printed_digits = printed_digits,
};

PointSet stored_values_points(const StoredValues *stored) {
    return point_set_thinned(&stored->points, stored->points.count);
}

void stored_values_require_points(const StoredValues *stored, const char *name,
                                  const PointSet *points) {
    if (points->count != stored->points.count) {
        fail("%s brings its own %s points, which are not the %s of %s", name,
             number_grouped(stored->points.count).text, number_grouped(points->count).text,
             points->options);
    }
    enum { BATCH = 512 };
    for (uint64_t first = 0; first < points->count; first += BATCH) {
        double complex own[BATCH];
        double complex asked[BATCH];
        const size_t n = point_set_stretch(points, first, BATCH);
        point_set_fill(&stored->points, first, n, own);
        point_set_fill(points, first, n, asked);
        for (size_t i = 0; i < n; i++) {
            if (!number_equals(own[i], asked[i])) {
                fail("%s brings its own points, and number %s is %s, where %s has %s", name,
                     number_grouped(first + i + 1).text, number_point(own[i]).text, points->options,
                     number_point(asked[i]).text);
            }
        }
    }
}
