/* Correct rounding by Ziv's strategy: enclose a value, and try again with more bits until each of
 * its parts can round only one way. */
#ifndef REFERENCE_ROUNDING_H
#define REFERENCE_ROUNDING_H

#include "reference/ball.h"

#include <mpc.h>

/* The real number integer + ball 2^scale. The integer is at most 2 in size. It stands apart because
 * no working precision could tell erf(1e9) from 1. */
typedef struct {
    long integer;
    Ball ball;
    long scale;
    bool exact; /* the number is `integer` itself; if that is 0, the ball gives its sign */
} EnclosedPart;

typedef struct {
    EnclosedPart re, im;
} EnclosedValue;

/* Aims at `bits` correct bits in each part. A part that is not marked exact must not be a binary
 * fraction, or no precision is enough. The balls must not share digits with the arguments. */
typedef EnclosedValue Encloser(BallPool *pool, const void *arguments, long bits);

typedef struct {
    mpfr_ptr re;
    mpfr_ptr im; /* NULL if only the real part is wanted */
    mpc_rnd_t rnd;
    long largest_scale; /* a larger one is replaced by this; LONG_MAX for the true value */
} RoundingTarget;

/* Returns MPC's ternary value. The exponent range and the flags are treated as MPFR treats them. */
int round_correctly(const RoundingTarget *target, Encloser *enclose, const void *arguments);

/* +0 or -0. */
EnclosedPart part_zero(BallPool *pool, bool negative);

EnclosedPart part_negated(BallPool *pool, EnclosedPart part);
EnclosedPart part_times(BallPool *pool, EnclosedPart part, Ball factor);

#endif
