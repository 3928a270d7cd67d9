/* Algorithm 916 over the whole plane: special values, the symmetry in x, the reflection (20) and
 * the status. The method itself is in alg916_quadrant.c. */
#include "alg916_derivative.h"
#include "alg916_quadrant.h"
#include "complex_of.h"
#include "faddeyeva.h"
#include "gaussian.h"
#include "nonfinite.h"

#include <errno.h>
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

static inline ValueAndDerivative above_axis(const FaddeyevaAlg916Plan *plan, double x, double y,
                                            bool with_derivative) {
    const double complex w = faddeyeva_alg916_quadrant(plan, x, y);
    return (ValueAndDerivative){
        .w = w, .derivative = with_derivative ? faddeyeva_alg916_derivative(x, y, w) : 0};
}

static bool has_infinity(double complex number) {
    return isinf(creal(number)) || isinf(cimag(number));
}

/* At z = x - iy, by w(z) = 2 exp(-z^2) - w(-z), (20), and its derivative. */
static ValueAndDerivative below_axis(const FaddeyevaAlg916Plan *plan, double x, double y,
                                     bool with_derivative) {
    if (phase_is_lost(x, -y)) {
        const double complex unknown = complex_of((double)NAN, (double)NAN);
        return (ValueAndDerivative){unknown, unknown, FADDEYEVA_ALG916_PHASE_LOST};
    }
    const ValueAndDerivative mirror = above_axis(plan, x, y, with_derivative);
    const ScaledComplex term = twice_gaussian_below_axis(x, y);
    const ScaledComplex term_derivative = gaussian_derivative(term, x, y);
    const double complex w = unscaled(term) - conj(mirror.w);
    const double complex derivative =
        with_derivative ? unscaled(term_derivative) - conj(mirror.derivative) : 0;
    const bool overflow = has_infinity(w) || has_infinity(derivative);
    return (ValueAndDerivative){w, derivative,
                                overflow ? FADDEYEVA_ALG916_OVERFLOW : FADDEYEVA_ALG916_OK};
}

static inline ValueAndDerivative in_whole_plane(const FaddeyevaAlg916Plan *plan, double complex z,
                                                bool with_derivative) {
    const double x = fabs(creal(z));
    const double y = cimag(z);
    ValueAndDerivative values;
    if (!isfinite(x) || !isfinite(y)) {
        values = at_nonfinite(x, y);
    } else if (y < 0) {
        values = below_axis(plan, x, -y, with_derivative);
    } else {
        values = above_axis(plan, x, fabs(y), with_derivative);
    }
    if (signbit(creal(z))) { /* V is even in x, and L is odd */
        values.w = conj(values.w);
        values.derivative = -conj(values.derivative);
    }
    return values;
}

/* The caller's memory is reached through void pointers, which promise no alignment. */
static inline double complex load(const void *address) {
    double complex number = 0;
    memcpy(&number, address, sizeof number);
    return number;
}

/* Stores the two parts separately: one 16-byte copy of two doubles that have just been computed
 * stalls the processor. */
static inline void store(void *address, double complex number) {
    const double re = creal(number);
    const double im = cimag(number);
    memcpy(address, &re, sizeof re);
    memcpy((char *)address + sizeof re, &im, sizeof im);
}

int faddeyeva_alg916(const FaddeyevaAlg916Plan *plan, double complex z, double complex *w) {
    const int saved_errno = errno; /* libm sets errno at each harmless underflow */
    const ValueAndDerivative values = in_whole_plane(plan, z, false);
    store(w, values.w);
    errno = saved_errno;
    return values.status;
}

int faddeyeva_alg916_array(const FaddeyevaAlg916Plan *plan, size_t n, const double complex *z,
                           double complex *w) {
    int status = FADDEYEVA_ALG916_OK;
    for (size_t i = 0; i < n; i++) {
        status |= faddeyeva_alg916(plan, load(z + i), w + i);
    }
    return status;
}

int faddeyeva_alg916_partials(const FaddeyevaAlg916Plan *plan, double complex z, double complex *w,
                              FaddeyevaAlg916Partials *partials) {
    const int saved_errno = errno;
    const ValueAndDerivative values = in_whole_plane(plan, z, true);
    const FaddeyevaAlg916Partials all = {.dV_dx = creal(values.derivative),
                                         .dV_dy = -cimag(values.derivative),
                                         .dL_dx = cimag(values.derivative), /* (23) */
                                         .dL_dy = creal(values.derivative)};
    store(w, values.w);
    memcpy((void *)partials, &all, sizeof all);
    errno = saved_errno;
    return values.status;
}

int faddeyeva_alg916_partials_array(const FaddeyevaAlg916Plan *plan, size_t n,
                                    const double complex *z, double complex *w,
                                    FaddeyevaAlg916Partials *partials) {
    int status = FADDEYEVA_ALG916_OK;
    for (size_t i = 0; i < n; i++) {
        status |= faddeyeva_alg916_partials(plan, load(z + i), w + i, partials + i);
    }
    return status;
}
