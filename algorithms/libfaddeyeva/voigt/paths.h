#ifndef FADDEYEVA_VOIGT_PATHS_H
#define FADDEYEVA_VOIGT_PATHS_H

#include "../paths/paths.h"

typedef struct {
    void (*array)(size_t n, const double *x, double sigma, double gamma, double *out, double tol);
    void (*each)(size_t n, const double *x, const double *sigma, const double *gamma, double *out);
    double (*point)(double x, double sigma, double gamma);
} VoigtKernels;

DECLARE_PATHS(VoigtKernels, voigt)

#endif
