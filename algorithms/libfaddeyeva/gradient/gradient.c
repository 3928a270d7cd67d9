#include "../exact_arithmetic.h"

#include "paths.h"

double faddeyeva_voigt_gradient(double x, double sigma, double gamma, double gradient[3]) {
    double results[GRADIENT_RESULTS];
    gradient_points()->point(x, sigma, gamma, results);
    gradient[0] = results[BY_X];
    gradient[1] = results[BY_SIGMA];
    gradient[2] = results[BY_GAMMA];
    return results[PROFILE];
}

void faddeyeva_voigt_gradient_array(size_t n, const double *x, double sigma, double gamma,
                                    double *out, double *d_x, double *d_sigma, double *d_gamma) {
    double *const results[GRADIENT_RESULTS] = {out, d_x, d_sigma, d_gamma};
    gradient_arrays(ISA_BEST)->array(n, x, sigma, gamma, results);
}
