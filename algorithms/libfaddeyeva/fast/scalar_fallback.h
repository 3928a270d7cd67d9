/* Completes w, one point at a time, where the vector code cannot: y < 0, or z huge, infinite or
 * NaN. All instruction sets share this code. */
#ifndef FADDEYEVA_SCALAR_FALLBACK_H
#define FADDEYEVA_SCALAR_FALLBACK_H

#include <complex.h>

/* From |x| + |y| this large on, the kernel's squares could overflow. */
#define VECTOR_LIMIT 0x1p400

/* w(z), given `upper`, which is w(|x| + i|y|) if |x| + |y| < VECTOR_LIMIT. */
double complex faddeyeva_fast_scalar_fallback(double complex z, double complex upper);

#endif
