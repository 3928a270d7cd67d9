/* The points that `check` uses unless it is given others. Stored baselines were made on them, so
 * they must never change; the `hard` set, which grows, is left out for that reason. */
#ifndef CHECKS_DEFAULT_POINTS_H
#define CHECKS_DEFAULT_POINTS_H

#include "harness/points/point_set.h"

/* They all lie in the domain, and include its edges and corners. `spec` must outlive them. */
PointSet default_check_points(const FunctionSpec *spec);

#endif
