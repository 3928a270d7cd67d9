/* The Voigt profile, V(u, v)/(sigma sqrt(2 pi)) with u + iv = (x + i gamma)/(sigma sqrt(2)).
 *
 * Rounding u would cost 2 u^2 ulp where V is near exp(-u^2), so what it loses is put back through
 * dV/du. Where u, v or V leaves the range of the doubles although the profile does not, the profile
 * is a Lorentzian, or a Gaussian plus a Lorentzian's wing. */
#include "../faddeyeva.h"
#include "related.h"

#include <float.h>
#include <string.h>

#define SQRT_HALF 0.70710678118654752440
#define SQRT_HALF_LOW (-0x1.bdd3413b26456p-55) /* what its double leaves out */
#define ONE_OVER_SQRT_2PI 0.39894228040143267794

#define GAUSSIAN_END 40.0       /* of u: exp(-u^2)/sigma is 0 for every sigma */
#define LORENTZIAN_START 0x1p30 /* of u or v: sigma changes the profile by less than 2^-59 */
#define SMALLEST_V 0x1p-900     /* that underflow cannot have harmed */

/* All that depends only on the widths. */
typedef struct {
    double sigma, gamma;
    double unit;      /* a power of two, by which lengths are multiplied first */
    TwoDoubles to_u;  /* 1/(sigma unit sqrt(2)); the leading part has 26 bits */
    double v, height; /* the second is 1/(sigma unit sqrt(2 pi)) */
} Line;

/* A power of two that brings a length to where its square is a normal double. */
static double unit_for(double length) {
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

static inline Line line_of(double sigma, double gamma) {
    const double unit = unit_for(fabs(sigma));
    const double width = sigma * unit;
    const double to_u = SQRT_HALF / width;
    const double to_u_low = (fma(-to_u, width, SQRT_HALF) + SQRT_HALF_LOW) / width;
    const double leading = leading_half(to_u);
    return (Line){.sigma = sigma,
                  .gamma = gamma,
                  .unit = unit,
                  .to_u = {leading, (to_u - leading) + to_u_low},
                  .v = gamma * unit * to_u,
                  .height = ONE_OVER_SQRT_2PI / width};
}

/* u, whose sign does not matter, and what it lost in rounding. NaN if x unit is above 2^996. */
static inline TwoDoubles u_of(const Line *line, double x) {
    const double length = x * line->unit;
    const double leading = leading_half(length);
    const double major = leading * line->to_u.hi;
    const double minor = (length - leading) * line->to_u.hi + length * line->to_u.lo;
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
    const double unit = unit_for(larger);
    const double a = x * unit;
    const double b = gamma * unit;
    return b / (PI * (a * a + b * b)) * unit;
}

/* Where |V| < SMALLEST_V short of LORENTZIAN_START. Then u > 24, and v is so small that
 * V = exp(-u^2) - v Im w'(u). */
static double gaussian_plus_wing(const Line *line, double x, TwoDoubles u) {
    double gaussian = 0;
    if (fabs(u.hi) < GAUSSIAN_END) {
        const double root = real_gaussian(fabs(u.hi) / 2); /* its fourth power would underflow */
        gaussian = root * (1 - 2 * u.hi * u.lo) * line->height * line->unit * root * root * root;
    }
    if (line->gamma == 0) {
        return gaussian;
    }
    const double excess = -SQRT_PI * u.hi * u.hi * cimag(faddeyeva_w_prime(u.hi));
    return gaussian + excess * lorentzian(x, line->gamma);
}

static double out_of_range(const Line *line, double x, double V) {
    if (isnan(line->sigma) || isnan(line->gamma) || isnan(x)) {
        return (double)NAN;
    }
    if (isinf(line->sigma)) {
        return 0;
    }
    if (line->v < 0 && fabs(line->gamma) >= fabs(x)) { /* exp(-z^2) has overflowed */
        return V * line->height * line->unit;
    }
    const TwoDoubles u = u_of(line, x);
    if (fabs(u.hi) < LORENTZIAN_START && fabs(line->v) < LORENTZIAN_START) {
        return gaussian_plus_wing(line, x, u);
    }
    return lorentzian(x, line->gamma);
}

/* Given w(u.hi + iv). */
static inline double profile(const Line *line, double x, TwoDoubles u, double complex w) {
    /* Further out (21) has no digit left, and u.lo is worth at most an ulp. */
    const double lost = fabs(u.hi) < GAUSSIAN_END && line->v < GAUSSIAN_END ? u.lo : 0;
    const double V = creal(w) + 2 * lost * (line->v * cimag(w) - u.hi * creal(w)); /* (21) */
    if (fabs(V) >= SMALLEST_V && fabs(V) <= DBL_MAX) {
        return V * line->height * line->unit;
    }
    return out_of_range(line, x, creal(w));
}

double faddeyeva_voigt(double x, double sigma, double gamma) {
    if (sigma == 0) {
        return lorentzian(x, gamma);
    }
    const Line line = line_of(sigma, gamma);
    const TwoDoubles u = u_of(&line, x);
    return profile(&line, x, u, faddeyeva_w(complex_of(u.hi, line.v)));
}

enum { BLOCK = 256 };

/* In place, for at most BLOCK points. */
static void profile_of_block(Line line, size_t n, double *values) {
    double complex w[BLOCK];
    TwoDoubles u[BLOCK];
    for (size_t i = 0; i < n; i++) {
        u[i] = u_of(&line, values[i]);
        w[i] = complex_of(u[i].hi, line.v);
    }
    faddeyeva_w_array(n, w, w);
    for (size_t i = 0; i < n; i++) {
        values[i] = profile(&line, values[i], u[i], w[i]);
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
            profile_of_block(line_of(sigma, gamma), count, values);
        }
        memcpy((char *)out + first * sizeof *out, values, count * sizeof *out);
    }
}
