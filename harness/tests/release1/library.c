/* A user's library, in each form that release 1 can call: a few levels of Laplace's continued
 * fraction. baseline.json.gz records its errors, so its arithmetic must never change. The test
 * lowers LEVELS to make it worse. */
#include <complex.h>
#include <stddef.h>

#ifndef LEVELS
#define LEVELS 8
#endif

double complex w_c99(double complex z);
void w_split(double x, double y, double *re, double *im);
void w_fortran(const double *x, const double *y, double *re, double *im);
void faddeeva_batch(size_t n, const double *z, double *w);

double complex w_c99(double complex z) {
    const double complex i = (double complex)I;
    double complex denominator = z + 0.5 * i;
    for (int level = LEVELS; level > 0; level--) {
        denominator = z - 0.5 * level / denominator;
    }
    return 0.56418958354775629 * i / denominator; /* 1 / sqrt(pi) */
}

void w_split(double x, double y, double *re, double *im) {
    const double complex w = w_c99(x + (double complex)I * y);
    *re = creal(w);
    *im = cimag(w);
}

void w_fortran(const double *x, const double *y, double *re, double *im) {
    w_split(*x, *y, re, im);
}

void faddeeva_batch(size_t n, const double *z, double *w) {
    for (size_t k = 0; k < n; k++) {
        w_split(z[2 * k], z[2 * k + 1], &w[2 * k], &w[2 * k + 1]);
    }
}
