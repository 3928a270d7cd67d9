/* Algorithm 916 over the whole plane: special values, the limits (6), the symmetry in x, the
 * reflection (20) and the status. The method itself is in quadrant.h. */
#include "../exact_arithmetic.h"

#include "whole_plane.h"

#include "../complex_of.h"
#include "../erfcx.h"
#include "../faddeyeva.h"
#include "../gaussian.h"
#include "../nonfinite.h"
#include "../quotient.h"
#include "derivative.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

/* w and w' at a point; `derivative` is computed only on request. */
typedef struct {
    double complex w, derivative;
    int status;
} ValueAndDerivative;

/* For x >= 0, where x or y is infinite or NaN. */
static ValueAndDerivative at_nonfinite(double x, double y) {
    const double complex w = w_at_nonfinite(x, y);
    return (ValueAndDerivative){
        w, complex_of(cimag(w), creal(w)), /* w' is 0, i inf or NaN if w is 0, inf or NaN */
        isinf(creal(w)) ? FADDEYEVA_ALG916_OVERFLOW : FADDEYEVA_ALG916_OK};
}

static inline ValueAndDerivative above_axis(double complex sums, double x, double y,
                                            bool with_derivative) {
    double complex w = sums;
    if (x == 0) {
        w = complex_of(faddeyeva_alg916_erfcx(y), 0); /* (6) */
    } else if (x >= ALG916_LARGE_Z || y >= ALG916_LARGE_Z) {
        w = imaginary_over(ONE_OVER_SQRT_PI, x, y); /* (6) */
    }
    return (ValueAndDerivative){
        .w = w, .derivative = with_derivative ? faddeyeva_alg916_derivative(x, y, w) : 0};
}

static bool has_infinity(double complex number) {
    return isinf(creal(number)) || isinf(cimag(number));
}

/* At z = x - iy, by w(z) = 2 exp(-z^2) - w(-z), (20), and its derivative. */
static ValueAndDerivative below_axis(double complex sums, double x, double y,
                                     bool with_derivative) {
    if (phase_is_lost(x, -y)) {
        const double complex unknown = complex_of((double)NAN, (double)NAN);
        return (ValueAndDerivative){unknown, unknown, FADDEYEVA_ALG916_PHASE_LOST};
    }
    const ValueAndDerivative mirror = above_axis(sums, x, y, with_derivative);
    const ScaledComplex term = twice_gaussian_below_axis(x, y);
    const ScaledComplex term_derivative = gaussian_derivative(term, x, y);
    const double complex w = unscaled(term) - conj(mirror.w);
    const double complex derivative =
        with_derivative ? unscaled(term_derivative) - conj(mirror.derivative) : 0;
    const bool overflow = has_infinity(w) || has_infinity(derivative);
    return (ValueAndDerivative){w, derivative,
                                overflow ? FADDEYEVA_ALG916_OVERFLOW : FADDEYEVA_ALG916_OK};
}

static inline ValueAndDerivative in_whole_plane(double complex sums, double complex z,
                                                bool with_derivative) {
    const double x = fabs(creal(z));
    const double y = cimag(z);
    ValueAndDerivative values;
    if (!isfinite(x) || !isfinite(y)) {
        values = at_nonfinite(x, y);
    } else if (y < 0) {
        values = below_axis(sums, x, -y, with_derivative);
    } else {
        values = above_axis(sums, x, fabs(y), with_derivative);
    }
    if (signbit(creal(z))) { /* V is even in x, and L is odd */
        values.w = conj(values.w);
        values.derivative = -conj(values.derivative);
    }
    return values;
}

/* Stores the two parts separately: one 16-byte copy of two doubles that have just been computed
 * stalls the processor. */
static inline void store(void *address, double complex number) {
    const double re = creal(number);
    const double im = cimag(number);
    memcpy(address, &re, sizeof re);
    memcpy((char *)address + sizeof re, &im, sizeof im);
}

int faddeyeva_alg916_complete(double complex z, double complex sums, void *w, void *partials) {
    const ValueAndDerivative values = in_whole_plane(sums, z, partials != NULL);
    store(w, values.w);
    if (partials != NULL) {
        const FaddeyevaAlg916Partials all = {.dV_dx = creal(values.derivative),
                                             .dV_dy = -cimag(values.derivative),
                                             .dL_dx = cimag(values.derivative), /* (23) */
                                             .dL_dy = creal(values.derivative)};
        memcpy(partials, &all, sizeof all);
    }
    return values.status;
}
