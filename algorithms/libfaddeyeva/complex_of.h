#ifndef FADDEYEVA_COMPLEX_OF_H
#define FADDEYEVA_COMPLEX_OF_H

#include <complex.h>

/* re + i im, keeping infinities, NaN and the sign of zero. glibc hides CMPLX from Clang. */
static inline double complex complex_of(double re, double im) {
    const union {
        double parts[2];
        double complex whole;
    } number = {{re, im}};
    return number.whole;
}

#endif
