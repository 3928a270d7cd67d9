#include "harness/benchmarks/screen_audit.h"

#include "harness/functions/truth.h"
#include "reference/screen_bits.h"

#include <math.h>

enum { BLOCK = 256, AUDIT_BITS = 100 };

static long size_of(const ScreenPart *part) {
    return part->hi == 0 || isnan(part->hi) ? 0 : exponent_of(part->hi) + part->exponent;
}

static void set_part(mpfr_ptr value, const ScreenPart *part) {
    mpfr_set_d(value, part->hi, MPFR_RNDN);
    mpfr_add_d(value, value, part->lo, MPFR_RNDN);
    mpfr_mul_2si(value, value, part->exponent, MPFR_RNDN);
}

/* Where the screen has cut off the growth, only the signs and the ratio of the parts must be right.
 * So the true parts that are far past the doubles are multiplied by one positive factor. */
static void match_cut_off(const ScreenValue *screened, mpc_ptr truth) {
    const bool re_leads = size_of(&screened->re) >= size_of(&screened->im);
    const ScreenPart *const leading = re_leads ? &screened->re : &screened->im;
    const mpfr_ptr parts[] = {mpc_realref(truth), mpc_imagref(truth)};
    if (size_of(leading) < SCREEN_FAR_EXPONENT || !mpfr_regular_p(parts[!re_leads])) {
        return;
    }
    MPFR_DECL_INIT(factor, AUDIT_BITS);
    set_part(factor, leading);
    mpfr_div(factor, factor, parts[!re_leads], MPFR_RNDN);
    mpfr_abs(factor, factor, MPFR_RNDN);
    for (int k = 0; k < 2; k++) {
        if (mpfr_regular_p(parts[k]) && mpfr_get_exp(parts[k]) > SCREEN_FAR_EXPONENT / 2) {
            mpfr_mul(parts[k], parts[k], factor, MPFR_RNDN);
        }
    }
}

static double error_of(const ScreenPart *part, mpfr_srcptr truth) {
    if (mpfr_nan_p(truth) || isnan(part->hi)) {
        return mpfr_nan_p(truth) && isnan(part->hi) ? 0 : HUGE_VAL;
    }
    if (size_of(part) < -SCREEN_FAR_EXPONENT) {
        const bool as_small = mpfr_zero_p(truth) || mpfr_get_exp(truth) < -SCREEN_FAR_EXPONENT;
        return as_small && (part->hi < 0) == (mpfr_signbit(truth) != 0) ? 0 : HUGE_VAL;
    }
    if (mpfr_zero_p(truth)) {
        return part->hi == 0 && part->lo == 0 ? 0 : HUGE_VAL;
    }
    MPFR_DECL_INIT(error, AUDIT_BITS);
    set_part(error, part);
    mpfr_sub(error, error, truth, MPFR_RNDN);
    mpfr_div(error, error, truth, MPFR_RNDN);
    return mpfr_nan_p(error) ? HUGE_VAL : fabs(mpfr_get_d(error, MPFR_RNDN));
}

static ScreenAudit audit_block(const FunctionSpec *spec, size_t n, const double complex *z) {
    TrueValue truth[BLOCK];
    ScreenValue screened[BLOCK];
    ScreenAudit audit = {.declined = truth_screen(spec, n, z, truth)};
    spec->function->screen(spec->parameters, n, z, screened);
    mpc_t exact;
    mpc_init2(exact, AUDIT_BITS);
    for (size_t i = 0; i < n; i++) {
        if (screened[i].declined) {
            continue;
        }
        mpc_set_ui(exact, 0, MPC_RNDNN);
        spec->function->exact(spec->parameters, exact, z[i], true);
        match_cut_off(&screened[i], exact);
        const double error =
            fmax(error_of(&screened[i].re, mpc_realref(exact)),
                 spec->function->is_complex ? error_of(&screened[i].im, mpc_imagref(exact)) : 0);
        if (error > audit.error) {
            audit.error = error;
            audit.z = z[i];
        }
    }
    mpc_clear(exact);
    return audit;
}

ScreenAudit screen_audit(const FunctionSpec *spec, const PointSet *points) {
    ScreenAudit whole = {0};
#pragma omp parallel for ordered schedule(dynamic)
    for (uint64_t first = 0; first < points->count; first += BLOCK) {
        double complex z[BLOCK];
        const size_t n = point_set_stretch(points, first, BLOCK);
        point_set_fill(points, first, n, z);
        const ScreenAudit audit = audit_block(spec, n, z);
#pragma omp ordered
        {
            whole.declined += audit.declined;
            if (audit.error > whole.error) {
                whole.error = audit.error;
                whole.z = audit.z;
            }
        }
    }
    return whole;
}
