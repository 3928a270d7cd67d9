/* A w(z) for fadbench to grade as lib:. It is Laplace's continued fraction, which is good only
 * well above the real axis. */
#include <complex.h>
#include <stddef.h>

/* z and w hold n complex numbers each, the real and imaginary parts in turn. */
void faddeeva_batch(size_t n, const double *z, double *w);

void faddeeva_batch(size_t n, const double *z, double *w) {
    const double complex i = (double complex)I;
    for (size_t k = 0; k < n; k++) {
        const double complex point = z[2 * k] + i * z[2 * k + 1];
        double complex denominator = point;
        for (int level = 20; level > 0; level--) {
            denominator = point - 0.5 * level / denominator;
        }
        const double complex value = 0.56418958354775629 * i / denominator; /* 1 / sqrt(pi) */
        w[2 * k] = creal(value);
        w[2 * k + 1] = cimag(value);
    }
}
