/* The gradient at one point whose lengths x, sigma and gamma need not be moderate.
 *
 * The lengths are divided by a power of two that brings the largest near 1. One that is then below
 * 2^LEAST_RATIO is raised to that size: each result is by then proportional to it, or independent
 * of it. The powers of two are put back last, so only a result itself can overflow or underflow. */
#ifndef FADDEYEVA_GRADIENT_EXTREMES_H
#define FADDEYEVA_GRADIENT_EXTREMES_H

#include "far.h"
#include "near.h"

/* A gamma this small is negligible even beside exp(-u^2) at the end of the near points, 2^-92. */
enum { LEAST_RATIO = -160 };

/* From this u on, exp(-u^2)/sigma^2 is 0 for every sigma. */
#define LAST_GAUSSIAN_U 48.0

/* a 2^k, rounded once. ldexp would set errno. */
TARGET static double times_two_to(double a, int k) {
    int exponent = 0;
    const double fraction = frexp(a, &exponent);
    const double total = fmax(-1100, fmin(1100, exponent + k));
    return first_lane(times_power_of_two(splat(fraction), splat(total)));
}

/* The true length is value 2^(unit + rest), where `unit` is that of all three. */
typedef struct {
    double value;
    int rest;
} ScaledLength;

TARGET static ScaledLength scaled_length(double length, int unit) {
    int exponent = 0;
    const double fraction = frexp(fabs(length), &exponent);
    const int ratio = exponent - unit;
    const int kept = ratio < LEAST_RATIO ? LEAST_RATIO : ratio;
    return (ScaledLength){times_two_to(fraction, kept), ratio - kept};
}

/* For finite lengths, not all 0, and widths >= 0. */
TARGET static void rescaled_gradient(double given_x, double given_sigma, double given_gamma,
                                     double out[GRADIENT_RESULTS]) {
    int unit = 0;
    (void)frexp(fmax(fabs(given_x), fmax(given_sigma, given_gamma)), &unit);
    const ScaledLength length = scaled_length(given_x, unit);
    const ScaledLength sigma = scaled_length(given_sigma, unit);
    const ScaledLength gamma = scaled_length(given_gamma, unit);
    const Line line = line_of(sigma.value, gamma.value);
    const Vector x = splat(length.value);
    const int powers[GRADIENT_RESULTS] = {-unit, length.rest - 2 * unit, sigma.rest - 2 * unit,
                                          -2 * unit};

    Gradient series;
    const bool is_near = all(less(x, line.far_start[0]));
    if (is_near) {
        NearPoint point;
        locate_near_point(&line, x, &point);
        near_gradient(&line, 1, &point, &series);
    } else {
        series = far_gradient(&line, x);
    }
    for (int i = 0; i < GRADIENT_RESULTS; i++) {
        const bool has_factor_gamma = !is_near && i != BY_GAMMA;
        out[i] =
            times_two_to(first_lane(series.of[i]), powers[i] + (has_factor_gamma ? gamma.rest : 0));
    }
    if (!is_near && all(less(x, line.gaussian_end * (LAST_GAUSSIAN_U / GAUSSIAN_END)))) {
        Vector k;
        const Gradient gaussian = far_gaussian(&line, x, &k);
        for (int i = 0; i < BY_GAMMA; i++) {
            out[i] += times_two_to(first_lane(gaussian.of[i]), powers[i] + (int)first_lane(k));
        }
    }
}

TARGET static void gradient_at_extremes(double x, double sigma, double gamma,
                                        double out[GRADIENT_RESULTS]) {
    if (isnan(x) || !isgreaterequal(sigma, 0) || !isgreaterequal(gamma, 0)) {
        out[PROFILE] = out[BY_X] = out[BY_SIGMA] = out[BY_GAMMA] = (double)NAN;
        if (!isnan(x) && !isunordered(sigma, gamma)) {
            out[PROFILE] = faddeyeva_voigt(x, sigma, gamma);
        }
        return;
    }
    if (isinf(x) || isinf(sigma) || isinf(gamma)) {
        out[PROFILE] = out[BY_X] = out[BY_SIGMA] = out[BY_GAMMA] = 0;
    } else if (x == 0 && sigma == 0 && gamma == 0) {
        out[PROFILE] = HUGE_VAL;
        out[BY_X] = 0;
        out[BY_SIGMA] = out[BY_GAMMA] = -HUGE_VAL;
    } else {
        rescaled_gradient(x, sigma, gamma, out);
    }
    out[BY_X] = copysign(out[BY_X], -x);
}

#endif
