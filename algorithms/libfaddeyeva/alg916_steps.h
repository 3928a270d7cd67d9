/* For the report and the tests; not part of the public interface. */
#ifndef FADDEYEVA_ALG916_STEPS_H
#define FADDEYEVA_ALG916_STEPS_H

#include "faddeyeva.h"

#include <complex.h>

/* The steps that the loop takes for z: the last column of the paper's Table 3. It is 0 where no
 * loop runs, that is where a limit (6) is used or z is not finite. */
int faddeyeva_alg916_steps(const FaddeyevaAlg916Plan *plan, double complex z);

#endif
