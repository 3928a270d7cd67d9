/* The operations of floats.h on NEON. */
#ifndef FADDEYEVA_SINGLE_FLOATS_NEON_H
#define FADDEYEVA_SINGLE_FLOATS_NEON_H

#define FLOAT_LANES 4
typedef float32x4_t Floats;
typedef uint32_t Bits __attribute__((vector_size(sizeof(Floats))));

KERNEL Floats splat_f(float value) {
    return vdupq_n_f32(value);
}

KERNEL Floats mul_add_f(Floats a, Floats b, Floats c) {
    return vfmaq_f32(c, a, b);
}

KERNEL Floats pick_f(Bits condition, Floats if_set, Floats otherwise) {
    return vbslq_f32(vcltzq_s32((int32x4_t)condition), if_set, otherwise);
}

KERNEL unsigned lanes_where(Bits condition) {
    return vaddvq_u32((uint32x4_t)(condition >> 31U << (Bits){0, 1, 2, 3}));
}

/* In each group of four lanes: a0 a2 b0 b2; a1 a3 b1 b3; a0 b0 a1 b1; and a2 b2 a3 b3. */
KERNEL Floats even_lanes(Floats a, Floats b) {
    return vuzp1q_f32(a, b);
}

KERNEL Floats odd_lanes(Floats a, Floats b) {
    return vuzp2q_f32(a, b);
}

KERNEL Floats zip_low(Floats a, Floats b) {
    return vzip1q_f32(a, b);
}

KERNEL Floats zip_high(Floats a, Floats b) {
    return vzip2q_f32(a, b);
}

/* Group g gets the four floats that start at table[offsets[4g]]. */
KERNEL Floats load_groups(const float *table, const uint32_t *offsets) {
    return vld1q_f32(table + offsets[0]);
}

#endif
