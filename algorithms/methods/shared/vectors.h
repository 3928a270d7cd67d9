/* A method is written once, on the vector layer of libfaddeyeva, and the build compiles its file
 * for each instruction set. A Vector holds one double of each of LANES points; in the scalar form
 * it is a double.
 *
 * No product is fused with a sum. So every form of a method gives the same bits, and they are the
 * bits of its original code wherever that rounds in the same order. */
#ifndef METHODS_VECTORS_H
#define METHODS_VECTORS_H

#include "algorithms/methods/method.h"

#define USE_FMA 0

#if defined(COMPILE_FOR_avx512)
#include "algorithms/libfaddeyeva/vector/avx512.h"
#define DEFINE_METHOD(name) const Method name##_avx512
#elif defined(COMPILE_FOR_avx2)
#include "algorithms/libfaddeyeva/vector/avx2.h"
#define DEFINE_METHOD(name) const Method name##_avx2
#elif defined(COMPILE_FOR_neon)
#include "algorithms/libfaddeyeva/vector/neon.h"
#define DEFINE_METHOD(name) const Method name##_neon
#else
#include "algorithms/libfaddeyeva/vector/scalar.h"
#define DEFINE_METHOD(name) const Method name##_scalar
#endif

#include "algorithms/libfaddeyeva/erfcx_kernel.h"
#include "algorithms/libfaddeyeva/vector/elementary.h"

#endif
