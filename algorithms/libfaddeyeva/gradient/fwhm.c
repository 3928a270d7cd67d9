/* The full width at half maximum of the Voigt profile. It is 2 sqrt(2) sigma u, where u solves
 * V(u, v) = V(0, v)/2 with v = gamma/(sigma sqrt(2)). Newton's method starts from the formula of
 * J. J. Olivero and R. L. Longbothum, J. Quant. Spectrosc. Radiat. Transfer 17 (1977) 233, which is
 * within 2.4e-4. */
#include "../exact_arithmetic.h"

#include "../complex_of.h"
#include "../faddeyeva.h"

#include <math.h>

#define SQRT_2 1.41421356237309504880
#define LN_2 0.69314718055994530942

/* Up to this sigma/gamma, two terms of the series in (sigma/gamma)^2 are within 1e-17. */
#define NEARLY_LORENTZIAN 0x1p-15

enum { NEWTON_STEPS = 3 }; /* each doubles the number of correct digits */

double faddeyeva_voigt_fwhm(double sigma, double gamma) {
    if (!isgreaterequal(sigma, 0) || !isgreaterequal(gamma, 0)) {
        return (double)NAN;
    }
    if (isinf(sigma) || isinf(gamma)) {
        return HUGE_VAL;
    }
    if (sigma <= gamma * NEARLY_LORENTZIAN) {
        const double ratio = sigma == 0 ? 0 : sigma / gamma;
        return 2 * fabs(gamma) + 3 * ratio * ratio * fabs(gamma);
    }
    const double v = fabs(gamma) / sigma / SQRT_2;
    const double half_maximum = creal(faddeyeva_w(complex_of(0, v))) / 2;
    double u = 0.5346 * v + sqrt(0.2166 * v * v + LN_2);
    for (int step = 0; step < NEWTON_STEPS; step++) {
        const double complex w = faddeyeva_w(complex_of(u, v));
        u -= (creal(w) - half_maximum) / (2 * (v * cimag(w) - u * creal(w)));
    }
    return 2 * SQRT_2 * u * sigma;
}
