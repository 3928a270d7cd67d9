#ifndef FADDEYEVA_REAL_PATHS_H
#define FADDEYEVA_REAL_PATHS_H

#include "../paths/paths.h"

typedef void RealArray(size_t n, const double *x, double *out);

typedef struct {
    RealArray *array;
    double (*point)(double x);
} RealKernel;

typedef struct {
    RealKernel erfcx, erfi, dawson;
} RealKernels;

DECLARE_PATHS(RealKernels, real)

#endif
