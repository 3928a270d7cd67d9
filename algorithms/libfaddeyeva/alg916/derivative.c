/* The derivative of w in the first quadrant.
 *
 * Equations (21) and (22) of Zaghloul and Ali (2011) are the two parts of
 * w' = -2 (zw - i/sqrt(pi)). As zw tends to i/sqrt(pi), they magnify the error of w by 2 |z|^2, and
 * leave no digit from |z| = 1e8 on. Away from the origin faddeyeva_w_prime, which has no such
 * subtraction, is therefore used instead. */
#include "../exact_arithmetic.h"

#include "derivative.h"

#include "../complex_of.h"
#include "../constants.h"
#include "../faddeyeva.h"

/* The paper's equations are used inside this box. */
#define BOX_X 7.0
#define BOX_Y 3.0

double complex faddeyeva_derivative_by_equations(double x, double y, double complex w) {
    const double V = creal(w);
    const double L = cimag(w);
    const double dV_dx = 2 * (y * L - x * V);                    /* (21) */
    const double dV_dy = 2 * (x * L + y * V - ONE_OVER_SQRT_PI); /* (22) */
    return complex_of(dV_dx, -dV_dy);
}

double complex faddeyeva_alg916_derivative(double x, double y, double complex w) {
    return x < BOX_X && y < BOX_Y ? faddeyeva_derivative_by_equations(x, y, w)
                                  : faddeyeva_w_prime(complex_of(x, y));
}
