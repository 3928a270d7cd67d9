/* True values from a function's screen. */
#include "harness/functions/truth.h"
#include "reference/screen_bits.h"

#include <float.h>
#include <math.h>

/* Rounds the screen's value to TRUTH_BITS as MPFR does, so that both give the same tiny errors. */
static inline void take_part(const ScreenPart *screened, TruePart *part) {
    if (isnan(screened->hi)) {
        *part = (TruePart){.hi = screened->hi};
        return;
    }
    const double rounder = binade_of(screened->hi) * scaled_by(1.5, DBL_MANT_DIG - TRUTH_BITS);
    *part = (TruePart){screened->hi, copysign((screened->lo + rounder) - rounder, screened->lo), 0};
    if (screened->exponent != 0 && screened->hi != 0) {
        part->exponent = truth_scale_for(exponent_of(screened->hi) + screened->exponent + 1);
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
    if (!(size <= power) || size == 0) {
        return false;
    }
    const double below = (power - size) - copysign(1, part->hi) * part->lo;
    const double uncertainty = scaled_by(power, 1 - SCREEN_BITS);
    return (fabs(below) <= uncertainty && !part->side_is_known) ||
           (exponent_of(power) + part->exponent == DBL_MAX_EXP &&
            fabs(below - power * DBL_EPSILON / 4) <= uncertainty);
}

/* Returns false if the point must go to MPFR. */
static bool take_value(const Function *function, double complex z, const ScreenValue *screened,
                       TrueValue *value) {
    if (screened->declined || is_near_threshold(&screened->re) ||
        is_near_threshold(&screened->im)) {
        return false;
    }
    take_part(&screened->re, &value->re);
    take_part(&screened->im, &value->im);
    value->least_divisor = truth_least_divisor(
        function, z, truth_is_reflected(function, z, value) ? screened->mirror : 0);
    return true;
}

size_t truth_screen(const FunctionSpec *spec, size_t n, const double complex *z, TrueValue *truth) {
    enum { STRETCH = 256 };
    if (spec->function->screen == NULL) {
        truth_compute(spec, n, z, truth);
        return n;
    }
    ScreenValue screened[STRETCH];
    size_t declined = 0;
    for (size_t first = 0; first < n; first += STRETCH) {
        const size_t count = n - first < STRETCH ? n - first : STRETCH;
        spec->function->screen(spec->parameters, count, z + first, screened);
        for (size_t i = first; i < first + count; i++) {
            if (!take_value(spec->function, z[i], &screened[i - first], &truth[i])) {
                truth_compute(spec, 1, &z[i], &truth[i]);
                declined++;
            }
        }
    }
    return declined;
}
