#include "harness/errors/measure.h"

#include "reference/screen_bits.h"

#include <float.h>
#include <math.h>

const char *const measure_names[MEASURE_COUNT + 1] = {"re", "im", "modulus", "scaled", NULL};

/* Inlining lets the compiler drop the scaling in the usual case, where every exponent is 0. */
#define INLINE static inline __attribute__((always_inline))

static double larger(double a, double b) {
    return a > b ? a : b;
}

static double capped(double error) {
    return error < DBL_MAX ? error : DBL_MAX;
}

static bool is_wrongly_nonfinite(double got, const TruePart *part) {
    if (isfinite(got)) {
        return false;
    }
    return isnan(got) ? !isnan(part->hi) : got != truth_rounded(part);
}

/* The spacing of doubles at hi + lo, as if they had no least exponent. */
INLINE double spacing_at(const TruePart *part) {
    const uint64_t bits = bits_of(part->hi);
    const uint64_t short_of_hi = part->hi == 0 ? 0 : (bits ^ bits_of(part->lo)) >> 63U;
    return binade_of(double_of(bits - short_of_hi)) * DBL_EPSILON;
}

/* Sets the part's errors, and returns |got - true| in units of 2^exponent. The caller has made sure
 * that `got` is infinite only where the true value overflows with that sign, which is no error. */
INLINE double measure_part(double got, const TruePart *part, double *rel, double *ulp) {
    if (isinf(got)) {
        return 0;
    }
    const double distance = fabs((scaled_by(got, -part->exponent) - part->hi) - part->lo);
    *rel = capped(distance / larger(fabs(part->hi), scaled_by(DBL_MIN, -part->exponent)));
    *ulp = capped(distance / larger(spacing_at(part), scaled_by(DBL_TRUE_MIN, -part->exponent)));
    return distance;
}

/* The true value at z = -i infinity is infinite. It is replaced by a number far above any double.
 */
static TruePart made_finite(const TruePart *part) {
    enum { HUGE_EXPONENT = 1 << 30 };
    return isinf(part->hi) ? (TruePart){copysign(1, part->hi), copysign(0, part->hi), HUGE_EXPONENT}
                           : *part;
}

/* The scaling exponent of the larger part. That of a zero means nothing, and is passed over. */
INLINE int common_exponent(const TruePart *re, const TruePart *im) {
    if (re->hi == 0 || im->hi == 0) {
        return re->hi == 0 ? im->exponent : re->exponent;
    }
    return re->exponent > im->exponent ? re->exponent : im->exponent;
}

/* hypot, which is slow, is needed only if a square could leave the normal range. */
INLINE double length_of(double a, double b) {
    const double squared = a * a + b * b;
    return squared > 0x1p-900 && squared < 0x1p900 ? sqrt(squared) : hypot(a, b);
}

/* Converts a distance from the part's units to units of 2^exponent. If it overflowed, the true part
 * is negligible beside `got`, so the distance is |got|. */
INLINE double in_units(double distance, double got, const TruePart *part, int exponent) {
    return isinf(distance) ? scaled_by(fabs(got), -exponent)
                           : scaled_by(distance, part->exponent - exponent);
}

/* |a + ib| / divisor. The length alone can overflow, when a and b are near the largest double. */
INLINE double relative_length(double a, double b, double divisor) {
    const double length = length_of(a, b);
    return capped(length <= DBL_MAX ? length / divisor : hypot(a / divisor, b / divisor));
}

/* The size of a part in units of 2^exponent. A subnormal part counts as `least`, the smallest
 * normal number, as it does in its own relative error. Rounding then moves each part by at most
 * 2^-53 of its size, and so w by at most 2^-53 of the modulus. */
INLINE double size_in_modulus(const TruePart *part, int exponent, double least) {
    return part->hi == 0 ? 0 : larger(fabs(scaled_by(part->hi, part->exponent - exponent)), least);
}

INLINE void measure_graded(double V, double L, TruePart re, TruePart im, double mirror_size,
                           PointError *error) {
    const double re_off = measure_part(V, &re, &error->rel[MEASURE_RE], &error->ulp[MEASURE_RE]);
    const double im_off = measure_part(L, &im, &error->rel[MEASURE_IM], &error->ulp[MEASURE_IM]);

    const int exponent = common_exponent(&re, &im);
    const double re_distance = in_units(re_off, V, &re, exponent);
    const double im_distance = in_units(im_off, L, &im, exponent);
    const double least = scaled_by(DBL_MIN, -exponent);
    const double size = larger(
        length_of(size_in_modulus(&re, exponent, least), size_in_modulus(&im, exponent, least)),
        least);
    const double mirror = scaled_by(mirror_size, -exponent);
    const double modulus = relative_length(re_distance, im_distance, size);
    const double scaled =
        mirror > size ? relative_length(re_distance, im_distance, mirror) : modulus;
    error->rel[MEASURE_MODULUS] = modulus;
    error->rel[MEASURE_SCALED] = scaled;
    error->ulp[MEASURE_MODULUS] = capped(modulus / DBL_EPSILON);
    error->ulp[MEASURE_SCALED] = capped(scaled / DBL_EPSILON);
}

static void measure_unusual(double V, double L, const TrueValue *truth, PointError *error) {
    if (is_wrongly_nonfinite(V, &truth->re) || is_wrongly_nonfinite(L, &truth->im)) {
        error->status = POINT_NONFINITE;
    } else if (isnan(truth->re.hi) || isnan(truth->im.hi)) {
        error->status = POINT_UNDEFINED;
    } else {
        measure_graded(V, L, made_finite(&truth->re), made_finite(&truth->im), truth->mirror,
                       error);
    }
}

void measure_errors(size_t n, const double complex *z, const double complex *got,
                    const TrueValue *truth, PointError *errors) {
    for (size_t i = 0; i < n; i++) {
        const double V = creal(got[i]);
        const double L = cimag(got[i]);
        const TruePart *const re = &truth[i].re;
        const TruePart *const im = &truth[i].im;
        errors[i] = (PointError){.negative = V < 0 && cimag(z[i]) >= 0};
        if (re->exponent == 0 && im->exponent == 0 && isfinite((V + L) + (re->hi + im->hi))) {
            measure_graded(V, L, (TruePart){re->hi, re->lo, 0}, (TruePart){im->hi, im->lo, 0},
                           truth[i].mirror, &errors[i]);
        } else {
            measure_unusual(V, L, &truth[i], &errors[i]);
        }
    }
}

PointError measure_error_of_v(double complex z, double got, const TrueValue *truth) {
    PointError error = {.negative = got < 0 && cimag(z) >= 0, .only_v = true};
    if (is_wrongly_nonfinite(got, &truth->re)) {
        error.status = POINT_NONFINITE;
    } else if (isnan(truth->re.hi)) {
        error.status = POINT_UNDEFINED;
    } else {
        const TruePart re = made_finite(&truth->re);
        measure_part(got, &re, &error.rel[MEASURE_RE], &error.ulp[MEASURE_RE]);
    }
    return error;
}
