/* exp(-z^2) for an exact z, each part to about `bits` bits. These set the pool's precision. */
#ifndef REFERENCE_GAUSSIAN_H
#define REFERENCE_GAUSSIAN_H

#include "reference/enclosure.h"

/* Whether |exp(-z^2)| is surely below 2^exponent, for a negative exponent. */
bool gaussian_is_below(BallPool *pool, ComplexBall z, long exponent);

/* If exp(-z^2) is too large even for MPFR's widest exponent range, this encloses a smaller number
 * with the same phase. That number overflows too, so the rounded result is the same. */
Enclosure gaussian_enclose(BallPool *pool, ComplexBall z, long bits);

#endif
