/* The vector layer of scalar.h, on AVX-512 F and DQ. */
#ifndef FADDEYEVA_VECTOR_AVX512_H
#define FADDEYEVA_VECTOR_AVX512_H

#include "isa.h"

#include <immintrin.h>
#include <stdbool.h>
#include <stdint.h>

#define TARGET __attribute__((target("avx512f,avx512dq")))
#define THIS_ISA ISA_AVX512

enum { LANES = 8 };
typedef __m512d Vector;
typedef __mmask8 Mask;

KERNEL Vector splat(double value) {
    return _mm512_set1_pd(value);
}

KERNEL Vector fused_mul_add(Vector a, Vector b, Vector c) {
    return _mm512_fmadd_pd(a, b, c);
}

KERNEL Vector magnitude(Vector a) {
    return _mm512_abs_pd(a);
}

KERNEL Vector with_sign_of(Vector size, Vector sign) {
    return _mm512_or_pd(magnitude(size), _mm512_and_pd(sign, splat(-0.0)));
}

KERNEL Vector larger(Vector a, Vector b) {
    return _mm512_max_pd(a, b);
}

KERNEL Vector smaller(Vector a, Vector b) {
    return _mm512_min_pd(a, b);
}

KERNEL Mask less(Vector a, Vector b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
}

KERNEL Mask at_least(Vector a, Vector b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_GE_OQ);
}

KERNEL Mask both(Mask a, Mask b) {
    return a & b;
}

KERNEL Mask either(Mask a, Mask b) {
    return a | b;
}

KERNEL bool any(Mask mask) {
    return mask != 0;
}

KERNEL bool all(Mask mask) {
    return mask == UINT8_MAX;
}

KERNEL Vector pick(Mask mask, Vector if_set, Vector otherwise) {
    return _mm512_mask_blend_pd(mask, otherwise, if_set);
}

KERNEL Vector keep(Mask mask, Vector a) {
    return _mm512_maskz_mov_pd(mask, a);
}

KERNEL Mask equal(Vector a, Vector b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ);
}

KERNEL Mask opposite(Mask mask) {
    return (Mask)~mask;
}

KERNEL unsigned lane_bits(Mask mask) {
    return mask;
}

KERNEL Vector square_root(Vector a) {
    return _mm512_sqrt_pd(a);
}

KERNEL Vector round_down(Vector a) {
    return _mm512_floor_pd(a);
}

KERNEL Mask has_bit(Vector a, unsigned bit) {
    return _mm512_test_epi64_mask(_mm512_castpd_si512(a), _mm512_set1_epi64(1LL << bit));
}

KERNEL Vector last_bits_as_exponent(Vector a) {
    return _mm512_castsi512_pd(_mm512_slli_epi64(_mm512_castpd_si512(a), 52));
}

KERNEL void load_complex(const void *address, Vector *re, Vector *im) {
    const Vector first = _mm512_loadu_pd(address);
    const Vector second = _mm512_loadu_pd((const char *)address + sizeof(Vector));
    *re = _mm512_unpacklo_pd(first, second);
    *im = _mm512_unpackhi_pd(first, second);
}

KERNEL void store_complex(void *address, Vector re, Vector im) {
    _mm512_storeu_pd(address, _mm512_unpacklo_pd(re, im));
    _mm512_storeu_pd((char *)address + sizeof(Vector), _mm512_unpackhi_pd(re, im));
}

/* Whole rows are loaded and transposed, which is several times faster than gathering. */
KERNEL void load_rows(const double *const starts[LANES], Vector columns[ROW_LENGTH]) {
    Vector whole[LANES];
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        whole[lane] = _mm512_loadu_pd(starts[lane]);
    }
    UNROLLED
    for (int half = 0; half < 2; half++) {
        Vector pairs[4]; /* entries half, half + 2, ... of two lanes */
        UNROLLED
        for (size_t i = 0; i < 4; i++) {
            pairs[i] = half == 0 ? _mm512_unpacklo_pd(whole[2 * i], whole[2 * i + 1])
                                 : _mm512_unpackhi_pd(whole[2 * i], whole[2 * i + 1]);
        }
        const Vector early_first = _mm512_shuffle_f64x2(pairs[0], pairs[1], 0x44);
        const Vector early_second = _mm512_shuffle_f64x2(pairs[2], pairs[3], 0x44);
        const Vector late_first = _mm512_shuffle_f64x2(pairs[0], pairs[1], 0xee);
        const Vector late_second = _mm512_shuffle_f64x2(pairs[2], pairs[3], 0xee);
        columns[half] = _mm512_shuffle_f64x2(early_first, early_second, 0x88);
        columns[half + 2] = _mm512_shuffle_f64x2(early_first, early_second, 0xdd);
        columns[half + 4] = _mm512_shuffle_f64x2(late_first, late_second, 0x88);
        columns[half + 6] = _mm512_shuffle_f64x2(late_first, late_second, 0xdd);
    }
}

#include "derived.h"

#endif
