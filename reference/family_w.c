/* w, and the functions that follow from it directly:
 *
 *     erfcx(z) = w(iz),   w' = 2i/sqrt(pi) - 2zw,   Z = i sqrt(pi) w,   Z' = i sqrt(pi) w'. */
#include "reference/family_member.h"
#include "reference/gaussian.h"

#include <math.h>

Enclosure enclose_w(BallPool *pool, ComplexBall z, long bits) {
    Enclosure w;
    return enclose_by_asymptotic(pool, z, bits, &w) ? w : enclose_by_maclaurin(pool, z, bits);
}

/* V(x, 0) = exp(-x^2) can be too small to share a scale with L. */
static EnclosedPart v_on_real_axis(BallPool *pool, ComplexBall z, long bits) {
    EnclosedPart v = parts_of(gaussian_enclose_scaled(pool, z, bits)).re;
    v.exact = mpfr_zero_p(z.re.mid);
    return v;
}

static EnclosedValue w_parts(BallPool *pool, ComplexBall z, long bits) {
    EnclosedValue w = parts_of(enclose_w(pool, z, bits));
    if (mpfr_zero_p(z.im.mid)) {
        w.re = v_on_real_axis(pool, z, bits);
    }
    if (mpfr_zero_p(z.re.mid)) {
        w.im = part_zero(pool, is_negative(z.re));
    }
    return w;
}

static SpecialValue w_special(double x, double y) {
    const bool down_to_infinity = isinf(y) && signbit(y);
    if (!isnan(x) && !isnan(y) && !down_to_infinity) {
        return (SpecialValue){0, copysign(0, x)};
    }
    return x == 0 ? (SpecialValue){fabs(y), x} : (SpecialValue){(double)NAN, (double)NAN};
}

static bool w_refuses(ComplexBall z) {
    return mpfr_sgn(z.im.mid) < 0 && mpfr_cmpabs(z.im.mid, z.re.mid) >= 0 && phase_is_too_large(z);
}

const FamilyMember family_w = {w_parts, w_special, w_refuses};

static EnclosedValue erfcx_parts(BallPool *pool, ComplexBall z, long bits) {
    return w_parts(pool, (ComplexBall){ball_neg(pool, z.im), z.re}, bits);
}

static SpecialValue erfcx_special(double x, double y) {
    return w_special(-y, x);
}

static bool erfcx_refuses(ComplexBall z) {
    return w_refuses((ComplexBall){z.im, z.re}); /* the sign of Re iz does not matter */
}

const FamilyMember family_erfcx = {erfcx_parts, erfcx_special, erfcx_refuses};

/* Far out, the two terms cancel by |z|^2. Near the origin, Re w' is nearly -2x. */
static EnclosedValue w_prime_parts(BallPool *pool, ComplexBall z, long bits) {
    const long working_bits = bits + bits_to_resolve(z);
    const Enclosure w = enclose_w(pool, z, working_bits);
    ball_pool_set_precision(pool, working_bits);
    const ComplexBall factor = {ball_scale(pool, ball_neg(pool, z.re), 1),
                                ball_scale(pool, ball_neg(pool, z.im), 1)};
    const ComplexBall product = complex_ball_mul(pool, factor, balls_of(pool, w));
    const Ball constant = ball_scale(pool, ball_inverse_root_pi(pool), 1 - w.scale);
    EnclosedValue derivative = parts_of((Enclosure){
        .re = product.re, .im = ball_add(pool, product.im, constant), .scale = w.scale});
    if (mpfr_zero_p(z.re.mid)) {
        derivative.re = part_zero(pool, !is_negative(z.re));
    } else if (mpfr_zero_p(z.im.mid)) {
        derivative.re = part_times(pool, v_on_real_axis(pool, z, working_bits), factor.re);
    }
    return derivative;
}

/* w' is 0, i inf or NaN where w is 0, inf or NaN. */
static SpecialValue w_prime_special(double x, double y) {
    const SpecialValue w = w_special(x, y);
    return (SpecialValue){-w.im, w.re};
}

const FamilyMember family_w_prime = {w_prime_parts, w_prime_special, is_too_hard_to_resolve};

static EnclosedValue times_i_root_pi(BallPool *pool, EnclosedValue a) {
    const Ball factor = root_pi(pool);
    return (EnclosedValue){part_times(pool, a.im, ball_neg(pool, factor)),
                           part_times(pool, a.re, factor)};
}

static SpecialValue times_i(SpecialValue a) {
    return (SpecialValue){-a.im, a.re};
}

/* Near the origin, Re Z is nearly -2x. */
static EnclosedValue plasma_z_parts(BallPool *pool, ComplexBall z, long bits) {
    const long further = complex_ball_magnitude(z) < 0 ? bits_to_resolve(z) : 0;
    return times_i_root_pi(pool, w_parts(pool, z, bits + further));
}

static SpecialValue plasma_z_special(double x, double y) {
    return times_i(w_special(x, y));
}

const FamilyMember family_plasma_z = {plasma_z_parts, plasma_z_special, is_too_hard_to_resolve};

static EnclosedValue plasma_z_prime_parts(BallPool *pool, ComplexBall z, long bits) {
    EnclosedValue derivative = times_i_root_pi(pool, w_prime_parts(pool, z, bits));
    if (mpfr_zero_p(z.re.mid) && mpfr_zero_p(z.im.mid)) {
        derivative.re.integer = -2;
        derivative.re.exact = true;
    }
    return derivative;
}

static SpecialValue plasma_z_prime_special(double x, double y) {
    return times_i(w_prime_special(x, y));
}

const FamilyMember family_plasma_z_prime = {plasma_z_prime_parts, plasma_z_prime_special,
                                            is_too_hard_to_resolve};
