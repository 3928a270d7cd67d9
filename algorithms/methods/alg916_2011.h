/* Algorithm 916 as its authors published it, which is alg916:variant=2011. */
#ifndef METHODS_ALG916_2011_H
#define METHODS_ALG916_2011_H

#include <complex.h>
#include <stdbool.h>

/* The program has no such limit, but by then every term has underflowed. */
enum { ALG916_2011_MAX_STEPS = 60 };

typedef struct {
    double a, a_squared, tolerance;
    double gaussian[ALG916_2011_MAX_STEPS + 1]; /* exp(-a^2 n^2) */
} Alg916Program;

/* `tiny` is that of a plan of libfaddeyeva, and so already clamped. */
void alg916_2011_prepare(Alg916Program *program, double tiny);

/* False where the program stops with an error, and if x or y is not finite. */
bool alg916_2011_covers(double x, double y);

/* NaN at a point that is not covered. */
double complex alg916_2011_at(const Alg916Program *program, double complex z);

#endif
