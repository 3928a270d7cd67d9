#include "harness/errors/measure.h"

#include "reference/screen_bits.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

const char *const measure_names[MEASURE_COUNT + 1] = {"re", "im", "modulus", "scaled", NULL};

static double larger(double a, double b) {
    return a > b ? a : b;
}

static double capped(double error) {
    return error < DBL_MAX ? error : DBL_MAX;
}

static bool is_spurious(double got, const TruePart *part) {
    if (isfinite(got)) {
        return false;
    }
    return isnan(got) ? !isnan(part->hi) : got != truth_rounded(part);
}

/* The spacing of doubles at hi + lo, as if they had no least exponent. */
static double spacing_at(const TruePart *part) {
    uint64_t bits = 0;
    memcpy(&bits, &part->hi, sizeof bits);
    const bool short_of_hi = part->hi != 0 && signbit(part->hi) != signbit(part->lo);
    bits = (bits - short_of_hi) & UINT64_C(0x7ff0000000000000);
    double binade = 0;
    memcpy(&binade, &bits, sizeof binade);
    return binade * DBL_EPSILON;
}

/* Sets the part's errors, and returns |got - true| in units of 2^exponent. An infinity that gets
 * this far is the right one. */
static double measure_part(double got, const TruePart *part, double *rel, double *ulp) {
    if (isinf(got)) {
        return 0;
    }
    const double distance = fabs((scaled_by(got, -part->exponent) - part->hi) - part->lo);
    *rel = capped(distance / larger(fabs(part->hi), scaled_by(DBL_MIN, -part->exponent)));
    *ulp = capped(distance / larger(spacing_at(part), scaled_by(DBL_TRUE_MIN, -part->exponent)));
    return distance;
}

/* A part too large even for MPFR stands in as a value that dwarfs every double. */
static TruePart made_finite(const TruePart *part) {
    enum { HUGE_EXPONENT = 1 << 30 };
    return isinf(part->hi) ? (TruePart){copysign(1, part->hi), copysign(0, part->hi), HUGE_EXPONENT}
                           : *part;
}

/* The exponent in which the larger part is held; a zero has no say. */
static int common_exponent(const TruePart *re, const TruePart *im) {
    if (re->hi == 0 || im->hi == 0) {
        return re->hi == 0 ? im->exponent : re->exponent;
    }
    return re->exponent > im->exponent ? re->exponent : im->exponent;
}

/* hypot, which is slow, is needed only if a square could leave the normal range. */
static double length_of(double a, double b) {
    const double squared = a * a + b * b;
    return squared > 0x1p-900 && squared < 0x1p900 ? sqrt(squared) : hypot(a, b);
}

/* A distance that overflowed in a small part's units is just the size of what was returned. */
static double in_units(double distance, double got, const TruePart *part, int exponent) {
    return isinf(distance) ? scaled_by(fabs(got), -exponent)
                           : scaled_by(distance, part->exponent - exponent);
}

PointError measure_error(double complex z, double complex got, const TrueValue *truth) {
    PointError error = {.negative = creal(got) < 0 && cimag(z) >= 0};
    if (is_spurious(creal(got), &truth->re) || is_spurious(cimag(got), &truth->im)) {
        error.standing = POINT_NONFINITE;
        return error;
    }
    if (isnan(truth->re.hi) || isnan(truth->im.hi)) {
        error.standing = POINT_UNDEFINED;
        return error;
    }
    const TruePart re = made_finite(&truth->re);
    const TruePart im = made_finite(&truth->im);
    const double re_off =
        measure_part(creal(got), &re, &error.rel[MEASURE_RE], &error.ulp[MEASURE_RE]);
    const double im_off =
        measure_part(cimag(got), &im, &error.rel[MEASURE_IM], &error.ulp[MEASURE_IM]);

    const int exponent = common_exponent(&re, &im);
    const double distance = length_of(in_units(re_off, creal(got), &re, exponent),
                                      in_units(im_off, cimag(got), &im, exponent));
    const double size = larger(length_of(scaled_by(re.hi, re.exponent - exponent),
                                         scaled_by(im.hi, im.exponent - exponent)),
                               scaled_by(DBL_MIN, -exponent));
    const double mirror = scaled_by(truth->mirror, -exponent);
    error.rel[MEASURE_MODULUS] = capped(distance / size);
    error.rel[MEASURE_SCALED] =
        mirror > size ? capped(distance / mirror) : error.rel[MEASURE_MODULUS];
    error.ulp[MEASURE_MODULUS] = capped(error.rel[MEASURE_MODULUS] / DBL_EPSILON);
    error.ulp[MEASURE_SCALED] = capped(error.rel[MEASURE_SCALED] / DBL_EPSILON);
    return error;
}

PointError measure_error_of_v(double complex z, double got, const TrueValue *truth) {
    PointError error = {.negative = got < 0 && cimag(z) >= 0, .only_v = true};
    if (is_spurious(got, &truth->re)) {
        error.standing = POINT_NONFINITE;
    } else if (isnan(truth->re.hi)) {
        error.standing = POINT_UNDEFINED;
    } else {
        const TruePart re = made_finite(&truth->re);
        measure_part(got, &re, &error.rel[MEASURE_RE], &error.ulp[MEASURE_RE]);
    }
    return error;
}
