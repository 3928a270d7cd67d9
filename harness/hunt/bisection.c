#include "harness/hunt/bisection.h"

#include <math.h>

/* The top 16 bits of a double end with its exponent and four bits of its fraction, so they serve as
 * a logarithm that rises by 16 each time the number doubles. */
enum { LOG_ERROR_SHIFT = 48, DOUBLING = 16, LEAST_JUMP = 2 * DOUBLING };

Bisection bisection_through(const SearchWindow *window, Random *random, double complex z) {
    const SearchRectangle cells = search_window_cell(window, search_window_cell_of(window, z), 1);
    const SearchRectangle place = search_window_place(window, z);
    const bool along_x =
        cells.y.lo == cells.y.hi || (cells.x.lo < cells.x.hi && random_sign(random) > 0);
    return (Bisection){.is_active = true,
                       .along_x = along_x,
                       .range = along_x ? cells.x : cells.y,
                       .other = along_x ? place.y.lo : place.x.lo};
}

static Ordinal ordinal_at(const Bisection *bisection, size_t i) {
    const Ordinal width = bisection->range.hi - bisection->range.lo;
    const size_t last = BISECTION_POINTS - 1;
    return bisection->range.lo + width / last * i + width % last * i / last;
}

double complex bisection_point(const SearchWindow *window, const Bisection *bisection, size_t i) {
    return bisection->along_x
               ? search_window_point(window, ordinal_at(bisection, i), bisection->other, 1)
               : search_window_point(window, bisection->other, ordinal_at(bisection, i), 1);
}

uint64_t bisection_log_error(double error) {
    return ordinal_of(&double_precision, error) >> (unsigned)LOG_ERROR_SHIFT;
}

/* Splits the points into a left and a right group, where the variance between the means of the two
 * groups is largest. */
void bisection_narrow(Bisection *bisection, const uint64_t log_errors[BISECTION_POINTS]) {
    double total = 0;
    for (size_t i = 0; i < BISECTION_POINTS; i++) {
        total += (double)log_errors[i];
    }
    size_t split = 0;
    double best_variance = 0;
    double best_jump = 0;
    double left_total = 0;
    for (size_t left = 1; left < BISECTION_POINTS; left++) {
        left_total += (double)log_errors[left - 1];
        const double right = (double)(BISECTION_POINTS - left);
        const double jump = fabs(left_total / (double)left - (total - left_total) / right);
        const double variance = (double)left * right * jump * jump;
        if (variance > best_variance) {
            split = left;
            best_variance = variance;
            best_jump = jump;
        }
    }
    bisection->is_active =
        best_jump >= LEAST_JUMP && bisection->range.hi - bisection->range.lo >= BISECTION_POINTS;
    /* One more point is kept on each side, in case an error next to the jump was small by chance.
     */
    bisection->range =
        (OrdinalRange){ordinal_at(bisection, split > 2 ? split - 2 : 0),
                       ordinal_at(bisection, split + 1 < BISECTION_POINTS ? split + 1 : split)};
}
