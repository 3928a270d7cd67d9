#include "../exact_arithmetic.h"

#include "paths.h"

double complex faddeyeva_w(double complex z) {
    return fast_points()->point(z);
}

void faddeyeva_w_array_tol(size_t n, const double complex *z, double complex *w, double tol) {
    fast_arrays(ISA_BEST)->array(n, z, w, tol);
}

void faddeyeva_w_array(size_t n, const double complex *z, double complex *w) {
    faddeyeva_w_array_tol(n, z, w, 0);
}
