/* Real arithmetic for the methods that give V alone. Coefficients run from degree 0 upwards. */
#ifndef METHODS_REAL_POLYNOMIAL_H
#define METHODS_REAL_POLYNOMIAL_H

#include "algorithms/methods/shared/vectors.h"

#include <math.h>

typedef struct {
    int count;
    double c[15];
} RealPolynomial;

KERNEL Vector polynomial_at(const RealPolynomial *polynomial, Vector s) {
    Vector sum = splat(polynomial->c[polynomial->count - 1]);
    UNROLLED
    for (int k = polynomial->count - 2; k >= 0; k--) {
        sum = sum * s + polynomial->c[k];
    }
    return sum;
}

/* The coefficients for rational_at: `count` of the numerator, each a polynomial in s times
 * `factor`, and then as many of the denominator. */
KERNEL void form_rational(int count, const RealPolynomial *numerator,
                          const RealPolynomial *denominator, Vector factor, Vector s, Vector *c) {
    UNROLLED
    for (int k = 0; k < count; k++) {
        c[k] = factor * polynomial_at(&numerator[k], s);
        c[count + k] = polynomial_at(&denominator[k], s);
    }
}

/* (c[0] + ... + c[count - 1] q^(count - 1))/(c[count] + c[count + 1] q + ... + q^count) */
KERNEL Vector rational_at(int count, const Vector *c, Vector q) {
    Vector numerator = c[count - 1];
    Vector denominator = q + c[2 * count - 1];
    UNROLLED
    for (int k = count - 2; k >= 0; k--) {
        numerator = numerator * q + c[k];
        denominator = denominator * q + c[count + k];
    }
    return numerator / denominator;
}

/* The result of a method that has no L. */
KERNEL ComplexVector only_v(Vector v) {
    return (ComplexVector){v, splat((double)NAN)};
}

#endif
