/* The domain of libfaddeyeva's w, which the methods `fast` and `alg916` share. */
#ifndef METHODS_LIBRARY_DOMAIN_H
#define METHODS_LIBRARY_DOMAIN_H

#include "algorithms/libfaddeyeva/gaussian.h"

#include <math.h>
#include <stdbool.h>

#define LIBRARY_DOMAIN "the whole plane, except y <= -|x| with 2xy beyond the largest double"

/* Infinite and NaN inputs are inside the domain: the library defines a result for each. */
static inline bool covers_library_domain(const void *state, double x, double y) {
    (void)state;
    return !(isfinite(x) && isfinite(y) && phase_is_lost(x, y));
}

#endif
