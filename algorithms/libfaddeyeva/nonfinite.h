#ifndef FADDEYEVA_NONFINITE_H
#define FADDEYEVA_NONFINITE_H

#include "complex_of.h"

#include <math.h>

/* w where x or y is infinite or NaN. The caller passes |x|. */
static inline double complex w_at_nonfinite(double x, double y) {
    const double unknown = (double)NAN;
    if (x == 0 && !isgreater(y, 0)) {
        return complex_of(isnan(y) ? unknown : HUGE_VAL, 0);
    }
    return isnan(x) || isnan(y) || y == -HUGE_VAL ? complex_of(unknown, unknown) : 0;
}

#endif
