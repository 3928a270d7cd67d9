#include "harness/hunt/ordinal.h"

#include <math.h>
#include <string.h>

static const Ordinal ORDINAL_OF_ZERO = UINT64_C(1) << 63U;

/* The bits of a positive number count the numbers below it. */
static uint64_t bits_of_size(const Precision *precision, double size) {
    if (precision == &single_precision) {
        const float narrow = (float)size;
        uint32_t bits = 0;
        memcpy(&bits, &narrow, sizeof bits);
        return bits;
    }
    uint64_t bits = 0;
    memcpy(&bits, &size, sizeof bits);
    return bits;
}

static double size_of_bits(const Precision *precision, uint64_t bits) {
    if (precision == &single_precision) {
        const uint32_t narrow = (uint32_t)bits;
        float size = 0;
        memcpy(&size, &narrow, sizeof size);
        return (double)size;
    }
    double size = 0;
    memcpy(&size, &bits, sizeof size);
    return size;
}

Ordinal ordinal_of(const Precision *precision, double value) {
    const uint64_t bits = bits_of_size(precision, fabs(value));
    return value < 0 ? ORDINAL_OF_ZERO - bits : ORDINAL_OF_ZERO + bits;
}

double value_of_ordinal(const Precision *precision, Ordinal ordinal) {
    return ordinal < ORDINAL_OF_ZERO ? -size_of_bits(precision, ORDINAL_OF_ZERO - ordinal)
                                     : size_of_bits(precision, ordinal - ORDINAL_OF_ZERO);
}

Ordinal ordinal_within(Ordinal ordinal, OrdinalRange bounds) {
    const Ordinal raised = ordinal > bounds.lo ? ordinal : bounds.lo;
    return raised < bounds.hi ? raised : bounds.hi;
}

Ordinal ordinal_uniform_in_bits(Random *random, const Precision *precision, OrdinalRange range) {
    (void)precision;
    return range.lo + random_bits(random) % (range.hi - range.lo + 1);
}

Ordinal ordinal_uniform_in_value(Random *random, const Precision *precision, OrdinalRange range) {
    const double fraction = random_unit(random);
    const double value = value_of_ordinal(precision, range.lo) * (1 - fraction) +
                         value_of_ordinal(precision, range.hi) * fraction;
    return ordinal_within(ordinal_of(precision, value), range);
}
