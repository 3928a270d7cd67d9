/* Every kernel of the library. A path includes its layer from vector/, then this file. */
#ifndef FADDEYEVA_KERNELS_H
#define FADDEYEVA_KERNELS_H

#include "../alg916_kernel.h"
#include "../fast/kernel.h"

#define ARRAY_KERNELS                                                                              \
    { .w = w_of_array, .alg916 = alg916_of_array }

/* Only for vector/scalar.h. */
#define POINT_KERNELS                                                                              \
    { .w = w_of_point, .alg916 = alg916_of_point, .alg916_steps = alg916_steps_at }

#endif
