/* The sum of a Gauss-Hermite rule for w, which other methods use in part of the plane. */
#ifndef METHODS_GAUSS_HERMITE_H
#define METHODS_GAUSS_HERMITE_H

#include "algorithms/libfaddeyeva/complex_of.h"

#include <math.h>
#include <stddef.h>

/* The two nodes t and -t, each of weight h. */
typedef struct {
    double t, h;
} NodePair;

/* V = (y/pi) sum h/((x - t)^2 + y^2) and L = (1/pi) sum h (x - t)/((x - t)^2 + y^2). */
static inline double complex gauss_hermite_sum(const NodePair *pairs, size_t count,
                                               double complex z) {
    const double x = creal(z);
    const double y = cimag(z);
    double v = 0;
    double l = 0;
    for (size_t k = 0; k < count; k++) {
        const double left = x - pairs[k].t;
        const double right = x + pairs[k].t;
        const double left_term = pairs[k].h / (left * left + y * y);
        const double right_term = pairs[k].h / (right * right + y * y);
        v += left_term + right_term;
        l += left * left_term + right * right_term;
    }
    return complex_of(M_1_PI * v * y, M_1_PI * l);
}

#endif
