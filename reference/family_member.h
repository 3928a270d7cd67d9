/* What defines one complex function of the family, and the enclosures that all are built on. */
#ifndef REFERENCE_FAMILY_MEMBER_H
#define REFERENCE_FAMILY_MEMBER_H

#include "reference/enclosure.h"
#include "reference/family.h"
#include "reference/rounding.h"

/* Each part is an infinity, NaN, a signed zero or a small integer. */
typedef struct {
    double re, im;
} SpecialValue;

struct FamilyMember {
    /* For an exact, finite z. See Encloser. */
    EnclosedValue (*enclose)(BallPool *pool, ComplexBall z, long bits);
    /* x or y is infinite or NaN. A finite part other than 0 is passed as -1 or 1. */
    SpecialValue (*special)(double x, double y);
    /* Whether z is so far outside the doubles that the work would be unreasonable. */
    bool (*refuses)(ComplexBall z);
};

/* Whether the phase 2xy would take more than 2^24 bits of pi. */
static inline bool phase_is_too_large(ComplexBall z) {
    return ball_magnitude(z.re) + ball_magnitude(z.im) > (1L << 24);
}

/* For a function that tends to a rational one, such as z or 1/z, as z tends to 0 or infinity.
 * Rounding it there takes up to 2 |log2 |z|| further bits. */
static inline long bits_to_resolve(ComplexBall z) {
    const long magnitude = complex_ball_magnitude(z);
    return magnitude == BALL_NEGLIGIBLE ? 0 : 2 * larger_of(magnitude, -magnitude);
}

static inline bool is_too_hard_to_resolve(ComplexBall z) {
    return bits_to_resolve(z) > (1L << 17);
}

static inline bool is_negative(Ball a) {
    return mpfr_signbit(a.mid) != 0;
}

static inline EnclosedValue parts_of(Enclosure a) {
    return (EnclosedValue){.re = {.integer = a.plus_one, .ball = a.re, .scale = a.scale},
                           .im = {.ball = a.im, .scale = a.scale}};
}

/* The enclosed number over 2^scale. */
static inline ComplexBall balls_of(BallPool *pool, Enclosure a) {
    return (ComplexBall){a.plus_one ? ball_add(pool, ball_integer(pool, 1), a.re) : a.re, a.im};
}

static inline Ball root_pi(BallPool *pool) {
    return ball_div(pool, ball_integer(pool, 1), ball_inverse_root_pi(pool));
}

/* w(z), by whichever method applies. */
Enclosure enclose_w(BallPool *pool, ComplexBall z, long bits);

#endif
