#include "harness/errors/truth.h"

#include "reference/faddeyeva_mpc.h"

#include <math.h>
#include <stdbool.h>

/* Below 2^SMALL_EXPONENT lo would lose bits to underflow. A fixed scale keeps them, and drops only
 * what is under 2^-128 of the smallest subnormal. */
enum { SMALL_EXPONENT = -900, SMALL_SCALE = -128, LARGE_EXPONENT = 900 };

static int scale_for(long exponent) {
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
    TruePart part = {.exponent = scale_for(mpfr_get_exp(value))};
    mpfr_mul_2si(value, value, -part.exponent, MPFR_RNDN);
    part.hi = mpfr_get_d(value, MPFR_RNDN);
    mpfr_sub_d(value, value, part.hi, MPFR_RNDN);
    part.lo = mpfr_get_d(value, MPFR_RNDN);
    if (mpfr_zero_p(value)) {
        part.lo = copysign(0, ternary == 0 ? part.hi : -ternary);
    }
    return part;
}

static double modulus_at_mirror(mpc_ptr z, mpc_ptr w) {
    mpc_neg(z, z, MPC_RNDNN);
    faddeyeva_mpc_w(w, z, MPC_RNDNN);
    return hypot(mpfr_get_d(mpc_realref(w), MPFR_RNDN), mpfr_get_d(mpc_imagref(w), MPFR_RNDN));
}

void truth_compute(size_t n, const double complex *z, TrueValue *truth) {
    mpc_t input;
    mpc_t w;
    mpc_init2(input, 53);
    mpc_init2(w, TRUTH_BITS);
    for (size_t i = 0; i < n; i++) {
        mpc_set_d_d(input, creal(z[i]), cimag(z[i]), MPC_RNDNN);
        const int ternary = faddeyeva_mpc_w(w, input, MPC_RNDNN);
        TrueValue *const value = &truth[i];
        *value = (TrueValue){.re = split(mpc_realref(w), MPC_INEX_RE(ternary)),
                             .im = split(mpc_imagref(w), MPC_INEX_IM(ternary))};
        /* In the upper half plane |w| <= 1, so a larger |w(z)| needs no comparison. */
        if (cimag(z[i]) < 0 && hypot(truth_rounded(&value->re), truth_rounded(&value->im)) < 1) {
            value->mirror = modulus_at_mirror(input, w);
        }
    }
    mpc_clear(input);
    mpc_clear(w);
}

static TruePart part_of_double(double value) {
    const int exponent = isfinite(value) && value != 0 ? scale_for(ilogb(value) + 1) : 0;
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
