/* Dawson's integral, F(z) = (sqrt(pi)/2) i (exp(-z^2) - w(z)).
 *
 * Near the real axis that difference loses Im F, and near the origin all of F. There F is its
 * Taylor series about x, whose coefficients follow from F' = 1 - 2zF:
 *
 *     c[n] = -(2/n) (x c[n-1] + c[n-2]). */
#include "../faddeyeva.h"
#include "related.h"

#include <errno.h>

#define DAWSON_PEAK_X 0.92413887300459176701 /* where F'(x) = 0 */

StripValue faddeyeva_dawson_in_strip(double x, double y) {
    enum { DEGREE = 25 }; /* enough for the hardest point, x = 1 and y = 1/2 */

    const double L = cimag(faddeyeva_w(complex_of(x, 0)));
    if (y == 0) {
        return (StripValue){L, copysign(1, DAWSON_PEAK_X - x)}; /* gives Im F = 0 its sign */
    }
    const double dL_dx = cimag(faddeyeva_derivative_in_quadrant(x, 0));

    /* The term c[n] (iy)^n is held in `even` for even n, and is iy times `odd` for odd n. The two
     * leading terms are added last, to keep rounding errors small. */
    const double y_squared = y * y;
    double even = L;
    double odd = dL_dx;
    StripValue rest = {0, 0};
    for (int n = 2; n < DEGREE; n += 2) {
        even = 2.0 / n * y_squared * (x * odd + even);
        odd = 2.0 / (n + 1) * (y_squared * odd - x * even);
        rest.re += even;
        rest.im_over_y += odd;
    }
    return (StripValue){L + rest.re, dL_dx + rest.im_over_y};
}

static double complex at_nonfinite(double x, double y) {
    if (isinf(x) && isfinite(y)) {
        return complex_of(0, -0.0);
    }
    return x == 0 || y == 0 ? complex_of(x, y) : complex_nan();
}

static double complex in_quadrant(double x, double y) {
    const double factor = SQRT_PI / 2;
    if (!isfinite(x) || !isfinite(y)) {
        return at_nonfinite(x, y);
    }
    if (is_in_strip(x, y)) {
        const StripValue value = faddeyeva_dawson_in_strip(x, y);
        return complex_of(factor * value.re, factor * value.im_over_y * y);
    }
    if (phase_is_lost(x, -y)) {
        return complex_nan();
    }
    const ScaledComplex twice = twice_gaussian_below_axis(x, y);
    const double complex w = faddeyeva_w(complex_of(x, y));
    return unscaled((ScaledComplex){factor * twice.im, factor * twice.re, twice.exponent - 1}) +
           complex_of(factor * cimag(w), -factor * creal(w));
}

double complex faddeyeva_dawson(double complex z) {
    const int saved_errno = errno; /* libm sets errno at each harmless underflow */
    const double complex value = in_quadrant(fabs(creal(z)), fabs(cimag(z)));
    errno = saved_errno;
    return from_first_quadrant(value, z);
}
