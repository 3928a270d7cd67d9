#include "harness/functions/named_set.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/functions/function.h"

#include <float.h>
#include <string.h>

double draw_any_size(const FunctionSpec *spec, Random *random) {
    if (spec->precision == &double_precision) {
        return random_magnitude(random);
    }
    const uint32_t bits_of_infinity = 0x7f800000;
    const uint32_t bits = (uint32_t)(random_bits(random) % bits_of_infinity);
    float value = 0;
    memcpy(&value, &bits, sizeof value);
    return (double)value;
}

static double complex draw_wide_upper(const FunctionSpec *spec, const void *data, Random *random,
                                      uint64_t number) {
    (void)data;
    (void)number;
    const double sign = random_sign(random);
    const double x = sign * draw_any_size(spec, random);
    return complex_of(x, draw_any_size(spec, random));
}

static double complex draw_wide(const FunctionSpec *spec, const void *data, Random *random,
                                uint64_t number) {
    const double complex z = draw_wide_upper(spec, data, random, number);
    return random_sign(random) < 0 ? conj(z) : z;
}

const NamedSet special_set = {"special",
                              "signed zeros, subnormals, the largest numbers, infinities, NaN",
                              .is_special = true};

const NamedSet wide_upper_set = {"wide", "y >= 0, uniform over the bit patterns of finite numbers",
                                 LOGARITHMIC(DBL_TRUE_MIN, DBL_MAX),
                                 LOGARITHMIC(DBL_TRUE_MIN, DBL_MAX), .draw = draw_wide_upper};

const NamedSet wide_set = {"wide", "uniform over the bit patterns of finite numbers",
                           LOGARITHMIC(DBL_TRUE_MIN, DBL_MAX), LOGARITHMIC(DBL_TRUE_MIN, DBL_MAX),
                           .draw = draw_wide};
