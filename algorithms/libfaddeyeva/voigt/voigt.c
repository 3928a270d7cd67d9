#include "../exact_arithmetic.h"

#include "paths.h"

double faddeyeva_voigt(double x, double sigma, double gamma) {
    return voigt_points()->point(x, sigma, gamma);
}

void faddeyeva_voigt_array_tol(size_t n, const double *x, double sigma, double gamma, double *out,
                               double tol) {
    voigt_arrays(ISA_BEST)->array(n, x, sigma, gamma, out, tol);
}

void faddeyeva_voigt_array(size_t n, const double *x, double sigma, double gamma, double *out) {
    faddeyeva_voigt_array_tol(n, x, sigma, gamma, out, 0);
}

void faddeyeva_voigt_each(size_t n, const double *x, const double *sigma, const double *gamma,
                          double *out) {
    voigt_arrays(ISA_BEST)->each(n, x, sigma, gamma, out);
}
