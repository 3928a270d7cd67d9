/* The formulas of formulas.h, one point at a time. Every finite z that comes here has |z| > 26,
 * apart from a real one for erf and erfc. exp(-z^2) can overflow or underflow where its products do
 * not, so its power of two is applied last. */
#include "../exact_arithmetic.h"

#include "../faddeyeva.h"
#include "../nonfinite.h"
#include "related.h"

#include <errno.h>

static double complex complex_nan(void) {
    return complex_of((double)NAN, (double)NAN);
}

/* f(z), from f(|x| + i|y|), for an odd f that is real on the real axis. */
static double complex from_first_quadrant(double complex in_quadrant, double complex z) {
    return complex_of(signbit(creal(z)) ? -creal(in_quadrant) : creal(in_quadrant),
                      signbit(cimag(z)) ? -cimag(in_quadrant) : cimag(in_quadrant));
}

/* w' = -(2xy + i (x^2 - y^2 - 3/2))/(sqrt(pi) |z|^4), where the 3/2 counts only if x = y. */
static double complex w_prime_at_huge(double x, double y) {
    const int exponent = ilogb(fmax(x, y));
    const double a = ldexp(x, -exponent);
    const double b = ldexp(y, -exponent);
    const double norm = a * a + b * b;
    const double scale = -ONE_OVER_SQRT_PI / (norm * norm);
    return complex_of(ldexp(2 * scale * a * b, -2 * exponent),
                      x == y ? ldexp(-1.5 * scale, -4 * exponent)
                             : ldexp(scale * (a - b) * (a + b), -2 * exponent));
}

static double complex w_prime_in_right_half(double x, double y) {
    if (!isfinite(x) || !isfinite(y)) {
        const double complex w = w_at_nonfinite(x, y);
        return complex_of(cimag(w), creal(w)); /* 0, i inf or NaN if w is 0, inf or NaN */
    }
    if (phase_is_lost(x, y)) {
        return complex_nan();
    }
    const double complex upper = fmax(x, fabs(y)) < RELATED_VECTOR_LIMIT
                                     ? faddeyeva_w_prime(complex_of(x, fabs(y)))
                                     : w_prime_at_huge(x, fabs(y));
    if (y >= 0) {
        return upper;
    }
    const ScaledComplex twice = twice_gaussian_below_axis(x, -y);
    return twice.re == 0 ? -conj(upper) : unscaled(gaussian_derivative(twice, x, -y)) - conj(upper);
}

static double complex w_prime_at(double complex z) {
    const double complex derivative = w_prime_in_right_half(fabs(creal(z)), cimag(z));
    const double dV_dx = creal(z) == 0 ? -0.0 : creal(derivative); /* V is even in x */
    return complex_of(signbit(creal(z)) ? -dV_dx : dV_dx, cimag(derivative));
}

static double complex dawson_in_quadrant(double x, double y) {
    const double factor = SQRT_PI / 2;
    if (isinf(x) && isfinite(y)) {
        return complex_of(0, -0.0);
    }
    if (!isfinite(x) || !isfinite(y)) {
        return x == 0 || y == 0 ? complex_of(x, y) : complex_nan();
    }
    if (phase_is_lost(x, -y)) {
        return complex_nan();
    }
    const ScaledComplex twice = twice_gaussian_below_axis(x, y);
    const double complex w = faddeyeva_w(complex_of(x, y));
    return unscaled((ScaledComplex){factor * twice.im, factor * twice.re, twice.exponent - 1}) +
           complex_of(factor * cimag(w), -factor * creal(w));
}

/* As twice_gaussian_below_axis, but a value that underflows keeps its phase if that is a double,
 * since the phase gives the zeros of the result their signs. */
static ScaledComplex twice_gaussian_with_phase(double x, double y) {
    const ScaledComplex twice = twice_gaussian_below_axis(x, y);
    if (twice.re != 0) {
        return twice;
    }
    const double complex rotated = phase_is_lost(y, -x) ? 1 : times_phase_factor(0x1p64, y, x);
    return (ScaledComplex){creal(rotated), cimag(rotated), -4000};
}

/* conj(erfc(x + iy)) = constant + product, for x, y >= 0. */
typedef struct {
    double complex product;
    double constant;
} ErfcTerms;

static ErfcTerms erfc_terms(double x, double y) {
    if (isinf(x) && isfinite(y)) {
        return (ErfcTerms){0, 0};
    }
    if (!isfinite(x) || !isfinite(y)) {
        return (ErfcTerms){x == 0 ? complex_of(0, y) : complex_nan(), 1};
    }
    if (phase_is_lost(x, -y)) {
        return (ErfcTerms){complex_nan(), 0};
    }
    /* Beside the imaginary axis the term exp(-y^2) of V gives the 1 of erfc. With x scaled up, that
     * term is lost in V's rounding, so the 1 is kept apart. */
    const double scale = x < TINY_COORDINATE ? TINY_SCALE : 1;
    const double complex w = faddeyeva_w(complex_of(y, x * scale));
    const double V = x == 0 ? 0 : creal(w);
    const ScaledComplex twice = twice_gaussian_with_phase(x, y);
    const ScaledComplex product = {twice.re / scale * V - twice.im * cimag(w),
                                   twice.re * cimag(w) + twice.im / scale * V, twice.exponent - 1};
    return (ErfcTerms){unscaled(product), x < 0.25 ? 1 : 0};
}

static double complex erf_in_quadrant(double x, double y) {
    if (y == 0) {
        return complex_of(erf(x), 0);
    }
    if (x == y && isfinite(x) && phase_is_lost(x, -y)) { /* |erfc| < 1e-154, whatever its phase */
        return 1;
    }
    const ErfcTerms terms = erfc_terms(x, y);
    return complex_of((1 - terms.constant) - creal(terms.product), cimag(terms.product));
}

static double complex erfc_in_upper_half(double x, double y) {
    if (y == 0) {
        return complex_of(erfc(x), -0.0);
    }
    if (signbit(x)) {
        const double complex mirrored = erf_in_quadrant(-x, y);
        return complex_of(1 + creal(mirrored), -cimag(mirrored));
    }
    const ErfcTerms terms = erfc_terms(x, y);
    return conj(terms.constant == 0 ? terms.product : terms.constant + terms.product);
}

static double complex value_at(Related function, double complex z) {
    const double x = fabs(creal(z));
    const double y = fabs(cimag(z));
    switch (function) {
    case RELATED_W_PRIME:
        return w_prime_at(z);
    case RELATED_DAWSON:
        return from_first_quadrant(dawson_in_quadrant(x, y), z);
    case RELATED_ERF:
        return from_first_quadrant(erf_in_quadrant(x, y), z);
    default: {
        const double complex upper = erfc_in_upper_half(creal(z), y);
        return signbit(cimag(z)) ? conj(upper) : upper;
    }
    }
}

double complex faddeyeva_related_scalar_fallback(Related function, double complex z) {
    const int saved_errno = errno; /* libm sets errno at each harmless underflow */
    const double complex value = value_at(function, z);
    errno = saved_errno;
    return value;
}
