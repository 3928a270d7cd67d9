#include "harness/errors/truth.h"

#include "reference/faddeyeva_mpc.h"
#include "reference/screen.h"
#include "reference/screen_bits.h"

#include <float.h>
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

/* In the upper half plane |w| <= 1, so a larger |w(z)| needs no comparison. */
static bool needs_mirror(double complex z, const TrueValue *value) {
    return cimag(z) < 0 && hypot(truth_rounded(&value->re), truth_rounded(&value->im)) < 1;
}

/* Far below the axis, w is 2 exp(y^2 - x^2) exp(-2ixy) to all bits, and can overflow even in MPFR.
 * Every double is negligible beside it, so the errors depend only on the ratio of V to L. The
 * exponent y^2 - x^2 is therefore cut off at MOST_GROWTH, and the phase is kept. */
enum { MOST_GROWTH = 1 << 20 };

static bool is_far_past_overflow(double x, double y) {
    return y < 0 && isfinite(y) && (-y - fabs(x)) * (-y + fabs(x)) > MOST_GROWTH;
}

static int w_with_growth_cut_off(mpc_ptr w, double x, double y) {
    mpc_t exponent;
    mpc_init2(exponent, 2L * DBL_MANT_DIG);
    mpc_set_d_d(exponent, MOST_GROWTH, x, MPC_RNDNN);
    mpfr_mul_d(mpc_imagref(exponent), mpc_imagref(exponent), -y, MPFR_RNDN);
    mpfr_mul_2ui(mpc_imagref(exponent), mpc_imagref(exponent), 1, MPFR_RNDN);
    const int ternary = mpc_exp(w, exponent, MPC_RNDNN);
    mpc_clear(exponent);
    return ternary;
}

void truth_compute(size_t n, const double complex *z, TrueValue *truth) {
    mpc_t input;
    mpc_t w;
    mpc_init2(input, 53);
    mpc_init2(w, TRUTH_BITS);
    for (size_t i = 0; i < n; i++) {
        mpc_set_d_d(input, creal(z[i]), cimag(z[i]), MPC_RNDNN);
        const int ternary = is_far_past_overflow(creal(z[i]), cimag(z[i]))
                                ? w_with_growth_cut_off(w, creal(z[i]), cimag(z[i]))
                                : faddeyeva_mpc_w(w, input, MPC_RNDNN);
        TrueValue *const value = &truth[i];
        *value = (TrueValue){.re = split(mpc_realref(w), MPC_INEX_RE(ternary)),
                             .im = split(mpc_imagref(w), MPC_INEX_IM(ternary))};
        if (needs_mirror(z[i], value)) {
            value->mirror = modulus_at_mirror(input, w);
        }
    }
    mpc_clear(input);
    mpc_clear(w);
}

/* Rounds the screen's value to TRUTH_BITS as MPFR does, so that both give the same tiny errors. */
static inline void take_part(const ScreenPart *screened, TruePart *part) {
    const double rounder = binade_of(screened->hi) * scaled_by(1.5, DBL_MANT_DIG - TRUTH_BITS);
    *part = (TruePart){screened->hi, copysign((screened->lo + rounder) - rounder, screened->lo), 0};
    if (screened->exponent != 0 && screened->hi != 0) {
        part->exponent = scale_for(exponent_of(screened->hi) + screened->exponent + 1);
        part->hi = scaled_by(part->hi, screened->exponent - part->exponent);
        part->lo = scaled_by(part->lo, screened->exponent - part->exponent);
    }
}

/* Whether the part is so close to a threshold that the screen cannot tell on which side it lies.
 * The thresholds are the powers of two, where the size of an ulp doubles, and the value above which
 * rounding to a double overflows. */
static inline bool is_near_threshold(const ScreenPart *part) {
    const double size = fabs(part->hi);
    const double power = binade_of(size * (1 + DBL_EPSILON));
    if (size > power || size == 0) {
        return false;
    }
    const double below = (power - size) - copysign(1, part->hi) * part->lo;
    const double uncertainty = scaled_by(power, 1 - SCREEN_BITS);
    return fabs(below) <= uncertainty || (exponent_of(power) + part->exponent == DBL_MAX_EXP &&
                                          fabs(below - power * DBL_EPSILON / 4) <= uncertainty);
}

/* Returns false if the point must go to MPFR. */
static bool take_value(double complex z, const ScreenValue *screened, TrueValue *value) {
    /* Close to z = 0, V is next to the threshold 1. But for y >= 0 it is known that V <= 1. */
    const bool is_near_zero = screened->re.hi == 1 && screened->re.exponent == 0 && cimag(z) >= 0;
    if (screened->declined || is_near_threshold(&screened->im) ||
        (is_near_threshold(&screened->re) && !is_near_zero)) {
        return false;
    }
    take_part(&screened->re, &value->re);
    take_part(&screened->im, &value->im);
    value->mirror = needs_mirror(z, value) ? screened->mirror : 0;
    return true;
}

size_t truth_screen(size_t n, const double complex *z, TrueValue *truth) {
    enum { STRETCH = 256 };
    const ScreenKernels *const kernels = screen_kernels(0);
    ScreenValue screened[STRETCH];
    size_t declined = 0;
    for (size_t first = 0; first < n; first += STRETCH) {
        const size_t count = n - first < STRETCH ? n - first : STRETCH;
        screen_w(kernels, count, z + first, screened);
        for (size_t i = first; i < first + count; i++) {
            if (!take_value(z[i], &screened[i - first], &truth[i])) {
                truth_compute(1, &z[i], &truth[i]);
                declined++;
            }
        }
    }
    return declined;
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
