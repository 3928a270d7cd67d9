#ifndef FADDEYEVA_ALG916_DERIVATIVE_H
#define FADDEYEVA_ALG916_DERIVATIVE_H

#include <complex.h>

/* w'(x + iy) = dV/dx - i dV/dy for finite x >= 0 and y >= 0, given w there. May set errno. */
double complex faddeyeva_alg916_derivative(double x, double y, double complex w);

/* w' = 2i/sqrt(pi) - 2zw, which magnifies the error of w by 2 |z|^2. */
double complex faddeyeva_derivative_by_equations(double x, double y, double complex w);

#endif
