/* The vector layer of scalar.h, on AVX2 with FMA. */
#ifndef FADDEYEVA_VECTOR_AVX2_H
#define FADDEYEVA_VECTOR_AVX2_H

#include "isa.h"

#include <immintrin.h>
#include <stdbool.h>
#include <stdint.h>

#define TARGET __attribute__((target("avx2,fma")))
#define THIS_ISA ISA_AVX2

enum { LANES = 4 };
typedef __m256d Vector;
typedef __m256d Mask;

KERNEL Vector splat(double value) {
    return _mm256_set1_pd(value);
}

KERNEL Vector fused_mul_add(Vector a, Vector b, Vector c) {
    return _mm256_fmadd_pd(a, b, c);
}

KERNEL Vector magnitude(Vector a) {
    return _mm256_andnot_pd(splat(-0.0), a);
}

KERNEL Vector with_sign_of(Vector size, Vector sign) {
    return _mm256_or_pd(magnitude(size), _mm256_and_pd(sign, splat(-0.0)));
}

KERNEL Vector larger(Vector a, Vector b) {
    return _mm256_max_pd(a, b);
}

KERNEL Vector smaller(Vector a, Vector b) {
    return _mm256_min_pd(a, b);
}

KERNEL Mask less(Vector a, Vector b) {
    return _mm256_cmp_pd(a, b, _CMP_LT_OQ);
}

KERNEL Mask at_least(Vector a, Vector b) {
    return _mm256_cmp_pd(a, b, _CMP_GE_OQ);
}

KERNEL Mask both(Mask a, Mask b) {
    return _mm256_and_pd(a, b);
}

KERNEL Mask either(Mask a, Mask b) {
    return _mm256_or_pd(a, b);
}

KERNEL bool any(Mask mask) {
    return _mm256_movemask_pd(mask) != 0;
}

KERNEL bool all(Mask mask) {
    return _mm256_movemask_pd(mask) == 0xf;
}

KERNEL Vector pick(Mask mask, Vector if_set, Vector otherwise) {
    return _mm256_blendv_pd(otherwise, if_set, mask);
}

KERNEL Vector keep(Mask mask, Vector a) {
    return _mm256_and_pd(mask, a);
}

KERNEL Mask equal(Vector a, Vector b) {
    return _mm256_cmp_pd(a, b, _CMP_EQ_OQ);
}

KERNEL Mask opposite(Mask mask) {
    return _mm256_xor_pd(mask, _mm256_castsi256_pd(_mm256_set1_epi64x(-1)));
}

KERNEL unsigned lane_bits(Mask mask) {
    return (unsigned)_mm256_movemask_pd(mask);
}

KERNEL Vector square_root(Vector a) {
    return _mm256_sqrt_pd(a);
}

KERNEL Vector round_down(Vector a) {
    return _mm256_floor_pd(a);
}

KERNEL Mask has_bit(Vector a, unsigned bit) {
    const __m256i wanted = _mm256_set1_epi64x(1LL << bit);
    return _mm256_castsi256_pd(
        _mm256_cmpeq_epi64(_mm256_and_si256(_mm256_castpd_si256(a), wanted), wanted));
}

KERNEL Vector last_bits_as_exponent(Vector a) {
    return _mm256_castsi256_pd(_mm256_slli_epi64(_mm256_castpd_si256(a), 52));
}

KERNEL void load_complex(const void *address, Vector *re, Vector *im) {
    const Vector first = _mm256_loadu_pd(address);
    const Vector second = _mm256_loadu_pd((const void *)((const char *)address + sizeof(Vector)));
    *re = _mm256_unpacklo_pd(first, second);
    *im = _mm256_unpackhi_pd(first, second);
}

KERNEL void store_complex(void *address, Vector re, Vector im) {
    _mm256_storeu_pd(address, _mm256_unpacklo_pd(re, im));
    _mm256_storeu_pd((void *)((char *)address + sizeof(Vector)), _mm256_unpackhi_pd(re, im));
}

KERNEL void load_rows(const double *const starts[LANES], Vector columns[ROW_LENGTH]) {
    UNROLLED
    for (int k = 0; k < ROW_LENGTH; k += 2) {
        const Vector even = _mm256_loadu2_m128d(starts[2] + k, starts[0] + k);
        const Vector odd = _mm256_loadu2_m128d(starts[3] + k, starts[1] + k);
        columns[k] = _mm256_unpacklo_pd(even, odd);
        columns[k + 1] = _mm256_unpackhi_pd(even, odd);
    }
}

#include "derived.h"

#endif
