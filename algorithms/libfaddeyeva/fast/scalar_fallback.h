/* The points that the vector code leaves unfinished: y < 0, huge, infinite or NaN. Every path
 * shares this code. */
#ifndef FADDEYEVA_SCALAR_FALLBACK_H
#define FADDEYEVA_SCALAR_FALLBACK_H

#include <complex.h>

/* From |x| + |y| this large on, the kernel's squares could overflow. */
#define VECTOR_LIMIT 0x1p400

/* w(z), given `upper`, which is w(|x| + i|y|) if |x| + |y| < VECTOR_LIMIT. */
double complex faddeyeva_fast_scalar_fallback(double complex z, double complex upper);

#endif
