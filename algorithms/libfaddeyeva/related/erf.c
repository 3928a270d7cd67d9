/* erf, erfc and erfi, from the first quadrant.
 *
 * There erfc(z) = exp(-z^2) w(iz). Near the imaginary axis 1 - erfc(z) loses Re erf, and near the
 * origin all of erf, so erf comes from Dawson's integral F instead:
 *
 *     erf(z) = (2i/sqrt(pi)) exp(-z^2) F(-iz).
 *
 * exp(-z^2) can overflow where these products do not, so its power of two is applied last. */
#include "../faddeyeva.h"
#include "related.h"

#include <errno.h>

static double complex one_minus(double complex value) {
    return complex_of(1 - creal(value), -cimag(value));
}

/* For finite x, y >= 0. */
static double complex erfc_by_w(double x, double y) {
    if (phase_is_lost(x, -y)) {
        return complex_nan();
    }
    const ScaledComplex twice = twice_gaussian_below_axis(x, y);
    const double complex w = faddeyeva_w(complex_of(y, x));
    return conj(
        unscaled((ScaledComplex){twice.re * creal(w) - twice.im * cimag(w),
                                 twice.re * cimag(w) + twice.im * creal(w), twice.exponent - 1}));
}

static double complex erf_by_dawson(double x, double y) {
    const ScaledComplex twice = twice_gaussian_below_axis(x, y);
    const StripValue dawson = faddeyeva_dawson_in_strip(y, x);
    return unscaled((ScaledComplex){twice.im * dawson.re + twice.re * x * dawson.im_over_y,
                                    twice.re * dawson.re - twice.im * x * dawson.im_over_y,
                                    twice.exponent - 1});
}

static double complex erf_at_nonfinite(double x, double y) {
    if (isinf(x) && isfinite(y)) {
        return 1;
    }
    return x == 0 ? complex_of(0, y) : complex_nan();
}

static double complex erf_in_quadrant(double x, double y) {
    if (y == 0) {
        return complex_of(erf(x), 0);
    }
    if (!isfinite(x) || !isfinite(y)) {
        return erf_at_nonfinite(x, y);
    }
    if (x == y && phase_is_lost(x, -y)) { /* |erfc| is below 1e-154, whatever its phase */
        return 1;
    }
    return is_in_strip(y, x) ? erf_by_dawson(x, y) : one_minus(erfc_by_w(x, y));
}

static double complex erfc_in_upper_half(double x, double y) {
    if (y == 0) {
        return complex_of(erfc(x), -0.0);
    }
    if (x > 0 && isfinite(x) && isfinite(y) && !is_in_strip(y, x)) {
        return erfc_by_w(x, y);
    }
    return one_minus(from_first_quadrant(erf_in_quadrant(fabs(x), y), complex_of(x, y)));
}

double complex faddeyeva_erf(double complex z) {
    const int saved_errno = errno; /* libm sets errno at each harmless underflow */
    const double complex value = erf_in_quadrant(fabs(creal(z)), fabs(cimag(z)));
    errno = saved_errno;
    return from_first_quadrant(value, z);
}

double complex faddeyeva_erfc(double complex z) {
    const int saved_errno = errno;
    const double complex value = erfc_in_upper_half(creal(z), fabs(cimag(z)));
    errno = saved_errno;
    return signbit(cimag(z)) ? conj(value) : value;
}

/* erfi(z) = -i erf(iz). Since erf is odd and real on the real axis, that is erf(y + ix) with its
 * real and imaginary parts exchanged. */
double complex faddeyeva_erfi(double complex z) {
    const double complex value = faddeyeva_erf(complex_of(cimag(z), creal(z)));
    return complex_of(cimag(value), creal(value));
}
