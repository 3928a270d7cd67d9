/* A search along a line for the place where the error jumps, which is where a method changes
 * formula. It is bisection with many points a step, since rounding makes single errors noisy. */
#ifndef HUNT_TRAIL_H
#define HUNT_TRAIL_H

#include "harness/errors/measure.h"
#include "harness/hunt/ground.h"

enum { TRAIL_POINTS = 32 };

typedef struct {
    bool is_live;
    bool along_x;
    Span span; /* of the coordinate that varies */
    Key other;
} Trail;

/* Across the patch, through z, along one axis or the other. */
Trail trail_through(Random *random, Patch patch, double complex z);

double complex trail_point(const Ground *ground, const Trail *trail, size_t i);

/* Roughly the logarithm of a point's error, as a whole number that is never 0. */
uint64_t trail_height(double complex z, const PointError *error);

/* Narrows the trail to the largest step among its points' heights. It dies if there is no step, or
 * once its points are neighbouring doubles. */
void trail_narrow(Trail *trail, const uint64_t heights[TRAIL_POINTS]);

#endif
