/* The screen is a fast source of true values of w(z) at double inputs. It is so called because it
 * screens millions of points for the largest errors, which are then recomputed with MPFR. It holds
 * each number as the sum of two doubles (double-double arithmetic), and is hundreds of times faster
 * than MPFR. It gives each of V and L with a relative error under 2^-SCREEN_BITS, or else declines
 * the point, which the caller then passes to MPFR. docs/screen.md has the method and the error
 * bound. */
#ifndef REFERENCE_SCREEN_H
#define REFERENCE_SCREEN_H

#include <complex.h>
#include <stdbool.h>
#include <stddef.h>

enum { SCREEN_BITS = 64 };

/* (hi + lo) 2^exponent, with |lo| at most half an ulp of hi. hi is 0 only if the part is, and
 * otherwise within a factor 2^600 of 1. A zero lo has the sign of hi. */
typedef struct {
    double hi, lo;
    int exponent;
} ScreenPart;

typedef struct {
    ScreenPart re, im;
    double mirror; /* |w(-z)| in double if y < 0; otherwise 0 */
    bool declined; /* if so, the rest means nothing */
} ScreenValue;

/* The arithmetic, compiled for one instruction set. All sets give the same bits. */
typedef struct ScreenKernels ScreenKernels;

/* The kernels that this processor can run: rank 0 is the fastest, and NULL follows the last. */
const ScreenKernels *screen_kernels(size_t rank);
const char *screen_kernels_name(const ScreenKernels *kernels);

/* Thread-safe. A point's value does not depend on the other points. */
void screen_w(const ScreenKernels *kernels, size_t n, const double complex *z, ScreenValue *w);

#endif
