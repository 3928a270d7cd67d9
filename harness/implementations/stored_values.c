/* file:PATH, values that were computed elsewhere. */
#include "harness/implementations/user_code.h"
#include "harness/points/point_file.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void *open_file(const char *name, Problem *problem) {
    StoredValues *const stored = allocate(1, sizeof *stored);
    if (!point_file_load(&stored->points, name + strlen(file_kind.prefix),
                         COLUMNS_POINTS_AND_VALUES, &stored->facts, problem)) {
        free(stored);
        return NULL;
    }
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
    return 0;
}

const UserCodeKind file_kind = {
    .prefix = "file:",
    .form = "file:PATH",
    .description = "rows of x, y, re, im; it brings its own points, and cannot be timed",
    .open = open_file,
    .close = close_file,
    .evaluate = evaluate,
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

static double rounding_to(int digits) {
    return digits >= FULL_DIGITS ? 0 : 5 * pow(10, -digits);
}

/* Rounding x and y by a fraction e changes exp(-z^2) by a fraction 2|z|^2 e, and the rest of w by a
 * few times e. Above the axis, exp(-z^2) plays no part beyond |z| = 28, where it has underflowed.
 */
double stored_values_print_error(const StoredValues *stored, double complex z) {
    const double size = cimag(z) >= 0 ? fmin(cabs(z), 28) : cabs(z);
    const double of_point =
        stored->facts.points_rounded
            ? expm1(rounding_to(stored->facts.point_digits) * (2 * size * size + 4))
            : 0;
    return rounding_to(stored->facts.value_digits) + of_point;
}

char *stored_values_caveat(const StoredValues *stored, const char *name) {
    const ValueFileFacts *const facts = &stored->facts;
    if (facts->points_rounded) {
        return text_format(
            "%s has x and y that look rounded to %d digits, so its values may belong "
            "to other points and the errors may be the file's; write 17 digits",
            name, facts->point_digits);
    }
    if (facts->value_digits >= FULL_DIGITS) {
        return NULL;
    }
    return text_format("%s carries only %d significant digits%s, so errors up to %s may be the "
                       "file's and not the method's; write 17 digits",
                       name, facts->value_digits,
                       facts->value_decimals > 0 ? " in its smallest value" : "",
                       number_rounded(rounding_to(facts->value_digits), 1).text);
}
