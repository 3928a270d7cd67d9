/* The domain of a method that refuses no finite point. */
#ifndef METHODS_WHOLE_PLANE_H
#define METHODS_WHOLE_PLANE_H

#include <math.h>
#include <stdbool.h>

#define WHOLE_PLANE "finite z"

static inline bool covers_whole_plane(const void *state, double x, double y) {
    (void)state;
    return isfinite(x) && isfinite(y);
}

#endif
