/* erfcx(z) = w(iz), Z(z) = i sqrt(pi) w(z) and Z'(z) = i sqrt(pi) w'(z). Multiplying by i is done
 * by exchanging the real and imaginary parts, which keeps infinities and the signs of zeros. */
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
