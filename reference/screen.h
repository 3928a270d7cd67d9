/* The screen is a fast source of true values of w(z) and its relatives at double inputs. It is so
 * called because it screens millions of points for the largest errors, which are then recomputed
 * with MPFR. It holds each number as the sum of two doubles (double-double arithmetic), and is
 * hundreds of times faster than MPFR. It gives each part with a relative error under
 * 2^-SCREEN_BITS, or else declines the point, which the caller then passes to MPFR. docs/screen.md
 * has the method and the error bound. */
#ifndef REFERENCE_SCREEN_H
#define REFERENCE_SCREEN_H

#include "reference/family.h"

#include <complex.h>
#include <stdbool.h>
#include <stddef.h>

enum { SCREEN_BITS = 64 };

/* (hi + lo) 2^exponent, with |lo| at most half an ulp of hi. hi is 0 only if the part is, and
 * otherwise within a factor 2^600 of 1. A zero lo has the sign of hi.
 *
 * Past 2^+-SCREEN_FAR_EXPONENT, far beyond the doubles, the size of a part may be cut off. The
 * signs of the parts and their ratio are still right. */
enum { SCREEN_FAR_EXPONENT = 1000000 };
typedef struct {
    double hi, lo;
    int exponent;
    bool side_is_known; /* the sign of lo is right however small it is, as in 1 - 1e-300 */
} ScreenPart;

typedef struct {
    ScreenPart re, im;
    double mirror; /* |f(-z)| in double where noted below; otherwise 0 */
    bool declined; /* if so, the rest means nothing */
} ScreenValue;

/* The arithmetic, compiled for one instruction set. All sets give the same bits. */
typedef struct ScreenKernels ScreenKernels;

/* The kernels that this processor can run: rank 0 is the fastest, and NULL follows the last. */
const ScreenKernels *screen_kernels(size_t rank);
const char *screen_kernels_name(const ScreenKernels *kernels);

/* Thread-safe. A point's value does not depend on the other points. Except in w, a part that is 0
 * may have either sign. */
typedef void ScreenFunction(const ScreenKernels *kernels, size_t n, const double complex *z,
                            ScreenValue *values);

/* These set `mirror` for y < 0. */
ScreenFunction screen_w, screen_w_prime, screen_plasma_z, screen_plasma_z_prime;

/* This sets it for x < 0. */
ScreenFunction screen_erfcx;

ScreenFunction screen_erf, screen_erfc, screen_erfi, screen_dawson;

/* The rest give `re` alone. The functions of x take y = 0, and give NaN for NaN. */
ScreenFunction screen_real_erf, screen_real_erfc, screen_real_erfcx, screen_real_erfi,
    screen_real_dawson, screen_voigt_h;

/* The profile of unit area at x. y is the Lorentzian's width, and `gauss` is finite and >= 0. */
void screen_voigt_profile(const ScreenKernels *kernels, double gauss, VoigtWidths widths, size_t n,
                          const double complex *z, ScreenValue *values);

#endif
