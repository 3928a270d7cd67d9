/* A search along a line for the place where the error jumps, which is where a method changes
 * formula. It is bisection with many points a step, since rounding makes single errors noisy. */
#ifndef HUNT_BISECTION_H
#define HUNT_BISECTION_H

#include "harness/errors/measure.h"
#include "harness/hunt/search_window.h"

enum { BISECTION_POINTS = 32 };

typedef struct {
    bool is_live;
    bool along_x;
    Span span; /* of the coordinate that varies */
    Key other;
} Bisection;

/* Across the patch, through z, along one axis or the other. */
Bisection bisection_through(Random *random, Patch patch, double complex z);

double complex bisection_point(const SearchWindow *window, const Bisection *bisection, size_t i);

/* Roughly the logarithm of a point's error, as a whole number that is never 0. */
uint64_t bisection_height(double complex z, const PointError *error);

/* Narrows the trail to the largest step among its points' heights. It dies if there is no step, or
 * once its points are neighbouring doubles. */
void bisection_narrow(Bisection *bisection, const uint64_t heights[BISECTION_POINTS]);

#endif
