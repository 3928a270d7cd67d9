/* The constants of Algorithm 916 as its authors published it (../alg916_2011.h). */
#ifndef METHODS_ALG916_PROGRAM_H
#define METHODS_ALG916_PROGRAM_H

#include <complex.h>

/* The program has no such limit, but by then every term has underflowed. */
enum { ALG916_2011_MAX_STEPS = 60 };

typedef struct {
    double a, a_squared, tolerance;
    double gaussian[ALG916_2011_MAX_STEPS + 1]; /* exp(-a^2 n^2) */
} Alg916Program;

/* `tiny` is that of a plan of libfaddeyeva, and so already clamped. */
void alg916_2011_prepare(Alg916Program *program, double tiny);

/* With any constants. NaN at a point that the program refuses. */
double complex alg916_2011_at(const Alg916Program *program, double complex z);

#endif
