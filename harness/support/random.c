#include "harness/support/random.h"

#include <math.h>
#include <mpfr.h>
#include <string.h>

double random_magnitude(Random *random) {
    const uint64_t bits_of_infinity = 0x7ff0000000000000U;
    uint64_t bits = 0;
    do {
        bits = random_bits(random) >> 1U;
    } while (bits >= bits_of_infinity);
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static double rounded_log2(double value) {
    MPFR_DECL_INIT(logarithm, 53);
    mpfr_set_d(logarithm, fabs(value), MPFR_RNDN);
    mpfr_log2(logarithm, logarithm, MPFR_RNDN);
    return mpfr_get_d(logarithm, MPFR_RNDN);
}

RandomRange random_range(AxisScale scale, double lo, double hi) {
    RandomRange range = {.scale = scale, .least = hi < lo ? hi : lo, .greatest = hi < lo ? lo : hi};
    if (scale == AXIS_LOG) {
        range.log2_least = rounded_log2(range.least);
        range.log2_greatest = rounded_log2(range.greatest);
    }
    return range;
}

/* 2^power by the (5, 5) Padé approximant of exp on |t| <= ln(2)/2. */
static double portable_exp2(double power) {
    const double whole = floor(power + 0.5);
    const double t = (power - whole) * 0.6931471805599453;
    const double square = t * t;
    const double even = 30240 + square * (3360 + square * 30);
    const double odd = t * (15120 + square * (420 + square));
    return ldexp((even + odd) / (even - odd), (int)whole);
}

double random_in(Random *random, const RandomRange *range) {
    const double unit = random_unit(random);
    if (!(range->least < range->greatest)) {
        return range->least;
    }
    double value = 0;
    if (range->scale == AXIS_LOG) {
        const double power = range->log2_least + unit * (range->log2_greatest - range->log2_least);
        value = copysign(portable_exp2(power), range->least);
    } else {
        value = (1 - unit) * range->least + unit * range->greatest;
    }
    value = value < range->least ? range->least : value;
    return value > range->greatest ? range->greatest : value;
}
