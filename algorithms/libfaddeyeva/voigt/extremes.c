/* The Voigt profile where the vector code cannot go: negative widths, infinities, NaN, and lengths
 * whose squares or ratios leave the range of the doubles. The formula is that of core.h. Where u, v
 * or V would overflow or underflow although the profile does not, the profile is a Lorentzian, or a
 * Gaussian plus a Lorentzian's wing. */
#include "../exact_arithmetic.h"

#include "extremes.h"

#include "../complex_of.h"
#include "../constants.h"
#include "../faddeyeva.h"

#include <math.h>
#include <stdbool.h>

#define GAUSSIAN_END 40.0        /* from this u on, exp(-u^2)/sigma is 0 for every sigma */
#define NEGLIGIBLE_SIGMA 0x1p-31 /* times |x| or gamma: its effect is then below 2^-60 */

/* A power of two that brings a length to where its square is a normal double. */
static double scale_for(double length) {
    if (length < 0x1p-500) {
        return 0x1p600;
    }
    return length > 0x1p500 ? 0x1p-600 : 1;
}

/* gamma/(pi (x^2 + gamma^2)), and its limits. */
static double lorentzian(double x, double gamma) {
    const double larger = fmax(fabs(x), fabs(gamma));
    if (larger == 0 || isinf(larger)) {
        return larger == 0 ? HUGE_VAL : 0;
    }
    const double scale = scale_for(larger);
    const double a = x * scale;
    const double b = gamma * scale;
    return b / (PI * (a * a + b * b)) * scale;
}

/* exp(-(u + u_low)^2) times height times scale. It is built from the fourth root of exp(-u^2),
 * which cannot underflow. */
static double gaussian(double u, double u_low, double height, double scale) {
    if (fabs(u) >= GAUSSIAN_END) {
        return 0;
    }
    const double square = u * u;
    const double square_low = fma(u, u, -square) + 2 * u * u_low;
    const double root = exp(-square / 4);
    return root * (1 - square_low) * height * scale * root * root * root;
}

double faddeyeva_voigt_at_extremes(double x, double sigma, double gamma) {
    if (isnan(x) || isnan(sigma) || isnan(gamma)) {
        return (double)NAN;
    }
    if (isinf(sigma)) {
        return 0;
    }
    /* With one negative width z is below the real axis, where exp(-z^2) may be the larger term. */
    const bool grows =
        sigma != 0 && gamma != 0 && (sigma < 0) != (gamma < 0) && fabs(gamma) >= fabs(x);
    if (!grows && fabs(sigma) <= NEGLIGIBLE_SIGMA * fmax(fabs(x), fabs(gamma))) {
        return lorentzian(x, gamma);
    }
    const double scale = scale_for(fabs(sigma));
    const double width = sigma * scale;
    const double length = x * scale;
    const double to_u = SQRT_HALF / width;
    const double height = to_u * ONE_OVER_SQRT_PI;
    const double u = length * to_u;
    const double v = gamma * scale * to_u;
    const double complex w = faddeyeva_w(complex_of(u, v));
    if (!isfinite(creal(w)) || !isfinite(cimag(w))) {
        return creal(w) * height * scale;
    }
    const double to_u_low = (fma(-to_u, width, SQRT_HALF) + SQRT_HALF_LOW) / width;
    const double u_low = fma(length, to_u, -u) + length * to_u_low;
    if (!grows && fabs(creal(w)) < SMALLEST_V) {
        /* Then |u| > 24, and v is so small that V = exp(-u^2) - v Im w'(u). */
        const double wing = gamma == 0 ? 0
                                       : -u * u * cimag(faddeyeva_w_prime(u)) / ONE_OVER_SQRT_PI *
                                             lorentzian(x, gamma);
        return gaussian(u, u_low, height, scale) + wing;
    }
    const double step = fabs(u) < GAUSSIAN_END && v < GAUSSIAN_END ? 2 * u_low : 0;
    return (creal(w) + (step * v * cimag(w) - step * u * creal(w))) * height * scale;
}
