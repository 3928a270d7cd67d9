/* The two methods that enclose w(z): each gives V and L as a midpoint and a proved error radius.
 * They take an exact, finite z and aim at `bits` correct bits in each part.
 * Cancellation may leave fewer, but the true value always lies within the radius. */
#ifndef REFERENCE_ENCLOSURE_H
#define REFERENCE_ENCLOSURE_H

#include "reference/ball.h"

/* The error bounds assume at least this many bits. */
enum { ENCLOSURE_MIN_BITS = 24 };

/* w = (re + i im) 2^scale, plus 1 if plus_one. */
typedef struct {
    Ball re, im;
    long scale;    /* 0 unless w is huge */
    bool plus_one; /* near the origin, where no working precision could tell V from 1 */
} Enclosure;

/* Any z, at a cost that grows with |z|^2. */
Enclosure enclose_by_maclaurin(BallPool *pool, ComplexBall z, long bits);

/* Returns false if |z| is too small for the series to reach `bits`. */
bool enclose_by_asymptotic(BallPool *pool, ComplexBall z, long bits, Enclosure *w);

/* The same two methods for the odd part of w, which is w(z) - exp(-z^2) = (2i / sqrt(pi)) F(z),
 * where F is Dawson's integral. */
Enclosure enclose_odd_part_by_maclaurin(BallPool *pool, ComplexBall z, long bits);
bool enclose_odd_part_by_asymptotic(BallPool *pool, ComplexBall z, long bits, Enclosure *odd);

#endif
