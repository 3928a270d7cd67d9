/* Replaces the parts of MinGW-w64's libm for x86 that the library cannot use. */
#ifndef FADDEYEVA_MINGW_H
#define FADDEYEVA_MINGW_H

#include <math.h>

/* Its macros convert their argument to every floating type, which -Wconversion warns of. */
#undef isfinite
#undef isinf
#undef isnan
#undef signbit
#define isfinite(x) __builtin_isfinite(x)
#define isinf(x) __builtin_isinf(x)
#define isnan(x) __builtin_isnan(x)
#define signbit(x) __builtin_signbit(x)

/* Its sin and cos know only 66 bits of pi, so they lose digits from angles of about 1e5. */
#include "reduced_angle.h"
#define sin reduced_sin
#define cos reduced_cos

/* Its fma gets the rounding error of one product in twenty wrong. In 113 bits a product is exact.
 */
__extension__ typedef __float128 Quadruple;
#define fma(a, b, c) ((double)((Quadruple)(a) * (Quadruple)(b) + (Quadruple)(c)))

#endif
