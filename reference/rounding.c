#include "reference/rounding.h"

#include "reference/enclosure.h"

/* Working bits beyond those asked for. The error bounds use up about 16 of them; the rest make a
 * second attempt rare. */
enum { GUARD_BITS = ENCLOSURE_MIN_BITS };

EnclosedPart part_zero(BallPool *pool, bool negative) {
    return (EnclosedPart){.ball = ball_integer(pool, negative ? -1 : 1), .exact = true};
}

EnclosedPart part_negated(BallPool *pool, EnclosedPart part) {
    part.integer = -part.integer;
    part.ball = ball_neg(pool, part.ball);
    return part;
}

/* The same number, with its integer added into the ball. */
static EnclosedPart merged(BallPool *pool, EnclosedPart part) {
    if (part.integer == 0) {
        return part;
    }
    const Ball integer = ball_integer(pool, part.integer);
    if (part.exact) {
        return (EnclosedPart){.ball = integer};
    }
    const long scale = larger_of(part.scale, 0);
    return (EnclosedPart){.ball = ball_add(pool, ball_scale(pool, integer, -scale),
                                           ball_scale(pool, part.ball, part.scale - scale)),
                          .scale = scale};
}

EnclosedPart part_times(BallPool *pool, EnclosedPart part, Ball factor) {
    part = merged(pool, part);
    part.ball = ball_mul(pool, part.ball, factor);
    return part;
}

/* An excess over the integer that is far below the last bit, such as 1e-600, affects the rounding
 * only by its sign. It is replaced by a larger one that the working precision can hold. */
static EnclosedPart merged_for_rounding(BallPool *pool, EnclosedPart part, mpfr_prec_t precision) {
    const long negligible = -precision - 3;
    if (part.integer != 0 && ball_excludes_zero(part.ball) &&
        part.scale < negligible - ball_magnitude(part.ball)) {
        part.ball = ball_integer(pool, mpfr_sgn(part.ball.mid));
        part.scale = negligible;
    }
    return merged(pool, part);
}

/* Whether every number in the enclosure rounds to the same result, and from the same side, so that
 * the ternary value is known too. It leaves the part in the form that `round_part` takes. */
static bool prepare_part(BallPool *pool, EnclosedPart *part, mpfr_srcptr result, mpfr_rnd_t rnd) {
    if (part->exact) {
        return part->integer != 0 || ball_excludes_zero(part->ball);
    }
    *part = merged_for_rounding(pool, *part, mpfr_get_prec(result));
    const Ball a = part->ball;
    const mpfr_prec_t precision = mpfr_get_prec(result) + (rnd == MPFR_RNDN);
    return ball_excludes_zero(a) &&
           mpfr_can_round(a.mid, ball_magnitude(a) - a.radius, MPFR_RNDN, MPFR_RNDZ, precision);
}

static EnclosedValue enclose_until_roundable(BallPool *pool, const RoundingTarget *target,
                                             Encloser *enclose, const void *arguments) {
    const mpfr_prec_t im_precision = target->im == NULL ? 0 : mpfr_get_prec(target->im);
    long bits = larger_of(mpfr_get_prec(target->re), im_precision) + GUARD_BITS;
    for (;; bits += larger_of(bits / 2, GMP_NUMB_BITS)) {
        EnclosedValue value = enclose(pool, arguments, bits);
        ball_pool_set_precision(pool, larger_of(pool->precision, bits));
        if (prepare_part(pool, &value.re, target->re, MPC_RND_RE(target->rnd)) &&
            (target->im == NULL ||
             prepare_part(pool, &value.im, target->im, MPC_RND_IM(target->rnd)))) {
            return value;
        }
        ball_pool_clear(pool);
    }
}

static int round_part(mpfr_ptr result, EnclosedPart part, mpfr_rnd_t rnd, long largest_scale) {
    if (!part.exact) {
        return mpfr_mul_2si(result, part.ball.mid, smaller_of(part.scale, largest_scale), rnd);
    }
    if (part.integer != 0) {
        return mpfr_set_si(result, part.integer, rnd);
    }
    mpfr_set_zero(result, mpfr_sgn(part.ball.mid));
    return 0;
}

int round_correctly(const RoundingTarget *target, Encloser *enclose, const void *arguments) {
    const mpfr_rnd_t re_rnd = MPC_RND_RE(target->rnd);
    const mpfr_rnd_t im_rnd = MPC_RND_IM(target->rnd);
    const mpfr_exp_t emin = mpfr_get_emin();
    const mpfr_exp_t emax = mpfr_get_emax();
    const mpfr_flags_t flags = mpfr_flags_save();
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    BallPool pool;
    ball_pool_init(&pool);
    const EnclosedValue value = enclose_until_roundable(&pool, target, enclose, arguments);
    /* Only the final roundings may raise flags. */
    mpfr_flags_restore(flags, MPFR_FLAGS_ALL);
    int re = round_part(target->re, value.re, re_rnd, target->largest_scale);
    int im =
        target->im == NULL ? 0 : round_part(target->im, value.im, im_rnd, target->largest_scale);
    ball_pool_clear(&pool);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
    re = mpfr_check_range(target->re, re, re_rnd);
    im = target->im == NULL ? 0 : mpfr_check_range(target->im, im, im_rnd);
    return MPC_INEX(re, im);
}
