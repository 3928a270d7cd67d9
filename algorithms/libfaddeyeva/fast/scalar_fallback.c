#include "../exact_arithmetic.h"

#include "scalar_fallback.h"

#include "../constants.h"
#include "../gaussian.h"
#include "../nonfinite.h"

#include <errno.h>

/* i/(sqrt(pi) z), for x, y >= 0. They are scaled first, so that only the result can underflow. */
static double complex at_huge(double x, double y) {
    const int exponent = ilogb(fmax(x, y));
    const double scaled_x = ldexp(x, -exponent);
    const double scaled_y = ldexp(y, -exponent);
    const TwoDoubles xx = exact_product(scaled_x, scaled_x);
    const TwoDoubles yy = exact_product(scaled_y, scaled_y);
    const TwoDoubles norm = exact_sum(xx.hi, yy.hi);
    const double scale = ONE_OVER_SQRT_PI / norm.hi;
    const double division_remainder = fma(-scale, norm.hi, ONE_OVER_SQRT_PI) +
                                      (ONE_OVER_SQRT_PI_LOW - scale * (norm.lo + xx.lo + yy.lo));
    const double scale_low = division_remainder / norm.hi;
    return complex_of(ldexp(fma(scaled_y, scale, scaled_y * scale_low), -exponent),
                      ldexp(fma(scaled_x, scale, scaled_x * scale_low), -exponent));
}

static double complex in_right_half(double x, double y, double complex upper) {
    if (!isfinite(x) || !isfinite(y)) {
        return w_at_nonfinite(x, y);
    }
    if (x >= VECTOR_LIMIT || fabs(y) >= VECTOR_LIMIT) {
        upper = at_huge(x, fabs(y));
    }
    if (y >= 0) {
        return upper;
    }
    if (phase_is_lost(x, y)) {
        return complex_of((double)NAN, (double)NAN);
    }
    return unscaled(twice_gaussian_below_axis(x, -y)) - conj(upper); /* w = 2 exp(-z^2) - w(-z) */
}

double complex faddeyeva_fast_scalar_fallback(double complex z, double complex upper) {
    const int saved_errno = errno; /* libm sets errno at each harmless underflow */
    const double complex w = in_right_half(fabs(creal(z)), cimag(z), upper);
    errno = saved_errno;
    return signbit(creal(z)) ? conj(w) : w;
}
