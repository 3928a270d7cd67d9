#ifndef FADDEYEVA_ALG916_QUADRANT_H
#define FADDEYEVA_ALG916_QUADRANT_H

#include "faddeyeva.h"

#include <complex.h>

/* w(x + iy) for finite x >= 0 and y >= 0. May set errno. */
double complex faddeyeva_alg916_quadrant(const FaddeyevaAlg916Plan *plan, double x, double y);

#endif
