#include "harness/functions/common_sets.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/functions/function.h"

#include <math.h>

#define ANY_SIGNS .any_sign_of_x = true, .any_sign_of_y = true

const NamedSet plane_core_set = {"core", "random in [-5, 5] x [-5, 5]", .x = LINEAR(-5, 5),
                                 .y = LINEAR(-5, 5)};

const NamedSet axes_set = {"axes", "beside either axis and around the origin, down to 1e-300 away",
                           LINEAR(-30, 30), LINEAR(-30, 30),
                           RECTANGLES({LINEAR(0, 30), LOGARITHMIC(1e-300, 1), ANY_SIGNS},
                                      {LOGARITHMIC(1e-300, 1), LINEAR(0, 30), ANY_SIGNS},
                                      {LINEAR(0, 8), LOGARITHMIC(1e-10, 1), ANY_SIGNS},
                                      {LOGARITHMIC(1e-10, 1), LINEAR(0, 8), ANY_SIGNS},
                                      {LOGARITHMIC(1e-10, 1), LOGARITHMIC(1e-10, 1), ANY_SIGNS})};

const NamedSet far_set = {"far", "x or y log-uniform from 5 to 1e9 in size", LINEAR(-1e9, 1e9),
                          LINEAR(-1e9, 1e9),
                          RECTANGLES({LOGARITHMIC(5, 1e9), LOGARITHMIC(1e-3, 1e9), ANY_SIGNS},
                                     {LOGARITHMIC(1e-3, 1e9), LOGARITHMIC(5, 1e9), ANY_SIGNS},
                                     {LOGARITHMIC(5, 100), LOGARITHMIC(0.1, 100), ANY_SIGNS},
                                     {LOGARITHMIC(0.1, 100), LOGARITHMIC(5, 100), ANY_SIGNS})};

const NamedSet line_core_set = {"core", "random in [-6, 6]", .x = LINEAR(-6, 6)};

const NamedSet small_set = {"small", "|x| log-uniform from 1e-300 to 1, half above 1e-10",
                            LINEAR(-1, 1),
                            RECTANGLES({LOGARITHMIC(1e-300, 1), .any_sign_of_x = true},
                                       {LOGARITHMIC(1e-10, 1), .any_sign_of_x = true})};

const NamedSet tail_set = {"tail", "|x| from 6 to 28, where rounding x^2 spoils exp(x^2)",
                           LINEAR(-28, 28), RECTANGLES({LINEAR(6, 28), .any_sign_of_x = true})};

const NamedSet line_far_set = {"far", "|x| log-uniform from 6 to 1e9", LINEAR(-1e9, 1e9),
                               RECTANGLES({LOGARITHMIC(6, 1e9), .any_sign_of_x = true})};

/* a + ib or b + ia, in any quadrant. */
static double complex in_any_octant(Random *random, double a, double b) {
    const double first = random_sign(random) * a;
    const double second = random_sign(random) * b;
    return random_sign(random) < 0 ? complex_of(first, second) : complex_of(second, first);
}

/* |x^2 - y^2| runs from a little short of overflow, in exp of it, to past the last subnormal, in
 * exp of minus it. */
static double complex draw_overflow(const FunctionSpec *spec, const void *data, Random *random,
                                    uint64_t number) {
    (void)data;
    const Precision *const precision = spec->precision;
    const double span = number % 2 == 0 ? 16 : 12 + M_LN2 * precision->bits;
    const double exponent = M_LN2 * precision->max_exponent - 10 + span * random_unit(random);
    if (!spec->function->takes_y) {
        return random_sign(random) * sqrt(exponent);
    }
    const double smaller = 30 * random_unit(random);
    return in_any_octant(random, smaller, sqrt(smaller * smaller + exponent));
}

const NamedSet overflow_set = {"overflow",
                               "where exp(z^2) or exp(-z^2) overflows, and the other underflows",
                               LINEAR(-41, 41), LINEAR(-41, 41), .draw = draw_overflow};

static void prepare_diagonals(const FunctionSpec *spec, void *data) {
    *(RandomRange *)data = random_range(AXIS_LOG, 2, 1 / sqrt(spec->precision->epsilon));
}

/* One point in eight is exactly on a diagonal, and of any size. */
static double complex draw_diagonals(const FunctionSpec *spec, const void *data, Random *random,
                                     uint64_t number) {
    if (number % 8 == 7) {
        const double size = draw_any_size(spec, random);
        return in_any_octant(random, size, size);
    }
    const double smaller = random_in(random, data);
    return in_any_octant(random, smaller, sqrt(smaller * smaller + 50 * random_unit(random)));
}

const NamedSet diagonals_set = {"diagonals",
                                "|x^2 - y^2| below 50, where exp(-z^2) turns quickly and matters",
                                LINEAR(-100, 100),
                                LINEAR(-100, 100),
                                .draw = draw_diagonals,
                                .data_size = sizeof(RandomRange),
                                .prepare = prepare_diagonals};
