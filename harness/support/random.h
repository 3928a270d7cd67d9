/* Random coordinates that depend only on a seed and a point's number. They use none of the C
 * library's functions whose last bit varies between systems, such as exp and log, so every machine
 * draws the same doubles. */
#ifndef SUPPORT_RANDOM_H
#define SUPPORT_RANDOM_H

#include "harness/support/axis.h"

#include <stdint.h>

/* SplitMix64 (Steele, Lea and Flood, 2014), started afresh for each point. */
typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_mix(uint64_t bits) {
    bits = (bits ^ bits >> 30U) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27U) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31U;
}

static inline uint64_t random_bits(Random *random) {
    random->state += 0x9e3779b97f4a7c15U;
    return random_mix(random->state);
}

static inline Random random_for_point(uint64_t seed, uint64_t number) {
    Random seeder = {seed};
    return (Random){random_mix(random_bits(&seeder) + number)};
}

/* In [0, 1]. Taking 63 bits leaves small values a full mantissa too. */
static inline double random_unit(Random *random) {
    return (double)(int64_t)(random_bits(random) >> 1U) * 0x1p-63;
}

static inline double random_sign(Random *random) {
    return (random_bits(random) & 1U) == 0 ? 1 : -1;
}

/* A finite double >= 0, uniform over the bit patterns. */
double random_magnitude(Random *random);

/* An axis made ready for drawing from: uniformly, or uniformly in the logarithm. */
typedef struct {
    AxisScale scale;
    double least, greatest;
    double log2_least, log2_greatest; /* of their magnitudes */
} RandomRange;

RandomRange random_range(AxisScale scale, double lo, double hi);
double random_in(Random *random, const RandomRange *range);

#endif
