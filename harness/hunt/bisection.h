/* A search along a line for the place where the error jumps, which is where a method changes
 * formula. It is bisection with many points a step, since rounding makes single errors noisy. */
#ifndef HUNT_BISECTION_H
#define HUNT_BISECTION_H

#include "harness/hunt/search_window.h"

enum { BISECTION_POINTS = 32 };

typedef struct {
    bool is_active;
    bool along_x;
    OrdinalRange range; /* of the coordinate that varies */
    Ordinal other;      /* the coordinate that is fixed */
} Bisection;

/* Starts one on a line through z that crosses its cell and the next on each side. The line is
 * parallel to an axis: one chosen at random, unless the window has no width or no height. */
Bisection bisection_through(const SearchWindow *window, Random *random, double complex z);

double complex bisection_point(const SearchWindow *window, const Bisection *bisection, size_t i);

/* Roughly the logarithm of a positive error, as a whole number that is never 0. */
uint64_t bisection_log_error(double error);

/* Narrows the range to the largest jump among its points' errors. The bisection ends if no jump is
 * as large as a factor of 4, or once its points are neighbouring numbers. */
void bisection_narrow(Bisection *bisection, const uint64_t log_errors[BISECTION_POINTS]);

#endif
