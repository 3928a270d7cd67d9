/* The sum of a Gauss-Hermite rule for w, which other methods use in part of the plane. */
#ifndef METHODS_GAUSS_HERMITE_H
#define METHODS_GAUSS_HERMITE_H

#include "algorithms/methods/shared/vectors.h"

#include <math.h>
#include <stddef.h>

/* The two nodes t and -t, each of weight h. */
typedef struct {
    double t, h;
} NodePair;

/* V = (y/pi) sum h/((x - t)^2 + y^2) and L = (1/pi) sum h (x - t)/((x - t)^2 + y^2). */
KERNEL ComplexVector gauss_hermite_sum(const NodePair *pairs, size_t count, ComplexVector z) {
    const Vector x = z.re;
    const Vector y = z.im;
    Vector v = splat(0);
    Vector l = splat(0);
    for (size_t k = 0; k < count; k++) {
        const Vector left = x - pairs[k].t;
        const Vector right = x + pairs[k].t;
        const Vector left_term = pairs[k].h / (left * left + y * y);
        const Vector right_term = pairs[k].h / (right * right + y * y);
        v += left_term + right_term;
        l += left * left_term + right * right_term;
    }
    return (ComplexVector){M_1_PI * v * y, M_1_PI * l};
}

#endif
