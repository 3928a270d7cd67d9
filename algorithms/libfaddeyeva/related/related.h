/* The complex functions related to w, as the kernels and the scalar code both name them. */
#ifndef FADDEYEVA_RELATED_H
#define FADDEYEVA_RELATED_H

#include "../gaussian.h"

#define SQRT_PI 1.77245385090551602730

typedef enum {
    RELATED_W_PRIME,
    RELATED_ERF,
    RELATED_ERFC,
    RELATED_ERFCX,
    RELATED_ERFI,
    RELATED_DAWSON,
    RELATED_PLASMA_Z,
    RELATED_PLASMA_Z_PRIME,
    RELATED_COUNT
} Related;

/* A part that is odd in a coordinate is proportional to it below TINY_COORDINATE. Such a coordinate
 * is multiplied by TINY_SCALE and the part divided by it, so that nothing underflows on the way. */
#define TINY_COORDINATE 0x1p-900
#define TINY_SCALE 0x1p200

/* From |x| or |y| this large on, the kernels leave a point to the scalar code. */
#define RELATED_VECTOR_LIMIT 0x1p100

/* w', erf, erfc or Dawson's integral at a point that the kernels leave out: z is huge, infinite or
 * NaN; exp(-z^2) is needed and is near overflow or underflow, or has a large phase; or, for erf and
 * erfc, z is real. All instruction sets share this code. */
double complex faddeyeva_related_scalar_fallback(Related function, double complex z);

#endif
