/* The derivative of w.
 *
 * w' = -2zw + 2i/sqrt(pi) magnifies the error of w by 2 |z|^2, so it serves only near the origin.
 * Far out, Laplace's continued fraction converges quickly. Between them, the trapezoidal rule is
 * applied to an integral in which the subtraction has already been done,
 *
 *     w' = -(4i/pi) integral from 0 to infinity of t^2 exp(-t^2)/(z^2 - t^2) dt,
 *
 * and the residue at t = z is added, as Al Azah and Chandler-Wilde (2021) do for w itself. */
#include "../alg916/derivative.h"
#include "../faddeyeva.h"
#include "../nonfinite.h"
#include "related.h"

#include <errno.h>

#define EQUATIONS_LIMIT 1.25 /* on |z| */
#define FRACTION_LIMIT 27.5  /* on x and y; beyond it exp(-x^2) is 0 */

/* The rule's error is about exp(-(pi/STEP)^2) = 4e-23. Every node is an exact double. */
#define STEP 0.4375
enum { NODES = 16 };

/* The nodes are first + k STEP, for k >= 0. */
static double complex sum_over_nodes(double x, double y, double first) {
    const double im = 2 * x * y; /* of z^2 - t^2 */
    double gaussian = exp(-first * first);
    double ratio = exp(-STEP * (2 * first + STEP)); /* of the next exp(-t^2) to this one */
    double sum = 0;
    double sum_with_re = 0;
    for (int k = 0; k < NODES; k++) {
        const double t = first + k * STEP;
        const double re = (x - t) * (x + t) - y * y;
        const double term = t * t * gaussian / (re * re + im * im);
        sum += term;
        sum_with_re += term * re;
        gaussian *= ratio;
        ratio *= exp(-2 * STEP * STEP);
    }
    const double factor = -4 * STEP * ONE_OVER_PI;
    return complex_of(factor * sum * im, factor * sum_with_re);
}

/* -4z exp(-z^2)/(1 + exp(-2 pi i (offset + iy)/STEP)), where x is `offset` beyond the midpoint of
 * two nodes. */
static double complex residue(double x, double y, double offset) {
    const double angle = 2 * PI / STEP * offset;
    const double decay = exp(-2 * PI / STEP * y);
    const double cosine = cos(angle);
    const double re = decay + cosine;
    const double im = sin(angle);
    const ScaledComplex mirror = gaussian_derivative(twice_gaussian_below_axis(x, y), x, y);
    const double complex product = unscaled((ScaledComplex){
        mirror.re * re + mirror.im * im, mirror.re * im - mirror.im * re, mirror.exponent});
    return product / ((decay + 1 / decay) + 2 * cosine); /* divided last, or a tiny x underflows */
}

/* Of two interleaved sets of nodes, takes the one that stays at least STEP/4 from x. */
static double complex by_trapezoidal_rule(double x, double y) {
    const int half_steps = (int)(x * (2 / STEP) + 0.5);
    const double complex sum = sum_over_nodes(x, y, half_steps % 2 == 0 ? STEP / 2 : STEP);
    return y < PI / STEP ? sum + residue(x, y, x - half_steps * (STEP / 2)) : sum;
}

double complex faddeyeva_derivative_in_quadrant(double x, double y) {
    if (x >= FRACTION_LIMIT || y >= FRACTION_LIMIT) {
        return faddeyeva_derivative_by_fraction(x, y);
    }
    if (x * x + y * y < EQUATIONS_LIMIT * EQUATIONS_LIMIT) {
        return faddeyeva_derivative_by_equations(x, y, faddeyeva_w(complex_of(x, y)));
    }
    return by_trapezoidal_rule(x, y);
}

static double complex in_right_half(double x, double y) {
    if (!isfinite(x) || !isfinite(y)) {
        const double complex w = w_at_nonfinite(x, y);
        return complex_of(cimag(w), creal(w)); /* 0, i inf or NaN if w is 0, inf or NaN */
    }
    if (phase_is_lost(x, y)) {
        return complex_nan();
    }
    const double complex upper = faddeyeva_derivative_in_quadrant(x, fabs(y));
    if (y >= 0) {
        return upper;
    }
    return unscaled(gaussian_derivative(twice_gaussian_below_axis(x, -y), x, -y)) - conj(upper);
}

double complex faddeyeva_w_prime(double complex z) {
    const int saved_errno = errno; /* libm sets errno at each harmless underflow */
    const double x = fabs(creal(z));
    const double complex derivative = in_right_half(x, cimag(z));
    errno = saved_errno;
    const double dV_dx = x == 0 ? -0.0 : creal(derivative); /* V is even in x */
    return complex_of(signbit(creal(z)) ? -dV_dx : dV_dx, cimag(derivative));
}
