/* The functions that are w or w' turned by a right angle. ComplexVector are exchanged, not
 * multiplied by i, to keep infinities and the signs of zeros. */
#include "../faddeyeva.h"
#include "related.h"

static double complex times_i(double scale, double complex number) {
    return complex_of(-(scale * cimag(number)), scale * creal(number));
}

double complex faddeyeva_erfcx(double complex z) {
    return faddeyeva_w(times_i(1, z));
}

double complex faddeyeva_plasma_z(double complex z) {
    return times_i(SQRT_PI, faddeyeva_w(z));
}

double complex faddeyeva_plasma_z_prime(double complex z) {
    return times_i(SQRT_PI, faddeyeva_w_prime(z));
}
