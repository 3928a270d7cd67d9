/* The library relies on each operation being done as it is written, and rounded once to double.
 * Whatever flags it is compiled with, this header either makes that so or stops the compilation.
 * Every source file of the library includes it first. */
#ifndef FADDEYEVA_EXACT_ARITHMETIC_H
#define FADDEYEVA_EXACT_ARITHMETIC_H

#include <float.h>

#if defined(__FAST_MATH__) || defined(_M_FP_FAST)
#error                                                                                             \
    "libfaddeyeva gives wrong results with -ffast-math or -Ofast; add -fno-fast-math for its files"
#elif defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error                                                                                             \
    "libfaddeyeva gives wrong results with -ffinite-math-only; add -fno-finite-math-only for its files"
#elif FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0
#error "libfaddeyeva cannot use x87 arithmetic; compile with -msse2 -mfpmath=sse"
#elif defined(__GCC_IEC_559) && __GCC_IEC_559 == 0 && !defined(__clang__)
#error                                                                                             \
    "libfaddeyeva needs IEEE 754 arithmetic; remove -funsafe-math-optimizations, -fassociative-math, -freciprocal-math, -fno-signed-zeros, -fsingle-precision-constant and -ffp-contract=fast"
#endif

/* By default both compilers fuse a product with a later sum, which spoils a product whose rounding
 * error is computed separately. Clang shows none of its other flags in a macro, so they are undone
 * here. Its -ffp-contract=fast overrides even these pragmas, unless operations may trap; that
 * setting also keeps it from raising exceptions in operations whose result is not used. */
#if defined(__clang__)
#if defined(__x86_64__) || __clang_major__ >= 16
#pragma float_control(precise, on)
#pragma clang fp exceptions(maytrap)
#endif
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__) && !defined(__STRICT_ANSI__)
#pragma GCC optimize("fp-contract=off")
#endif

#if defined(__MINGW32__) && (defined(__x86_64__) || defined(__i386__))
#include "mingw.h"
#endif

#endif
