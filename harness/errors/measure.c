#include "harness/errors/measure.h"

#include "reference/screen_bits.h"

#include <float.h>
#include <math.h>

/* Inlining lets the compiler drop the scaling in the usual case, where every exponent is 0. */
#define INLINE static inline __attribute__((always_inline))

static double larger(double a, double b) {
    return a > b ? a : b;
}

static double capped(double error) {
    return error < DBL_MAX ? error : DBL_MAX;
}

static bool is_wrongly_nonfinite(const Precision *precision, double got, const TruePart *part) {
    if (isfinite(got)) {
        return false;
    }
    return isnan(got) ? !isnan(part->hi) : got != truth_rounded_to(precision, part);
}

/* The spacing of the numbers at hi + lo, as if they had no least exponent. */
INLINE double spacing_at(const Precision *precision, const TruePart *part) {
    const uint64_t bits = bits_of(part->hi);
    const uint64_t short_of_hi = part->hi == 0 ? 0 : (bits ^ bits_of(part->lo)) >> 63U;
    return binade_of(double_of(bits - short_of_hi)) * precision->epsilon;
}

/* Converts a distance from the part's units to units of 2^exponent. If it overflowed, the true part
 * is negligible beside `got`, so the distance is |got|. */
INLINE double in_units(double distance, double got, const TruePart *part, int exponent) {
    return isinf(distance) ? scaled_by(fabs(got), -exponent)
                           : scaled_by(distance, part->exponent - exponent);
}

/* Sets the part's errors, and returns |got - true| in units of 2^exponent. The caller has made sure
 * that `got` is infinite only where the true value overflows with that sign, which is no error. */
INLINE double measure_part(const Precision *precision, double got, const TruePart *part,
                           Measure measure, PointError *error) {
    if (isinf(got)) {
        return 0;
    }
    const double distance = fabs((scaled_by(got, -part->exponent) - part->hi) - part->lo);
    error->rel[measure] = capped(
        distance / larger(fabs(part->hi), scaled_by(precision->least_normal, -part->exponent)));
    error->ulp[measure] = capped(distance / larger(spacing_at(precision, part),
                                                   scaled_by(precision->least, -part->exponent)));
    error->abs[measure] = capped(in_units(distance, got, part, 0));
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

/* |a + ib| / divisor. The length alone can overflow, when a and b are near the largest double. */
INLINE double relative_length(double a, double b, double divisor) {
    const double length = length_of(a, b);
    return capped(length <= DBL_MAX ? length / divisor : hypot(a / divisor, b / divisor));
}

/* The size of a part in units of 2^exponent. A subnormal part counts as `least`, the smallest
 * normal number, as it does in its own relative error. Rounding then moves each part by at most
 * 2^-53 of its size, and so the whole by at most 2^-53 of the modulus. */
INLINE double size_in_modulus(const TruePart *part, int exponent, double least) {
    return part->hi == 0 ? 0 : larger(fabs(scaled_by(part->hi, part->exponent - exponent)), least);
}

INLINE void measure_both(const Precision *precision, double V, double L, TruePart re, TruePart im,
                         double least_divisor, PointError *error) {
    const double re_off = measure_part(precision, V, &re, MEASURE_RE, error);
    const double im_off = measure_part(precision, L, &im, MEASURE_IM, error);

    const int exponent = common_exponent(&re, &im);
    const double re_distance = in_units(re_off, V, &re, exponent);
    const double im_distance = in_units(im_off, L, &im, exponent);
    const double least = scaled_by(precision->least_normal, -exponent);
    const double size = larger(
        length_of(size_in_modulus(&re, exponent, least), size_in_modulus(&im, exponent, least)),
        least);
    const double divisor = scaled_by(least_divisor, -exponent);
    const double modulus = relative_length(re_distance, im_distance, size);
    const double scaled =
        divisor > size ? relative_length(re_distance, im_distance, divisor) : modulus;
    error->rel[MEASURE_MODULUS] = modulus;
    error->rel[MEASURE_SCALED] = scaled;
    error->ulp[MEASURE_MODULUS] = capped(modulus / precision->epsilon);
    error->ulp[MEASURE_SCALED] = capped(scaled / precision->epsilon);
    error->abs[MEASURE_MODULUS] = error->abs[MEASURE_SCALED] =
        capped(length_of(error->abs[MEASURE_RE], error->abs[MEASURE_IM]));
}

static PointStatus status_of_part(const Precision *precision, double got, const TruePart *part) {
    if (is_wrongly_nonfinite(precision, got, part)) {
        return POINT_NONFINITE;
    }
    return isnan(part->hi) ? POINT_UNDEFINED : POINT_GRADED;
}

static void measure_whole(const Precision *precision, double complex got, const TrueValue *truth,
                          PointError *error) {
    const double V = creal(got);
    const double L = cimag(got);
    const TruePart *const re = &truth->re;
    const TruePart *const im = &truth->im;
    if (re->exponent == 0 && im->exponent == 0 && isfinite((V + L) + (re->hi + im->hi))) {
        measure_both(precision, V, L, (TruePart){re->hi, re->lo, 0}, (TruePart){im->hi, im->lo, 0},
                     truth->least_divisor, error);
        return;
    }
    const PointStatus of_re = status_of_part(precision, V, re);
    const PointStatus of_im = status_of_part(precision, L, im);
    error->status = of_re == POINT_GRADED || of_im == POINT_NONFINITE ? of_im : of_re;
    if (error->status == POINT_GRADED) {
        measure_both(precision, V, L, made_finite(re), made_finite(im), truth->least_divisor,
                     error);
    }
}

static void measure_alone(const Precision *precision, double got, const TruePart *truth,
                          Measure measure, PointError *error) {
    error->status = status_of_part(precision, got, truth);
    if (error->status == POINT_GRADED) {
        const TruePart part = made_finite(truth);
        measure_part(precision, got, &part, measure, error);
    }
}

void measure_errors(const FunctionSpec *spec, MeasureSet measures, size_t n,
                    const double complex *z, const double complex *got, const TrueValue *truth,
                    PointError *errors) {
    for (size_t i = 0; i < n; i++) {
        const PointRules rules = function_spec_rules_at(spec, z[i]);
        PointError *const error = &errors[i];
        *error = (PointError){.negative = rules.is_nonnegative && measures != MEASURES_IM &&
                                          creal(got[i]) < 0,
                              .measures = measures};
        if (measures == MEASURES_RE) {
            measure_alone(spec->precision, creal(got[i]), &truth[i].re, MEASURE_RE, error);
        } else if (measures == MEASURES_IM) {
            measure_alone(spec->precision, cimag(got[i]), &truth[i].im, MEASURE_IM, error);
        } else {
            measure_whole(spec->precision, got[i], &truth[i], error);
        }
        if (error->status == POINT_GRADED) {
            error->summarized = rules.summarized & measures;
            error->limited = rules.limited & measures;
        }
    }
}
