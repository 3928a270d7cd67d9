#include "harness/hunt/bisection.h"

#include <float.h>
#include <math.h>

/* A height is the top bits of a key: 16 units for each doubling. */
enum { HEIGHT_SHIFT = 48, DOUBLING = 16, LEAST_STEP = 2 * DOUBLING };

Bisection bisection_through(Random *random, Patch patch, double complex z) {
    const bool along_x = random_sign(random) > 0;
    return (Bisection){.is_live = true,
                       .along_x = along_x,
                       .span = along_x ? patch.size_of_x : patch.y,
                       .other = key_of(along_x ? cimag(z) : fabs(creal(z)))};
}

static Key key_at(const Bisection *bisection, size_t i) {
    const Key width = bisection->span.hi - bisection->span.lo;
    const size_t last = BISECTION_POINTS - 1;
    return bisection->span.lo + width / last * i + width % last * i / last;
}

double complex bisection_point(const SearchWindow *window, const Bisection *bisection, size_t i) {
    return bisection->along_x
               ? search_window_point(window, key_at(bisection, i), bisection->other, 1)
               : search_window_point(window, bisection->other, key_at(bisection, i), 1);
}

uint64_t bisection_height(double complex z, const PointError *error) {
    double size = error->status == POINT_NONFINITE ? DBL_MAX : DBL_EPSILON / 2;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (measure_is_graded(measure, error) && measure_is_limited(measure, z)) {
            size = fmax(size, error->rel[measure]);
        }
    }
    return key_of(size) >> (unsigned)HEIGHT_SHIFT;
}

/* The best split into two levels is the one with the largest variance between them. */
void bisection_narrow(Bisection *bisection, const uint64_t heights[BISECTION_POINTS]) {
    double total = 0;
    for (size_t i = 0; i < BISECTION_POINTS; i++) {
        total += (double)heights[i];
    }
    size_t split = 0;
    double best_variance = 0;
    double best_step = 0;
    double left_total = 0;
    for (size_t left = 1; left < BISECTION_POINTS; left++) {
        left_total += (double)heights[left - 1];
        const double right = (double)(BISECTION_POINTS - left);
        const double step = fabs(left_total / (double)left - (total - left_total) / right);
        const double variance = (double)left * right * step * step;
        if (variance > best_variance) {
            split = left;
            best_variance = variance;
            best_step = step;
        }
    }
    bisection->is_live =
        best_step >= LEAST_STEP && bisection->span.hi - bisection->span.lo >= BISECTION_POINTS;
    /* One more point on each side forgives a value that was small by chance. */
    bisection->span = (Span){key_at(bisection, split > 2 ? split - 2 : 0),
                             key_at(bisection, split + 1 < BISECTION_POINTS ? split + 1 : split)};
}
