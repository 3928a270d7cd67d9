#ifndef METHODS_WEIDEMAN_SUM_H
#define METHODS_WEIDEMAN_SUM_H

#include "algorithms/methods/shared/regions.h"
#include "algorithms/methods/shared/weideman.h"

/* Replaces each z by Weideman's series. One reciprocal serves the formula's three divisions, and
 * (L - iz)^2 cannot overflow. */
KERNEL void weideman_sum(const WeidemanSeries *series, ComplexVector z[BATCH]) {
    const double *const a = series->a;
    const size_t last = series->terms - 1;
    ComplexVector reciprocal[BATCH];
    ComplexVector big_z[BATCH];
    ComplexVector sum[BATCH];
    FOR_EACH_IN_BATCH (k) {
        const ComplexVector minus_iz = times_minus_i(z[k]);
        reciprocal[k] = quotient(splat_complex(1, 0), plus_real(minus_iz, series->scale));
        big_z[k] = times(real_minus(series->scale, minus_iz), reciprocal[k]);
        sum[k] = last == 0 ? splat_complex(a[0], 0)
                           : plus_real(real_times(a[last], big_z[k]), a[last - 1]);
    }
    for (size_t n = last; n > 1; n--) {
        FOR_EACH_IN_BATCH (k) {
            sum[k] = plus_real(times(sum[k], big_z[k]), a[n - 2]);
        }
    }
    FOR_EACH_IN_BATCH (k) {
        z[k] = times(plus_real(times(real_times(2, sum[k]), reciprocal[k]), ONE_OVER_SQRT_PI),
                     reciprocal[k]);
    }
}

#endif
