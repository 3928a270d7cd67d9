/* The Voigt profile, V(u, v)/(sigma sqrt(2 pi)) with u + iv = (x + i gamma)/(sigma sqrt(2)).
 *
 * Rounding u would cost 2 u^2 ulp where V is near exp(-u^2), so the rounding error of u, times
 * dV/du, is added to V. Where u, v or V leaves the range of the doubles although the profile does
 * not, the profile is a Lorentzian, or a Gaussian plus a Lorentzian's wing. */
#include "../faddeyeva.h"
#include "related.h"

#include <float.h>
#include <string.h>

#define SQRT_HALF 0.70710678118654752440
#define SQRT_HALF_LOW (-0x1.bdd3413b26456p-55) /* true value minus the double above */
#define ONE_OVER_SQRT_2PI 0.39894228040143267794

#define GAUSSIAN_END 40.0       /* from this u on, exp(-u^2)/sigma is 0 for every sigma */
#define LORENTZIAN_START 0x1p30 /* from this u or v on, sigma has an effect below 2^-59 */
#define SMALLEST_V 0x1p-900     /* a smaller V may have lost digits to underflow */

/* All that depends only on the widths. */
typedef struct {
    double sigma, gamma;
    double scale;     /* a power of two, by which lengths are multiplied first */
    TwoDoubles to_u;  /* 1/(sigma scale sqrt(2)); the leading part has 26 bits */
    double v, height; /* height is 1/(sigma scale sqrt(2 pi)) */
} VoigtWidths;

/* A power of two that brings a length to where its square is a normal double. */
static double scale_for(double length) {
    if (length < 0x1p-500) {
        return 0x1p600;
    }
    return length > 0x1p500 ? 0x1p-600 : 1;
}

/* Veltkamp's splitting. Products of halves are exact, and unlike fma they need no call to libm. */
static inline double leading_half(double a) {
    const double spread = a * (0x1p27 + 1);
    return spread - (spread - a);
}

static inline VoigtWidths widths_of(double sigma, double gamma) {
    const double scale = scale_for(fabs(sigma));
    const double width = sigma * scale;
    const double to_u = SQRT_HALF / width;
    const double to_u_low = (fma(-to_u, width, SQRT_HALF) + SQRT_HALF_LOW) / width;
    const double leading = leading_half(to_u);
    return (VoigtWidths){.sigma = sigma,
                         .gamma = gamma,
                         .scale = scale,
                         .to_u = {leading, (to_u - leading) + to_u_low},
                         .v = gamma * scale * to_u,
                         .height = ONE_OVER_SQRT_2PI / width};
}

/* u = x/(sigma sqrt(2)) and its rounding error. The sign of u does not matter, since V is even in
 * it. NaN if |x| times the scale is above 2^996. */
static inline TwoDoubles u_of(const VoigtWidths *widths, double x) {
    const double length = x * widths->scale;
    const double leading = leading_half(length);
    const double major = leading * widths->to_u.hi;
    const double minor = (length - leading) * widths->to_u.hi + length * widths->to_u.lo;
    const double u = major + minor;
    return (TwoDoubles){u, (major - u) + minor};
}

/* gamma/(pi (x^2 + gamma^2)), and its limits. */
static double lorentzian(double x, double gamma) {
    if (isnan(x) || isnan(gamma)) {
        return (double)NAN;
    }
    const double larger = fabs(x) > fabs(gamma) ? fabs(x) : fabs(gamma);
    if (larger == 0 || isinf(larger)) {
        return larger == 0 ? HUGE_VAL : 0;
    }
    const double scale = scale_for(larger);
    const double a = x * scale;
    const double b = gamma * scale;
    return b / (PI * (a * a + b * b)) * scale;
}

/* The profile where |V| < SMALLEST_V although u and v are below LORENTZIAN_START. Then u > 24, and
 * v is so small that V = exp(-u^2) - v Im w'(u). */
static double gaussian_plus_wing(const VoigtWidths *widths, double x, TwoDoubles u) {
    double gaussian = 0;
    if (fabs(u.hi) < GAUSSIAN_END) {
        const double root = real_gaussian(fabs(u.hi) / 2); /* exp(-u^2) = root^4 may underflow */
        gaussian =
            root * (1 - 2 * u.hi * u.lo) * widths->height * widths->scale * root * root * root;
    }
    if (widths->gamma == 0) {
        return gaussian;
    }
    const double wing_factor = -SQRT_PI * u.hi * u.hi * cimag(faddeyeva_w_prime(u.hi));
    return gaussian + wing_factor * lorentzian(x, widths->gamma);
}

static double profile_at_extremes(const VoigtWidths *widths, double x, double V) {
    if (isnan(widths->sigma) || isnan(widths->gamma) || isnan(x)) {
        return (double)NAN;
    }
    if (isinf(widths->sigma)) {
        return 0;
    }
    if (widths->v < 0 && fabs(widths->gamma) >= fabs(x)) { /* exp(-z^2) has overflowed */
        return V * widths->height * widths->scale;
    }
    const TwoDoubles u = u_of(widths, x);
    if (fabs(u.hi) < LORENTZIAN_START && fabs(widths->v) < LORENTZIAN_START) {
        return gaussian_plus_wing(widths, x, u);
    }
    return lorentzian(x, widths->gamma);
}

/* The profile at x, given w = w(u.hi + iv). */
static inline double profile(const VoigtWidths *widths, double x, TwoDoubles u, double complex w) {
    /* V is corrected by u.lo dV/du, with dV/du = 2 (vL - uV). Beyond GAUSSIAN_END that difference
     * cancels, and the correction is not needed: it is at most an ulp. */
    const double u_rounding_error =
        fabs(u.hi) < GAUSSIAN_END && widths->v < GAUSSIAN_END ? u.lo : 0;
    const double V =

        creal(w) + 2 * u_rounding_error * (widths->v * cimag(w) - u.hi * creal(w));
    if (fabs(V) >= SMALLEST_V && fabs(V) <= DBL_MAX) {
        return V * widths->height * widths->scale;
    }
    return profile_at_extremes(widths, x, creal(w));
}

double faddeyeva_voigt(double x, double sigma, double gamma) {
    if (sigma == 0) {
        return lorentzian(x, gamma);
    }
    const VoigtWidths widths = widths_of(sigma, gamma);
    const TwoDoubles u = u_of(&widths, x);
    return profile(&widths, x, u, faddeyeva_w(complex_of(u.hi, widths.v)));
}

enum { BLOCK = 256 };

/* In place, for at most BLOCK points. */
static void profile_of_block(VoigtWidths widths, size_t n, double *values) {
    double complex w[BLOCK];
    TwoDoubles u[BLOCK];
    for (size_t i = 0; i < n; i++) {
        u[i] = u_of(&widths, values[i]);
        w[i] = complex_of(u[i].hi, widths.v);
    }
    faddeyeva_w_array(n, w, w);
    for (size_t i = 0; i < n; i++) {
        values[i] = profile(&widths, values[i], u[i], w[i]);
    }
}

void faddeyeva_voigt_array(size_t n, const double *x, double sigma, double gamma, double *out) {
    for (size_t first = 0; first < n; first += BLOCK) {
        const size_t count = n - first < BLOCK ? n - first : BLOCK;
        double values[BLOCK]; /* the caller's memory is only copied, so it needs no alignment */
        memcpy(values, (const char *)x + first * sizeof *x, count * sizeof *x);
        if (sigma == 0) {
            for (size_t i = 0; i < count; i++) {
                values[i] = lorentzian(values[i], gamma);
            }
        } else {
            profile_of_block(widths_of(sigma, gamma), count, values);
        }
        memcpy((char *)out + first * sizeof *out, values, count * sizeof *out);
    }
}
