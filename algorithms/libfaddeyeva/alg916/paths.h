#ifndef FADDEYEVA_ALG916_PATHS_H
#define FADDEYEVA_ALG916_PATHS_H

#include "../paths/paths.h"

/* `partials` may be NULL. */
typedef struct {
    int (*array)(const FaddeyevaAlg916Plan *plan, size_t n, const double complex *z,
                 double complex *w, FaddeyevaAlg916Partials *partials);
    int (*point)(const FaddeyevaAlg916Plan *plan, double complex z, double complex *w,
                 FaddeyevaAlg916Partials *partials);
    int (*steps)(const FaddeyevaAlg916Plan *plan, double x, double y);
} Alg916Kernels;

DECLARE_PATHS(Alg916Kernels, alg916)

/* The steps that the loop takes for z: the last column of the paper's Table 3. It is 0 where no
 * loop runs, that is where a limit (6) is used or z is not finite. */
int faddeyeva_alg916_steps(const FaddeyevaAlg916Plan *plan, double complex z);

#endif
