#ifndef FADDEYEVA_ALG916_SLOPE_H
#define FADDEYEVA_ALG916_SLOPE_H

#include <complex.h>

/* w'(x + iy) = dV/dx - i dV/dy for finite x >= 0 and y >= 0, given w there. May set errno. */
double complex faddeyeva_alg916_slope(double x, double y, double complex w);

#endif
