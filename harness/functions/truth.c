#include "harness/functions/truth.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* Below 2^SMALL_EXPONENT lo would lose bits to underflow. A fixed scale keeps them, and drops only
 * what is under 2^-128 of the smallest subnormal. */
enum { SMALL_EXPONENT = -900, SMALL_SCALE = -128, LARGE_EXPONENT = 900 };

int truth_scale_for(long exponent) {
    if (exponent > LARGE_EXPONENT) {
        return (int)exponent;
    }
    return exponent < SMALL_EXPONENT ? SMALL_SCALE : 0;
}

/* `ternary` is positive if `value` was rounded up. The value is destroyed. */
static TruePart split(mpfr_ptr value, int ternary) {
    if (!mpfr_regular_p(value)) {
        const double special = mpfr_get_d(value, MPFR_RNDN);
        return (TruePart){special, copysign(0, special), 0};
    }
    TruePart part = {.exponent = truth_scale_for(mpfr_get_exp(value))};
    mpfr_mul_2si(value, value, -part.exponent, MPFR_RNDN);
    part.hi = mpfr_get_d(value, MPFR_RNDN);
    mpfr_sub_d(value, value, part.hi, MPFR_RNDN);
    part.lo = mpfr_get_d(value, MPFR_RNDN);
    if (mpfr_zero_p(value)) {
        part.lo = copysign(0, ternary == 0 ? part.hi : -ternary);
    }
    return part;
}

bool truth_is_reflected(const Function *function, double complex z, const TrueValue *value) {
    return function->is_reflected != NULL && function->is_reflected(z, 0) &&
           function->is_reflected(z, hypot(truth_rounded(&value->re), truth_rounded(&value->im)));
}

double truth_least_divisor(const Function *function, double complex z, double reflected) {
    return function->least_divisor == NULL ? reflected
                                           : fmax(reflected, function->least_divisor(z));
}

void truth_compute(const FunctionSpec *spec, size_t n, const double complex *z, TrueValue *truth) {
    const Function *const function = spec->function;
    mpc_t value;
    mpc_init2(value, TRUTH_BITS);
    for (size_t i = 0; i < n; i++) {
        const int ternary = function->exact(spec->parameters, value, z[i], true);
        truth[i] = (TrueValue){.re = split(mpc_realref(value), MPC_INEX_RE(ternary))};
        if (function->is_complex) {
            truth[i].im = split(mpc_imagref(value), MPC_INEX_IM(ternary));
        }
        double reflected = 0;
        if (truth_is_reflected(function, z[i], &truth[i])) {
            function->exact(spec->parameters, value, -z[i], true);
            reflected = hypot(mpfr_get_d(mpc_realref(value), MPFR_RNDN),
                              mpfr_get_d(mpc_imagref(value), MPFR_RNDN));
        }
        truth[i].least_divisor = truth_least_divisor(function, z[i], reflected);
    }
    mpc_clear(value);
}

static TruePart part_of_double(double value) {
    const int exponent = isfinite(value) && value != 0 ? truth_scale_for(ilogb(value) + 1) : 0;
    return (TruePart){ldexp(value, -exponent), copysign(0, value), exponent};
}

TrueValue truth_of_double(double complex w) {
    return (TrueValue){.re = part_of_double(creal(w)), .im = part_of_double(cimag(w))};
}

double truth_rounded(const TruePart *part) {
    const double rounded = ldexp(part->hi, part->exponent);
    if (part->exponent >= 0) {
        return rounded;
    }
    /* A subnormal is rounded a second time. If hi was a tie, lo says which way to go. */
    const double excess = part->hi - ldexp(rounded, -part->exponent);
    const bool tie = fabs(excess) == ldexp(1, -1075 - part->exponent);
    if (tie && signbit(excess) == signbit(part->lo)) {
        return nextafter(rounded, copysign(HUGE_VAL, excess));
    }
    return rounded;
}

/* Rounding to a double first could land on a tie between two floats. So an inexact double is made
 * odd, which no tie is. */
double truth_rounded_to(const Precision *precision, const TruePart *part) {
    const double rounded = truth_rounded(part);
    if (precision == &double_precision) {
        return rounded;
    }
    const bool is_even = fmod(ldexp(frexp(rounded, &(int){0}), DBL_MANT_DIG), 2) == 0;
    return precision_round(precision, part->exponent == 0 && part->lo != 0 && is_even
                                          ? nextafter(rounded, copysign(HUGE_VAL, part->lo))
                                          : rounded);
}
