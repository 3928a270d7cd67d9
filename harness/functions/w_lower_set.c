/* The `lower` set of w. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/functions/w.h"
#include "reference/faddeyeva_mpc.h"

#include <math.h>

enum { ZERO_COUNT = 32 };

typedef struct {
    RandomRange tiny_depth, diagonal, distance;
    double complex zeros[ZERO_COUNT];
} LowerSetData;

/* Zero number n >= 1 of w in the fourth quadrant. There 2 exp(-z^2) = w(-z), which is close to
 * -i/(sqrt(pi) z); that gives a first guess, and Newton's method the nearest double. */
static double complex zero_of_w(int n) {
    const double phase = 2 * M_PI * (n - 0.125);
    const double complex guess = csqrt(complex_of(log(2 * sqrt(M_PI * phase)), -phase));
    mpc_t z;
    mpc_t w;
    mpc_t slope;
    mpc_init2(z, 128);
    mpc_init2(w, 128);
    mpc_init2(slope, 128);
    mpc_set_d_d(z, creal(guess), cimag(guess), MPC_RNDNN);
    for (int step = 0; step < 8; step++) {
        faddeyeva_mpc_w(w, z, MPC_RNDNN);
        /* w' = 2i/sqrt(pi) - 2zw */
        mpc_mul(slope, z, w, MPC_RNDNN);
        mpc_mul_si(slope, slope, -2, MPC_RNDNN);
        mpfr_add_d(mpc_imagref(slope), mpc_imagref(slope), M_2_SQRTPI, MPFR_RNDN);
        mpc_div(w, w, slope, MPC_RNDNN);
        mpc_sub(z, z, w, MPC_RNDNN);
    }
    const double complex zero =
        complex_of(mpfr_get_d(mpc_realref(z), MPFR_RNDN), mpfr_get_d(mpc_imagref(z), MPFR_RNDN));
    mpc_clear(z);
    mpc_clear(w);
    mpc_clear(slope);
    return zero;
}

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
    for (int n = 0; n < ZERO_COUNT; n++) {
        lower->zeros[n] = zero_of_w(n + 1);
    }
}

const NamedSet w_lower_set = {
    "lower",           "y < 0, up to and past overflow, and near the zeros of w",
    LINEAR(-30, 30),   LINEAR(-40, 0),
    .draw = draw,      .data_size = sizeof(LowerSetData),
    .prepare = prepare};
