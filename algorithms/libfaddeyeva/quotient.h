#ifndef FADDEYEVA_QUOTIENT_H
#define FADDEYEVA_QUOTIENT_H

#include "complex_of.h"

/* ic/(x + iy) = c (y + ix)/(x^2 + y^2) for x, y >= 0, not both zero. No square is formed, so
 * nothing overflows, and a part underflows only if its true value does. */
static inline double complex imaginary_over(double c, double x, double y) {
    const double larger = x >= y ? x : y;
    const double ratio = (x >= y ? y : x) / larger;
    const double major = c / (1 + ratio * ratio) / larger;
    return x >= y ? complex_of(major * ratio, major) : complex_of(major, major * ratio);
}

#endif
