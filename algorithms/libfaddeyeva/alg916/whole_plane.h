#ifndef FADDEYEVA_WHOLE_PLANE_H
#define FADDEYEVA_WHOLE_PLANE_H

#include <complex.h>

/* From this x or y on, the limit (6), w = i/(sqrt(pi) z), has a relative error of at most
 * 3/(2 |z|^2) < 2^-55 in each part. */
#define ALG916_LARGE_Z 0x1p28

/* Stores w(z) and, unless `partials` is NULL, a FaddeyevaAlg916Partials, each at any alignment.
 * `sums` is w(|x| + i|y|), and is read only if x != 0 and |x|, |y| < ALG916_LARGE_Z. Returns the
 * status, and may set errno. */
int faddeyeva_alg916_complete(double complex z, double complex sums, void *w, void *partials);

#endif
