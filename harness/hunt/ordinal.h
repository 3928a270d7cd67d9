/* A hunt handles a coordinate as its ordinal: its place among all numbers of the precision in
 * increasing order, so that neighbouring doubles, or floats, differ by 1. The midpoint of two
 * ordinals is about the geometric mean of numbers far apart (1 for 1e-100 and 1e100), and the
 * arithmetic mean of numbers close together. One way of halving a range therefore serves at every
 * scale. */
#ifndef HUNT_ORDINAL_H
#define HUNT_ORDINAL_H

#include "harness/functions/precision.h"
#include "harness/support/random.h"

typedef uint64_t Ordinal;

/* Of the nearest number of the precision. */
Ordinal ordinal_of(const Precision *precision, double value);
double value_of_ordinal(const Precision *precision, Ordinal ordinal);

/* With both ends. */
typedef struct {
    Ordinal lo, hi;
} OrdinalRange;

/* The nearest ordinal inside `bounds`. */
Ordinal ordinal_within(Ordinal ordinal, OrdinalRange bounds);

/* Random draws: with every number of the range equally likely, or uniformly along the number line.
 */
Ordinal ordinal_uniform_in_bits(Random *random, const Precision *precision, OrdinalRange range);
Ordinal ordinal_uniform_in_value(Random *random, const Precision *precision, OrdinalRange range);

#endif
