/* Algorithm 916 over the whole plane: special values, the symmetry in x, the reflection (20) and
 * the status. The method itself is in alg916_quadrant.c. */
#include "alg916_quadrant.h"
#include "alg916_slope.h"
#include "complex_of.h"
#include "faddeyeva.h"
#include "gaussian.h"
#include "nonfinite.h"

#include <errno.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>

/* w and w' at a point; `slope` is computed only on request. */
typedef struct {
    double complex w, slope;
    int status;
} Values;

/* For x >= 0, where x or y is infinite or NaN. */
static Values at_nonfinite(double x, double y) {
    const double complex w = w_at_nonfinite(x, y);
    return (Values){w, complex_of(cimag(w), creal(w)), /* w' is 0, i infinity or NaN along with w */
                    isinf(creal(w)) ? FADDEYEVA_ALG916_OVERFLOW : FADDEYEVA_ALG916_OK};
}

static inline Values above_axis(const FaddeyevaAlg916Plan *plan, double x, double y,
                                bool with_slope) {
    const double complex w = faddeyeva_alg916_quadrant(plan, x, y);
    return (Values){.w = w, .slope = with_slope ? faddeyeva_alg916_slope(x, y, w) : 0};
}

static bool has_infinity(double complex number) {
    return isinf(creal(number)) || isinf(cimag(number));
}

/* At z = x - iy, by w(z) = 2 exp(-z^2) - w(-z), (20), and its derivative. */
static Values below_axis(const FaddeyevaAlg916Plan *plan, double x, double y, bool with_slope) {
    if (phase_is_lost(x, -y)) {
        const double complex unknown = complex_of((double)NAN, (double)NAN);
        return (Values){unknown, unknown, FADDEYEVA_ALG916_PHASE_LOST};
    }
    const Values mirror = above_axis(plan, x, y, with_slope);
    const ScaledComplex term = twice_gaussian_below_axis(x, y);
    const ScaledComplex term_slope = gaussian_slope(term, x, y);
    const double complex w = unscaled(term) - conj(mirror.w);
    const double complex slope = with_slope ? unscaled(term_slope) - conj(mirror.slope) : 0;
    const bool overflow = has_infinity(w) || has_infinity(slope);
    return (Values){w, slope, overflow ? FADDEYEVA_ALG916_OVERFLOW : FADDEYEVA_ALG916_OK};
}

static inline Values anywhere(const FaddeyevaAlg916Plan *plan, double complex z, bool with_slope) {
    const double x = fabs(creal(z));
    const double y = cimag(z);
    Values values;
    if (!isfinite(x) || !isfinite(y)) {
        values = at_nonfinite(x, y);
    } else if (y < 0) {
        values = below_axis(plan, x, -y, with_slope);
    } else {
        values = above_axis(plan, x, fabs(y), with_slope);
    }
    if (signbit(creal(z))) { /* V is even in x, and L is odd */
        values.w = conj(values.w);
        values.slope = -conj(values.slope);
    }
    return values;
}

/* The caller's memory is reached through void pointers, which promise no alignment. */
static inline double complex load(const void *place) {
    double complex number = 0;
    memcpy(&number, place, sizeof number);
    return number;
}

/* Part by part: one wide copy of two values that have just been computed stalls the processor. */
static inline void store(void *place, double complex number) {
    const double re = creal(number);
    const double im = cimag(number);
    memcpy(place, &re, sizeof re);
    memcpy((char *)place + sizeof re, &im, sizeof im);
}

int faddeyeva_alg916(const FaddeyevaAlg916Plan *plan, double complex z, double complex *w) {
    const int saved_errno = errno; /* libm reports each harmless underflow there */
    const Values values = anywhere(plan, z, false);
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
    const Values values = anywhere(plan, z, true);
    const FaddeyevaAlg916Partials all = {.dV_dx = creal(values.slope),
                                         .dV_dy = -cimag(values.slope),
                                         .dL_dx = cimag(values.slope), /* (23) */
                                         .dL_dy = creal(values.slope)};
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
