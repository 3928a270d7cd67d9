/* Correct rounding by Ziv's strategy: enclose w, and try again with more bits until each part can
 * round only one way. Parts that are exact, or that MPFR can round itself, stay out of the loop. */
#include "reference/faddeyeva_mpc.h"

#include "reference/enclosure.h"

/* Working bits beyond those asked for. The error bounds use up about 16 of them; the rest make a
 * second attempt rare. */
enum { GUARD_BITS = ENCLOSURE_MIN_BITS };

#define MAX_INPUT_EXPONENT (LONG_MAX / 32)
#define MAX_PHASE_EXPONENT (1L << 24)

/* V or L of the result. `ternary` is MPFR's sign of (rounded value - true value). */
typedef struct {
    mpfr_ptr value;
    mpfr_rnd_t rnd;
    int ternary;
} RoundedPart;

static void set_zero_like(mpfr_ptr zero, mpfr_srcptr x) {
    mpfr_set_zero(zero, mpfr_signbit(x) ? -1 : 1);
}

/* x or y is infinite or NaN. */
static void set_special(mpc_ptr w, mpfr_srcptr x, mpfr_srcptr y) {
    const bool down_to_infinity = mpfr_inf_p(y) && mpfr_signbit(y);
    const bool vanishes = !mpfr_nan_p(x) && !mpfr_nan_p(y) && !down_to_infinity;
    const bool real = vanishes || mpfr_zero_p(x);
    if (real) {
        set_zero_like(mpc_imagref(w), x);
    } else {
        mpfr_set_nan(mpc_imagref(w));
    }
    if (vanishes) {
        mpfr_set_zero(mpc_realref(w), 1);
    } else if (real && down_to_infinity) {
        mpfr_set_inf(mpc_realref(w), 1);
    } else {
        mpfr_set_nan(mpc_realref(w));
    }
}

static bool exponent_within_limit(Ball a) {
    const long exponent = mpfr_zero_p(a.mid) ? 0 : ball_magnitude(a);
    return -MAX_INPUT_EXPONENT <= exponent && exponent <= MAX_INPUT_EXPONENT;
}

static bool within_limits(ComplexBall z) {
    const bool needs_phase = mpfr_sgn(z.im.mid) < 0 && mpfr_cmpabs(z.im.mid, z.re.mid) >= 0;
    return exponent_within_limit(z.re) && exponent_within_limit(z.im) &&
           !(needs_phase && ball_magnitude(z.re) + ball_magnitude(z.im) > MAX_PHASE_EXPONENT);
}

/* Whether every number in the ball rounds to the same result, and from the same side, so that the
 * ternary value is known too. It assumes that the true value is not exactly representable. */
static bool can_round(Ball a, const RoundedPart *part) {
    const mpfr_prec_t precision = mpfr_get_prec(part->value) + (part->rnd == MPFR_RNDN);
    return ball_excludes_zero(a) &&
           mpfr_can_round(a.mid, ball_magnitude(a) - a.radius, MPFR_RNDN, MPFR_RNDZ, precision);
}

/* 1 + excess. An excess far below the last bit, such as 1e-600, affects the rounding only by its
 * sign, so it is replaced by a larger one that the working precision can hold. */
static Ball add_one(BallPool *pool, Ball excess, mpfr_prec_t precision) {
    const long negligible = -precision - 3;
    if (ball_excludes_zero(excess) && ball_magnitude(excess) < negligible) {
        excess = ball_scale(pool, ball_integer(pool, mpfr_sgn(excess.mid)), negligible);
    }
    return ball_add(pool, ball_integer(pool, 1), excess);
}

/* Raises the precision until both parts can be rounded. V for y = 0 and L for x = 0 are not tested,
 * since the caller sets them directly. */
static Enclosure enclose_until_roundable(BallPool *pool, ComplexBall z, const RoundedPart *re,
                                         const RoundedPart *im) {
    const mpfr_prec_t re_precision = mpfr_get_prec(re->value);
    long bits = larger_of(re_precision, mpfr_get_prec(im->value)) + GUARD_BITS;
    for (;; bits += larger_of(bits / 2, GMP_NUMB_BITS)) {
        Enclosure w;
        if (!enclose_by_asymptotic(pool, z, bits, &w)) {
            w = enclose_by_maclaurin(pool, z, bits);
        }
        if (w.plus_one) {
            w.re = add_one(pool, w.re, re_precision);
        }
        if ((mpfr_zero_p(z.im.mid) || can_round(w.re, re)) &&
            (mpfr_zero_p(z.re.mid) || can_round(w.im, im))) {
            return w;
        }
        ball_pool_clear(pool);
    }
}

static void round_part(RoundedPart *part, Ball a, long scale) {
    part->ternary = mpfr_mul_2si(part->value, a.mid, scale, part->rnd);
}

/* Re w(x) = exp(-x^2). */
static void round_on_real_axis(BallPool *pool, RoundedPart *re, mpfr_srcptr x) {
    mpfr_t exponent;
    ball_pool_number(pool, exponent, 2 * mpfr_get_prec(x));
    mpfr_sqr(exponent, x, MPFR_RNDN);
    mpfr_neg(exponent, exponent, MPFR_RNDN);
    re->ternary = mpfr_exp(re->value, exponent, re->rnd);
}

/* Raises only the flags of the final roundings. z may share its limbs with the result. */
static void evaluate(ComplexBall z, RoundedPart *re, RoundedPart *im) {
    const bool on_real_axis = mpfr_zero_p(z.im.mid);
    const bool on_imaginary_axis = mpfr_zero_p(z.re.mid);
    BallPool pool;
    ball_pool_init(&pool);
    Enclosure w = {.scale = 0};
    if (!on_real_axis || !on_imaginary_axis) {
        const mpfr_flags_t flags = mpfr_flags_save();
        w = enclose_until_roundable(&pool, z, re, im);
        mpfr_flags_restore(flags, MPFR_FLAGS_ALL);
    }
    if (on_real_axis) {
        round_on_real_axis(&pool, re, z.re.mid);
    } else {
        round_part(re, w.re, w.scale);
    }
    if (on_imaginary_axis) {
        set_zero_like(im->value, z.re.mid);
    } else {
        round_part(im, w.im, w.scale);
    }
    ball_pool_clear(&pool);
}

int faddeyeva_mpc_w(mpc_ptr w, mpc_srcptr z, mpc_rnd_t rnd) {
    if (!mpfr_number_p(mpc_realref(z)) || !mpfr_number_p(mpc_imagref(z))) {
        set_special(w, mpc_realref(z), mpc_imagref(z));
        return MPC_INEX(0, 0);
    }
    const ComplexBall point = {ball_exact(mpc_realref(z)), ball_exact(mpc_imagref(z))};
    if (!within_limits(point)) {
        mpc_set_nan(w);
        mpfr_set_erangeflag();
        return MPC_INEX(0, 0);
    }
    RoundedPart re = {.value = mpc_realref(w), .rnd = MPC_RND_RE(rnd)};
    RoundedPart im = {.value = mpc_imagref(w), .rnd = MPC_RND_IM(rnd)};
    const mpfr_exp_t emin = mpfr_get_emin();
    const mpfr_exp_t emax = mpfr_get_emax();
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    evaluate(point, &re, &im);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
    const int re_ternary = mpfr_check_range(re.value, re.ternary, re.rnd);
    const int im_ternary = mpfr_check_range(im.value, im.ternary, im.rnd);
    return MPC_INEX(re_ternary, im_ternary);
}
