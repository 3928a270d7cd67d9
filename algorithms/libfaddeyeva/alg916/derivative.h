#ifndef FADDEYEVA_ALG916_DERIVATIVE_H
#define FADDEYEVA_ALG916_DERIVATIVE_H

#include <complex.h>

/* w'(x + iy) = dV/dx - i dV/dy for finite x >= 0 and y >= 0, given w there. May set errno. */
double complex faddeyeva_alg916_derivative(double x, double y, double complex w);

/* The two ways to compute w'. The first, w' = 2i/sqrt(pi) - 2zw, magnifies the error of w by
 * 2 |z|^2. The second, Laplace's continued fraction, needs x >= 7 or y >= 3. */
double complex faddeyeva_derivative_by_equations(double x, double y, double complex w);
double complex faddeyeva_derivative_by_fraction(double x, double y);

#endif
