#ifndef FADDEYEVA_GRADIENT_PATHS_H
#define FADDEYEVA_GRADIENT_PATHS_H

#include "../paths/paths.h"

/* The results for one point: the Voigt profile and its three partial derivatives. */
enum { PROFILE, BY_X, BY_SIGMA, BY_GAMMA, GRADIENT_RESULTS };

typedef struct {
    void (*array)(size_t n, const double *x, double sigma, double gamma,
                  double *const out[GRADIENT_RESULTS]);
    void (*point)(double x, double sigma, double gamma, double out[GRADIENT_RESULTS]);
} GradientKernels;

DECLARE_PATHS(GradientKernels, gradient)

#endif
