#include "harness/functions/zeros.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/functions/common.h"

#include <float.h>

#define ROOT_PI (2 / M_2_SQRTPI)

static double complex value_at(const FamilyMember *member, double complex z) {
    mpc_t value;
    mpc_init2(value, DBL_MANT_DIG);
    exact_from_reference(member, value, z, false);
    const double complex rounded = complex_of(mpfr_get_d(mpc_realref(value), MPFR_RNDN),
                                              mpfr_get_d(mpc_imagref(value), MPFR_RNDN));
    mpc_clear(value);
    return rounded;
}

/* Zero number n >= 1, roughly: u^2 = -log(factor) - power log(u) - 2 pi i n, by iteration. */
static double complex first_guess(const ZeroPattern *pattern, int n) {
    const double complex constant = -clog(pattern->factor) - complex_of(0, 2 * M_PI * n);
    double complex u = csqrt(constant);
    for (int step = 0; step < 4; step++) {
        u = csqrt(constant - pattern->power * clog(u));
    }
    return pattern->rotation * u;
}

/* Newton's method. The values are correctly rounded, so the last step is right to a small fraction
 * of an ulp, whatever the last bits of the guess and of the slope. */
static double complex nearest_zero(const FamilyMember *member, double complex z) {
    const double h = 0x1p-26;
    for (int step = 0; step < 12; step++) {
        const double complex value = value_at(member, z);
        const double complex next = z - value * h / (value_at(member, z + h) - value);
        if (next == z) {
            break;
        }
        z = next;
    }
    return z;
}

void zeros_find(const ZeroPattern *pattern, double complex zeros[ZERO_COUNT]) {
    for (int n = 0; n < ZERO_COUNT; n++) {
        zeros[n] = nearest_zero(pattern->member, first_guess(pattern, n + 1));
    }
}

typedef struct {
    RandomRange distance;
    double complex zeros[ZERO_COUNT];
} ZerosData;

static void prepare(const ZeroPattern *pattern, const FunctionSpec *spec, ZerosData *data) {
    data->distance = random_range(AXIS_LOG, spec->precision->epsilon, 0.1);
    zeros_find(pattern, data->zeros);
}

/* The function's symmetries give the zeros in the other quadrants. */
static double complex draw(const FunctionSpec *spec, const void *data, Random *random,
                           uint64_t number) {
    const ZerosData *const prepared = data;
    const double complex zero = prepared->zeros[number % ZERO_COUNT];
    const double distance = random_in(random, &prepared->distance);
    double x = creal(zero) + distance * (2 * random_unit(random) - 1);
    double y = cimag(zero) + distance * (2 * random_unit(random) - 1);
    for (const Symmetry *symmetry = spec->function->symmetries; symmetry->rule != NULL;
         symmetry++) {
        const double sign = random_sign(random);
        x *= symmetry->flips_x ? sign : 1;
        y *= symmetry->flips_y ? sign : 1;
    }
    return complex_of(x, y);
}

#define DEFINE_ZEROS_SET(name)                                                                     \
    static void prepare_##name(const FunctionSpec *spec, void *data) {                             \
        prepare(&name##_zero_pattern, spec, data);                                                 \
    }                                                                                              \
    const NamedSet name##_zeros_set = {"zeros",                                                    \
                                       "from an ulp to 0.1 away from the first 32 zeros",          \
                                       LINEAR(-11, 11),                                            \
                                       LINEAR(-11, 11),                                            \
                                       .draw = draw,                                               \
                                       .data_size = sizeof(ZerosData),                             \
                                       .prepare = prepare_##name}

/* 2 exp(-u^2) = w(-u), and 4u exp(-u^2) = w'(-u). */
const ZeroPattern w_zero_pattern = {&family_w, -(double complex)I / (2 * ROOT_PI), -1, 1};
static const ZeroPattern w_prime_zero_pattern = {&family_w_prime,
                                                 -(double complex)I / (4 * ROOT_PI), -3, 1};

/* erfc(u), which is close to exp(-u^2) / (sqrt(pi) u), equals 1, 2 and 1. */
static const ZeroPattern erf_zero_pattern = {&family_erf, ROOT_PI, 1, 1};
static const ZeroPattern erfc_zero_pattern = {&family_erfc, 2 * ROOT_PI, 1, -1};
static const ZeroPattern erfi_zero_pattern = {&family_erfi, ROOT_PI, 1, (double complex)I};

DEFINE_ZEROS_SET(w);
DEFINE_ZEROS_SET(w_prime);
DEFINE_ZEROS_SET(erf);
DEFINE_ZEROS_SET(erfc);
DEFINE_ZEROS_SET(erfi);
