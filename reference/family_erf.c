/* erf, erfc, erfi and Dawson's integral F. With D(z) = w(z) - exp(-z^2), the odd part of w,
 *
 *     F(z) = -i (sqrt(pi) / 2) D(z),
 *     erf(z) = -exp(-z^2) D(iz)         for |x| < 1,
 *     erf(z) = 1 - exp(-z^2) w(iz)      for x >= 1, and erf is odd.
 *
 * In these forms a part that is small beside an axis is not a difference of large ones. */
#include "reference/family_member.h"
#include "reference/gaussian.h"

#include <math.h>

static Enclosure enclose_odd_part(BallPool *pool, ComplexBall z, long bits) {
    Enclosure odd;
    return enclose_odd_part_by_asymptotic(pool, z, bits, &odd)
               ? odd
               : enclose_odd_part_by_maclaurin(pool, z, bits);
}

static EnclosedValue negated(BallPool *pool, EnclosedValue a) {
    return (EnclosedValue){part_negated(pool, a.re), part_negated(pool, a.im)};
}

/* For x >= 0. There neither D(iz) nor w(iz) is large, so only the Gaussian has a scale. */
static EnclosedValue erf_in_right_half(BallPool *pool, ComplexBall z, long bits) {
    const bool near_axis = ball_magnitude(z.re) <= 0;
    const ComplexBall iz = {ball_neg(pool, z.im), z.re};
    const Enclosure factor =
        near_axis ? enclose_odd_part(pool, iz, bits) : enclose_w(pool, iz, bits);
    const Enclosure gaussian = gaussian_enclose_scaled(pool, z, bits);
    const ComplexBall product =
        complex_ball_mul(pool, balls_of(pool, gaussian), balls_of(pool, factor));
    EnclosedValue erf = negated(
        pool, parts_of((Enclosure){.re = product.re, .im = product.im, .scale = gaussian.scale}));
    erf.re.integer = near_axis ? 0 : 1;
    if (mpfr_zero_p(z.re.mid)) {
        erf.re = part_zero(pool, false);
    }
    if (mpfr_zero_p(z.im.mid)) {
        erf.im = part_zero(pool, is_negative(z.im));
    }
    return erf;
}

static EnclosedValue erf_parts(BallPool *pool, ComplexBall z, long bits) {
    if (!is_negative(z.re)) {
        return erf_in_right_half(pool, z, bits);
    }
    const ComplexBall opposite = {ball_neg(pool, z.re), ball_neg(pool, z.im)};
    return negated(pool, erf_in_right_half(pool, opposite, bits));
}

static SpecialValue on_axes_only(double x, double y) {
    return x == 0 || y == 0 ? (SpecialValue){x, y} : (SpecialValue){(double)NAN, (double)NAN};
}

static SpecialValue erf_special(double x, double y) {
    return isinf(x) && isfinite(y) ? (SpecialValue){copysign(1, x), copysign(0, y)}
                                   : on_axes_only(x, y);
}

const FamilyMember family_erf = {erf_parts, erf_special, phase_is_too_large};

/* The subtraction is exact, since erf keeps its integer apart. */
static EnclosedValue erfc_parts(BallPool *pool, ComplexBall z, long bits) {
    EnclosedValue erfc = negated(pool, erf_parts(pool, z, bits));
    erfc.re.integer += 1;
    return erfc;
}

static SpecialValue erfc_special(double x, double y) {
    const SpecialValue erf = erf_special(x, y);
    return (SpecialValue){fabs(1 - erf.re), -erf.im};
}

const FamilyMember family_erfc = {erfc_parts, erfc_special, phase_is_too_large};

/* erfi(x + iy) is erf(y + ix) with its parts exchanged. */
static EnclosedValue erfi_parts(BallPool *pool, ComplexBall z, long bits) {
    const EnclosedValue erf = erf_parts(pool, (ComplexBall){z.im, z.re}, bits);
    return (EnclosedValue){erf.im, erf.re};
}

static SpecialValue erfi_special(double x, double y) {
    const SpecialValue erf = erf_special(y, x);
    return (SpecialValue){erf.im, erf.re};
}

const FamilyMember family_erfi = {erfi_parts, erfi_special, phase_is_too_large};

/* Beside the real axis Im F has the sign of y F'(x). F' = 1 - 2xF is negative from |x| = 0.92. */
static EnclosedPart dawson_zero_on_real_axis(BallPool *pool, ComplexBall z, Ball dawson) {
    EnclosedPart zero = part_zero(pool, true);
    if (ball_magnitude(z.re) <= 0) {
        const Ball twice_xf = ball_scale(pool, ball_mul(pool, z.re, dawson), 1);
        zero.ball = ball_sub(pool, ball_integer(pool, 1), twice_xf);
    }
    return is_negative(z.im) ? part_negated(pool, zero) : zero;
}

/* Near the origin, F is nearly z. */
static EnclosedValue dawson_parts(BallPool *pool, ComplexBall z, long bits) {
    const long further = complex_ball_magnitude(z) < 0 ? bits_to_resolve(z) : 0;
    const EnclosedValue odd = parts_of(enclose_odd_part(pool, z, bits + further));
    const Ball factor = ball_scale(pool, root_pi(pool), -1);
    EnclosedValue dawson = {part_times(pool, odd.im, factor),
                            part_times(pool, odd.re, ball_neg(pool, factor))};
    if (mpfr_zero_p(z.im.mid)) {
        dawson.im = dawson_zero_on_real_axis(pool, z, dawson.re.ball);
    }
    if (mpfr_zero_p(z.re.mid)) {
        dawson.re = part_zero(pool, is_negative(z.re));
    }
    return dawson;
}

static SpecialValue dawson_special(double x, double y) {
    return isinf(x) && isfinite(y) ? (SpecialValue){copysign(0, x), -copysign(0, y)}
                                   : on_axes_only(x, y);
}

const FamilyMember family_dawson = {dawson_parts, dawson_special, is_too_hard_to_resolve};
