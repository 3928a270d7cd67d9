/* The domain that most published methods share. */
#ifndef METHODS_UPPER_HALF_PLANE_H
#define METHODS_UPPER_HALF_PLANE_H

#include <math.h>
#include <stdbool.h>

#define UPPER_HALF_PLANE "finite z with y >= 0"

static inline bool covers_upper_half_plane(const void *state, double x, double y) {
    (void)state;
    return isfinite(x) && isfinite(y) && y >= 0;
}

#endif
