/* The derivative of w in the first quadrant.
 *
 * Equations (21) and (22) of Zaghloul and Ali (2011) are the two parts of
 * w' = -2 (zw - i/sqrt(pi)). As zw tends to i/sqrt(pi), they magnify the error of w by 2 |z|^2, and
 * leave no digit from |z| = 1e8 on. Away from the origin the subtraction is therefore done
 * analytically, in Laplace's continued fraction:
 *
 *     w = (i/sqrt(pi))/(z - r),  r = (1/2)/(z - (2/2)/(z - (3/2)/(z - ...))),  so  w' = -2 r w. */
#include "derivative.h"

#include "../complex_of.h"
#include "../constants.h"
#include "../gaussian.h"
#include "../quotient.h"

#include <math.h>

/* Outside this box the continued fraction reaches full accuracy in each part. */
#define BOX_X 7.0
#define BOX_Y 3.0

double complex faddeyeva_derivative_by_equations(double x, double y, double complex w) {
    const double V = creal(w);
    const double L = cimag(w);
    const double dV_dx = 2 * (y * L - x * V);                    /* (21) */
    const double dV_dy = 2 * (x * L + y * V - ONE_OVER_SQRT_PI); /* (22) */
    return complex_of(dV_dx, -dV_dy);
}

double complex faddeyeva_derivative_by_fraction(double x, double y) {
    const int depth = 4 + (int)(110 / fmax(x, y));
    double complex ir = 0; /* i r, so that z - r = (x - Im ir) + i (y + Re ir) */
    for (int k = depth; k >= 1; k--) {
        ir = imaginary_over(0.5 * k, x - cimag(ir), y + creal(ir));
    }
    const double complex w = imaginary_over(ONE_OVER_SQRT_PI, x - cimag(ir), y + creal(ir));

    /* Near the real axis the fraction lacks the term exp(-x^2) of V, so that term's derivative is
     * added. From y = 1 up no correction is needed. */
    const double missing = y < 1 ? x * real_gaussian(x) : 0;
    return complex_of(-2 * (creal(ir) * cimag(w) + cimag(ir) * creal(w) + missing),
                      2 * (creal(ir) * creal(w) - cimag(ir) * cimag(w)));
}

double complex faddeyeva_alg916_derivative(double x, double y, double complex w) {
    return x < BOX_X && y < BOX_Y ? faddeyeva_derivative_by_equations(x, y, w)
                                  : faddeyeva_derivative_by_fraction(x, y);
}
