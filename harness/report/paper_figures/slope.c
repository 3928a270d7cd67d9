/* The paper's equation (21): dV/dx = -2 Re(z w) = 2 (y L - x V). */
#include "harness/report/paper_figures/slope.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/report/shared/one_method.h"
#include "harness/support/memory.h"
#include "reference/faddeyeva_mpc.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum { SAMPLES_PER_UNIT = 100 };

/* For Figure 8b the paper's text has y = 1e-10 and its caption 1e-20. For Figure 9 it names only
 * the x at which the failure begins. */
const SlopeWindow slope_windows[SLOPE_COUNT] = {
    [SLOPE_2] = {"2", "alg680", 6.1, 6.5, 1e-20},
    [SLOPE_4] = {"4", "hui", 7, 15, 1e-20},
    [SLOPE_6] = {"6", "humlicek-w4:constants=short", 5.4, 6.4, 1e-20},
    [SLOPE_8A] = {"8a", "weideman:n=128", 6, 15, 1e-20},
    [SLOPE_8B] = {"8b", "weideman:n=32", 6, 15, 1e-10},
    [SLOPE_9] = {"9", "gauss-hermite:n=7", 5.76, 8, 1e-20}};

/* At large |z|, y L and x V are both about x y / (sqrt(pi) |z|^2), and they differ by only 1/|z|^2
 * of that. The subtraction loses 2 log2|z| bits, so w is computed with that many more. */
double true_slope(double complex z) {
    mpc_t point;
    mpc_t w;
    mpc_init2(point, DBL_MANT_DIG);
    mpc_init2(w, 2 * (mpfr_prec_t)(DBL_MANT_DIG + ilogb(1 + cabs(z))));
    mpc_set_d_d(point, creal(z), cimag(z), MPC_RNDNN);
    faddeyeva_mpc_w(w, point, MPC_RNDNN);
    mpc_mul(w, w, point, MPC_RNDNN);
    const double slope = -2 * mpfr_get_d(mpc_realref(w), MPFR_RNDN);
    mpc_clear(point);
    mpc_clear(w);
    return slope;
}

double slope_error(double slope, double truth) {
    return isnan(slope) ? HUGE_VAL : fabs((slope - truth) / truth);
}

static double *slopes_of(const char *name, const Slopes *slopes, double y) {
    double *const values = allocate(slopes->count, sizeof *values);
    for (size_t i = 0; i < slopes->count; i++) {
        const double complex w = one_method_value(name, slopes->x[i], y);
        values[i] = 2 * (y * cimag(w) - slopes->x[i] * creal(w));
    }
    return values;
}

Slopes slopes_measure(const SlopeWindow *window) {
    const double first = round(window->x_first * SAMPLES_PER_UNIT);
    Slopes slopes = {.count = (size_t)(round(window->x_last * SAMPLES_PER_UNIT) - first) + 1};
    slopes.x = allocate(slopes.count, sizeof *slopes.x);
    slopes.truth = allocate(slopes.count, sizeof *slopes.truth);
    for (size_t i = 0; i < slopes.count; i++) {
        slopes.x[i] = (first + (double)i) / SAMPLES_PER_UNIT;
        slopes.truth[i] = true_slope(complex_of(slopes.x[i], window->y));
    }
    slopes.method = slopes_of(window->method, &slopes, window->y);
    slopes.program = slopes_of(PUBLISHED_PROGRAM_AT_LOWEST, &slopes, window->y);
    return slopes;
}

void slopes_free(Slopes *slopes) {
    free(slopes->x);
    free(slopes->truth);
    free(slopes->method);
    free(slopes->program);
}
