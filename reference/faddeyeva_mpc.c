/* The entry points. They answer infinities, NaN and inputs past the limits, and round the rest. */
#include "reference/faddeyeva_mpc.h"

#include "reference/family_member.h"

#include <math.h>

#define MAX_INPUT_EXPONENT (LONG_MAX / 32)

/* The Gaussian's scale is either 0 or above this. */
#define CUT_OFF_SCALE (1L << 20)

typedef struct {
    const FamilyMember *function;
    ComplexBall z;
} Call;

static EnclosedValue enclose_call(BallPool *pool, const void *arguments, long bits) {
    const Call *const call = arguments;
    return call->function->enclose(pool, call->z, bits);
}

/* NaN, or an infinity, a zero or a 1 with the sign of x. */
static double kind_of(mpfr_srcptr x) {
    if (mpfr_nan_p(x)) {
        return (double)NAN;
    }
    const double size = mpfr_inf_p(x) ? HUGE_VAL : (double)mpfr_regular_p(x);
    return mpfr_signbit(x) ? -size : size;
}

/* mpfr_set_d may raise the processor's invalid exception on a NaN. */
static int set_part(mpfr_ptr part, double value, mpfr_rnd_t rnd) {
    if (isnan(value)) {
        mpfr_set_nan(part);
        return 0;
    }
    return mpfr_set_d(part, value, rnd);
}

static int set_special(const RoundingTarget *target, SpecialValue value) {
    const int re = set_part(target->re, value.re, MPC_RND_RE(target->rnd));
    const int im = set_part(target->im, value.im, MPC_RND_IM(target->rnd));
    return MPC_INEX(re, im);
}

static bool exponent_within_limit(Ball a) {
    const long exponent = mpfr_zero_p(a.mid) ? 0 : ball_magnitude(a);
    return -MAX_INPUT_EXPONENT <= exponent && exponent <= MAX_INPUT_EXPONENT;
}

static int evaluate(const FamilyMember *function, const RoundingTarget *target, mpfr_srcptr x,
                    mpfr_srcptr y) {
    if (!mpfr_number_p(x) || !mpfr_number_p(y)) {
        return set_special(target, function->special(kind_of(x), kind_of(y)));
    }
    const Call call = {function, {ball_exact(x), ball_exact(y)}};
    if (!exponent_within_limit(call.z.re) || !exponent_within_limit(call.z.im) ||
        function->refuses(call.z)) {
        mpfr_set_erangeflag();
        return set_special(target, (SpecialValue){(double)NAN, (double)NAN});
    }
    return round_correctly(target, enclose_call, &call);
}

int family_value(const FamilyMember *function, mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd) {
    const RoundingTarget target = {mpc_realref(value), mpc_imagref(value), rnd, LONG_MAX};
    return evaluate(function, &target, mpc_realref(z), mpc_imagref(z));
}

int family_value_cut_off(const FamilyMember *function, mpc_ptr value, mpc_srcptr z) {
    const RoundingTarget target = {mpc_realref(value), mpc_imagref(value), MPC_RNDNN,
                                   CUT_OFF_SCALE};
    return evaluate(function, &target, mpc_realref(z), mpc_imagref(z));
}

int faddeyeva_mpc_w(mpc_ptr w, mpc_srcptr z, mpc_rnd_t rnd) {
    return family_value(&family_w, w, z, rnd);
}

int faddeyeva_mpc_erf(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd) {
    return family_value(&family_erf, value, z, rnd);
}

int faddeyeva_mpc_erfc(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd) {
    return family_value(&family_erfc, value, z, rnd);
}

int faddeyeva_mpc_erfcx(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd) {
    return family_value(&family_erfcx, value, z, rnd);
}

int faddeyeva_mpc_erfi(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd) {
    return family_value(&family_erfi, value, z, rnd);
}

int faddeyeva_mpc_dawson(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd) {
    return family_value(&family_dawson, value, z, rnd);
}
