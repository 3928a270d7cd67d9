#ifndef FADDEYEVA_RELATED_PATHS_H
#define FADDEYEVA_RELATED_PATHS_H

#include "../paths/paths.h"
#include "related.h"

typedef struct {
    void (*array)(size_t n, const double complex *z, double complex *out);
    double complex (*point)(double complex z);
} RelatedKernel;

typedef struct {
    RelatedKernel of[RELATED_COUNT];
} RelatedKernels;

DECLARE_PATHS(RelatedKernels, related)

#endif
