#ifndef POINTS_LOWER_SET_H
#define POINTS_LOWER_SET_H

#include "harness/points/point_set.h"

/* The `lower` set: y < 0, up to and past overflow, and near the zeros of w. */
void lower_set_make(PointSet *set, uint64_t count);

#endif
