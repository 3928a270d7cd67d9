/* The Voigt profile is (k / sqrt(pi)) V(k x, k gamma), with k = 1 / (sigma sqrt(2)). */
#include "reference/family_member.h"

#include <float.h>
#include <math.h>

typedef struct {
    Ball x, gauss, lorentz;
    VoigtWidths widths;
} Profile;

static Ball half_width(BallPool *pool, Ball width, VoigtWidths widths) {
    return ball_scale(pool, width, widths == VOIGT_FWHM ? -1 : 0);
}

/* gamma / (pi (x^2 + gamma^2)) */
static EnclosedValue enclose_lorentzian(BallPool *pool, const void *arguments, long bits) {
    const Profile *const profile = arguments;
    ball_pool_set_precision(pool, bits);
    const Ball gamma = half_width(pool, profile->lorentz, profile->widths);
    const Ball norm =
        ball_add(pool, ball_mul(pool, profile->x, profile->x), ball_mul(pool, gamma, gamma));
    const Ball root = ball_inverse_root_pi(pool);
    const Ball ratio = ball_div(pool, gamma, norm);
    return (EnclosedValue){.re.ball = ball_mul(pool, ball_mul(pool, root, root), ratio)};
}

/* k, which is sqrt(ln 2) over the Gaussian's half width. */
static Ball argument_scale(BallPool *pool, const Profile *profile) {
    const Ball square = profile->widths == VOIGT_SIGMA ? ball_scale(pool, ball_integer(pool, 1), -1)
                                                       : ball_ln2(pool);
    return ball_div(pool, ball_sqrt(pool, square),
                    half_width(pool, profile->gauss, profile->widths));
}

/* V is taken at the midpoint of z. Within the ball, ln V differs from that by at most 2^this, since
 * |dV/dx| <= 2|x|V and |dV/dy| <= V/y. A zero y is exact. */
static long change_in_log_v(ComplexBall z) {
    const long by_x = larger_of(ball_magnitude(z.re), z.re.radius) + z.re.radius + 2;
    const long by_y =
        mpfr_zero_p(z.im.mid) ? BALL_NEGLIGIBLE : z.im.radius - (ball_magnitude(z.im) - 2);
    return larger_of(by_x, by_y) + 1;
}

static EnclosedValue enclose_profile(BallPool *pool, const void *arguments, long bits) {
    const Profile *const profile = arguments;
    const long log2_x = larger_of(ball_magnitude(profile->x) - ball_magnitude(profile->gauss), 0);
    ball_pool_set_precision(pool, bits + 2 * log2_x + ENCLOSURE_MIN_BITS);
    const Ball k = argument_scale(pool, profile);
    const ComplexBall z = {ball_mul(pool, k, profile->x),
                           ball_mul(pool, k, half_width(pool, profile->lorentz, profile->widths))};
    const ComplexBall midpoint = {ball_exact(z.re.mid), ball_exact(z.im.mid)};
    const EnclosedPart v = family_w.enclose(pool, midpoint, bits).re;
    /* |exp(d) - 1| <= 2|d| for |d| <= 1 */
    const Ball change = ball_widen(ball_integer(pool, 1), change_in_log_v(z) + 1);
    const Ball factor = ball_mul(pool, ball_mul(pool, k, ball_inverse_root_pi(pool)), change);
    return (EnclosedValue){.re = part_times(pool, v, factor)};
}

static Ball ball_of_double(BallPool *pool, double value) {
    mpfr_t number;
    ball_pool_number(pool, number, DBL_MANT_DIG);
    mpfr_set_d(number, value, MPFR_RNDN);
    return ball_exact(number);
}

int family_voigt_profile(mpfr_ptr value, double x, double gauss, double lorentz, VoigtWidths widths,
                         mpfr_rnd_t rnd) {
    if (isnan(x) || !isgreaterequal(gauss, 0) || !isgreaterequal(lorentz, 0)) {
        return mpfr_set_d(value, (double)NAN, rnd);
    }
    if (isinf(x) || isinf(gauss) || isinf(lorentz)) {
        return mpfr_set_d(value, 0, rnd);
    }
    if (gauss == 0 && lorentz == 0) {
        return mpfr_set_d(value, x == 0 ? HUGE_VAL : 0, rnd);
    }
    BallPool pool;
    ball_pool_init(&pool);
    const Profile profile = {ball_of_double(&pool, x), ball_of_double(&pool, gauss),
                             ball_of_double(&pool, lorentz), widths};
    const RoundingTarget target = {value, NULL, MPC_RND(rnd, MPFR_RNDN), LONG_MAX};
    const int ternary =
        round_correctly(&target, gauss == 0 ? enclose_lorentzian : enclose_profile, &profile);
    ball_pool_clear(&pool);
    return MPC_INEX_RE(ternary);
}
