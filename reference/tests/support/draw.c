#include "reference/tests/support/draw.h"

#include <gsl/gsl_rng.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

static uint64_t draw_bits(void) {
    static gsl_rng *generator;
    if (generator == NULL) {
        generator = gsl_rng_alloc(gsl_rng_mt19937);
        gsl_rng_set(generator, 916);
    }
    const uint64_t high = gsl_rng_get(generator);
    return high << 32U | gsl_rng_get(generator);
}

double draw_uniform(double lo, double hi) {
    return lo + (hi - lo) * ((double)(draw_bits() >> 11U) * 0x1p-53);
}

double draw_log_uniform(double lo, double hi) {
    return exp(draw_uniform(log(lo), log(hi)));
}

double draw_magnitude(void) {
    const uint64_t bits_of_infinity = 0x7ff0000000000000U;
    const uint64_t bits = draw_bits() % bits_of_infinity;
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

double draw_sign(void) {
    return draw_bits() % 2 == 0 ? 1 : -1;
}
