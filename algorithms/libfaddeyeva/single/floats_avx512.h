/* The operations of floats.h on AVX-512 F and DQ. */
#ifndef FADDEYEVA_SINGLE_FLOATS_AVX512_H
#define FADDEYEVA_SINGLE_FLOATS_AVX512_H

#define FLOAT_LANES 16
typedef __m512 Floats;
typedef uint32_t Bits __attribute__((vector_size(sizeof(Floats))));

KERNEL Floats splat_f(float value) {
    return _mm512_set1_ps(value);
}

KERNEL Floats mul_add_f(Floats a, Floats b, Floats c) {
    return _mm512_fmadd_ps(a, b, c);
}

KERNEL Floats pick_f(Bits condition, Floats if_set, Floats otherwise) {
    return _mm512_mask_blend_ps(_mm512_movepi32_mask((__m512i)condition), otherwise, if_set);
}

KERNEL unsigned lanes_where(Bits condition) {
    return _mm512_movepi32_mask((__m512i)condition);
}

/* In each group of four lanes: a0 a2 b0 b2; a1 a3 b1 b3; a0 b0 a1 b1; and a2 b2 a3 b3. */
KERNEL Floats even_lanes(Floats a, Floats b) {
    return _mm512_shuffle_ps(a, b, 0x88);
}

KERNEL Floats odd_lanes(Floats a, Floats b) {
    return _mm512_shuffle_ps(a, b, 0xdd);
}

KERNEL Floats zip_low(Floats a, Floats b) {
    return _mm512_unpacklo_ps(a, b);
}

KERNEL Floats zip_high(Floats a, Floats b) {
    return _mm512_unpackhi_ps(a, b);
}

/* Group g gets the four floats that start at table[offsets[4g]]. */
KERNEL Floats load_groups(const float *table, const uint32_t *offsets) {
    Floats groups = _mm512_castps128_ps512(_mm_loadu_ps(table + offsets[0]));
    groups = _mm512_insertf32x4(groups, _mm_loadu_ps(table + offsets[4]), 1);
    groups = _mm512_insertf32x4(groups, _mm_loadu_ps(table + offsets[8]), 2);
    return _mm512_insertf32x4(groups, _mm_loadu_ps(table + offsets[12]), 3);
}

#endif
