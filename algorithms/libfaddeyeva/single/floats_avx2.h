/* The operations of floats.h on AVX2 with FMA. */
#ifndef FADDEYEVA_SINGLE_FLOATS_AVX2_H
#define FADDEYEVA_SINGLE_FLOATS_AVX2_H

#define FLOAT_LANES 8
typedef __m256 Floats;
typedef uint32_t Bits __attribute__((vector_size(sizeof(Floats))));

KERNEL Floats splat_f(float value) {
    return _mm256_set1_ps(value);
}

KERNEL Floats mul_add_f(Floats a, Floats b, Floats c) {
    return _mm256_fmadd_ps(a, b, c);
}

KERNEL Floats pick_f(Bits condition, Floats if_set, Floats otherwise) {
    return _mm256_blendv_ps(otherwise, if_set, (Floats)condition);
}

KERNEL unsigned lanes_where(Bits condition) {
    return (unsigned)_mm256_movemask_ps((Floats)condition);
}

/* In each group of four lanes: a0 a2 b0 b2; a1 a3 b1 b3; a0 b0 a1 b1; and a2 b2 a3 b3. */
KERNEL Floats even_lanes(Floats a, Floats b) {
    return _mm256_shuffle_ps(a, b, 0x88);
}

KERNEL Floats odd_lanes(Floats a, Floats b) {
    return _mm256_shuffle_ps(a, b, 0xdd);
}

KERNEL Floats zip_low(Floats a, Floats b) {
    return _mm256_unpacklo_ps(a, b);
}

KERNEL Floats zip_high(Floats a, Floats b) {
    return _mm256_unpackhi_ps(a, b);
}

/* Group g gets the four floats that start at table[offsets[4g]]. */
KERNEL Floats load_groups(const float *table, const uint32_t *offsets) {
    return _mm256_loadu2_m128(table + offsets[4], table + offsets[0]);
}

#endif
