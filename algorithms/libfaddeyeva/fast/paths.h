#ifndef FADDEYEVA_FAST_PATHS_H
#define FADDEYEVA_FAST_PATHS_H

#include "../paths/paths.h"

typedef void FastArray(size_t n, const double complex *z, double complex *w, double tol);

typedef struct {
    FastArray *array;
    double complex (*point)(double complex z);
} FastKernels;

DECLARE_PATHS(FastKernels, fast)

#endif
