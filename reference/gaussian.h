/* exp(-z^2) for an exact z, each part to about `bits` bits. These set the pool's precision. */
#ifndef REFERENCE_GAUSSIAN_H
#define REFERENCE_GAUSSIAN_H

#include "reference/enclosure.h"

/* Whether |exp(-z^2)| is surely below 2^exponent, for a negative exponent. */
bool gaussian_is_below(BallPool *pool, ComplexBall z, long exponent);

/* If exp(-z^2) is too large even for MPFR's widest exponent range, this encloses a smaller number
 * with the same phase. That number overflows too, so the rounded result is the same. */
Enclosure gaussian_enclose(BallPool *pool, ComplexBall z, long bits);

/* The same, with a negative scale for a tiny value, which therefore keeps its relative accuracy.
 * One that is too small for MPFR is replaced by a larger one that underflows too. */
Enclosure gaussian_enclose_scaled(BallPool *pool, ComplexBall z, long bits);

/* exp(-z^2) - exp(-x^2) without cancellation, for |x| >= 1 and |xy| < 1/4. */
Enclosure gaussian_change_from_axis(BallPool *pool, ComplexBall z, long bits);

#endif
