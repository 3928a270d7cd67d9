/* Completes w, one point at a time, where the vector code cannot: z huge, infinite or NaN, or y < 0
 * with exp(-z^2) near overflow or of a large phase. All instruction sets share this code. */
#ifndef FADDEYEVA_SCALAR_FALLBACK_H
#define FADDEYEVA_SCALAR_FALLBACK_H

#include <complex.h>

/* From |x| or |y| this large on, the kernel's squares could overflow. */
#define VECTOR_LIMIT 0x1p400

/* w(z), given `upper`, which is w(|x| + i|y|) if |x| and |y| are below VECTOR_LIMIT. */
double complex faddeyeva_fast_scalar_fallback(double complex z, double complex upper);

#endif
