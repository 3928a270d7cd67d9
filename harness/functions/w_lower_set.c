/* The `lower` set of w. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/functions/w.h"
#include "harness/functions/zeros.h"

#include <math.h>

typedef struct {
    RandomRange tiny_depth, diagonal, distance;
    double complex zeros[ZERO_COUNT];
} LowerSetData;

static double complex in_square(Random *random, double side) {
    const double x = side * random_unit(random);
    return complex_of(x, side * random_unit(random));
}

/* A point at which |exp(-z^2)| = exp(y^2 - x^2) has an exponent between lo and hi. */
static double complex with_exponent(Random *random, double x, double lo, double hi) {
    return complex_of(x, sqrt(x * x + (lo + (hi - lo) * random_unit(random))));
}

static double complex near_a_zero(Random *random, const LowerSetData *lower) {
    const double complex zero = lower->zeros[random_bits(random) % ZERO_COUNT];
    const double distance = random_in(random, &lower->distance);
    const double complex offset = in_square(random, 2 * distance);
    return complex_of(creal(zero) + (creal(offset) - distance),
                      -cimag(zero) + (cimag(offset) - distance));
}

/* |x| and |y| of a point of one of eight kinds. 0, 1: uniform in a square. 2: just below the real
 * axis. 3: near a diagonal, where exp(-z^2) goes from negligible to overflow. 4: at the edge of
 * overflow. 5: near a zero of w. 6: any two doubles. 7: exactly on a diagonal. */
static double complex draw_magnitudes(const FunctionSpec *spec, Random *random,
                                      const LowerSetData *lower, uint64_t kind) {
    const double x = 30 * random_unit(random);
    switch (kind) {
    case 0:
        return in_square(random, 30);
    case 1:
        return in_square(random, 8);
    case 2:
        return complex_of(x, random_in(random, &lower->tiny_depth));
    case 3:
        return with_exponent(random, random_in(random, &lower->diagonal), -50, 750);
    case 4:
        return spec->precision == &double_precision ? with_exponent(random, x, 700, 715)
                                                    : with_exponent(random, x, 80, 95);
    case 5:
        return near_a_zero(random, lower);
    case 6: {
        const double huge = draw_any_size(spec, random);
        return complex_of(huge, draw_any_size(spec, random));
    }
    default: {
        const double on_diagonal = draw_any_size(spec, random);
        return complex_of(on_diagonal, on_diagonal);
    }
    }
}

static double complex draw(const FunctionSpec *spec, const void *data, Random *random,
                           uint64_t number) {
    const double complex size = draw_magnitudes(spec, random, data, number % 8);
    return complex_of(random_sign(random) * creal(size),
                      -fmax(cimag(size), spec->precision->least));
}

static void prepare(const FunctionSpec *spec, void *data) {
    LowerSetData *const lower = data;
    lower->tiny_depth = random_range(AXIS_LOG, fmax(1e-300, spec->precision->least), 1);
    lower->diagonal = random_range(AXIS_LOG, 8, 1e9);
    lower->distance = random_range(AXIS_LOG, 1e-16, 0.1);
    zeros_find(&w_zero_pattern, lower->zeros);
}

const NamedSet w_lower_set = {
    "lower",           "y < 0, up to and past overflow, and near the zeros of w",
    LINEAR(-30, 30),   LINEAR(-40, 0),
    .draw = draw,      .data_size = sizeof(LowerSetData),
    .prepare = prepare};
