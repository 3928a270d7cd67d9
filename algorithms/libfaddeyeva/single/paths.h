#ifndef FADDEYEVA_SINGLE_PATHS_H
#define FADDEYEVA_SINGLE_PATHS_H

#include "../paths/paths.h"

typedef struct {
    void (*w_array)(size_t n, const float complex *z, float complex *w);
    void (*voigt_array)(size_t n, const float *x, float sigma, float gamma, float *out);
    float complex (*w_point)(float complex z);
    float (*voigt_point)(float x, float sigma, float gamma);
} SingleKernels;

DECLARE_PATHS(SingleKernels, single)

#endif
