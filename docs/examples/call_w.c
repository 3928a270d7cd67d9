/* Calls libfaddeyeva from C, and prints V and L of w(1 + 2i). */
#include <complex.h>
#include <faddeyeva.h>
#include <stdio.h>

int main(void) {
    const double complex w = faddeyeva_w(1 + 2 * (double complex)I);
    printf("%.12f %.12f\n", creal(w), cimag(w));
    return 0;
}
