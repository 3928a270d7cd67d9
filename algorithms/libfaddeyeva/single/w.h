/* w in float. */
#ifndef FADDEYEVA_SINGLE_W_H
#define FADDEYEVA_SINGLE_W_H

#include "../constants.h"
#include "../fast/paths.h"
#include "series.h"

enum {
    FLOAT_POINT_BYTES = sizeof(float complex),
    FLOAT_VECTOR_BYTES = FLOAT_LANES * FLOAT_POINT_BYTES
};

/* Between these no part of w underflows, and exp(-z^2) is below the last bit of a far V. */
#define LEAST_PART 0x1p-56F
#define GREATEST_PART 0x1p24F

/* A lane that is neither near nor far is left to the doubles. */
typedef struct {
    ComplexFloats given;
    Bits is_near, is_far;
} SortedLanes;

KERNEL SortedLanes sort_lanes(const char *z) {
    const ComplexFloats given = load_complex_f(z);
    const Floats x = magnitude_f(given.re);
    const Floats y = magnitude_f(given.im);
    const Bits is_inside = is_below_f(x, FLOAT_NEAR_LIMIT) & is_below_f(y, FLOAT_NEAR_LIMIT);
    const Bits is_excluded =
        bits_of(given.im) | is_below_f(x, LEAST_PART) | (USE_FMA ? 0 : SIGN_BIT);
    return (SortedLanes){given, is_inside & ~(is_excluded | is_below_f(y, LEAST_NEAR_Y)),
                         is_below_f(x, GREATEST_PART) & is_below_f(y, GREATEST_PART) &
                             ~(is_excluded | is_inside | is_below_f(y, LEAST_PART))};
}

/* |x| + iy where the condition holds, and a harmless point elsewhere. */
KERNEL ComplexFloats kept_or(Bits condition, ComplexFloats z, float harmless) {
    return (ComplexFloats){pick_f(condition, magnitude_f(z.re), splat_f(harmless)),
                           pick_f(condition, z.im, splat_f(harmless))};
}

KERNEL ComplexFloats near_wf(NearValue near, ComplexFloats d) {
    const ComplexFloats change = change_from_centre(near, d);
    return (ComplexFloats){near.at_centre.re + change.re, near.at_centre.im + change.im};
}

KERNEL ComplexFloats far_wf(ComplexFloats z) {
    const TwoFloats constant = two_floats(ONE_OVER_SQRT_PI);
    const FarValue far = far_f(z.re, z.im, 1);
    /* 1/(sqrt(pi) |z|^2) is scale + scale_low. */
    const Floats scale = far.inverse * constant.high;
    const Floats scale_low = mul_add_f(far.inverse, splat_f(constant.low),
                                       mul_add_f(far.inverse, splat_f(constant.high), -scale));
    return (ComplexFloats){
        mul_add_f(z.im, scale, z.im * mul_add_f(scale, far.correction.re, scale_low)),
        mul_add_f(z.re, scale, z.re * mul_add_f(scale, far.correction.im, scale_low))};
}

/* w(z) from w(|x| + iy). */
KERNEL ComplexFloats mirrored(ComplexFloats value, Floats x) {
    return (ComplexFloats){value.re, floats_of(bits_of(value.im) | (bits_of(x) & SIGN_BIT))};
}

/* Stores the far lanes, and in the others the point itself. */
KERNEL void store_far_lanes(SortedLanes lanes, char *w) {
    ComplexFloats value = lanes.given;
    if (lanes_where(lanes.is_far) != 0) {
        value = pick_complex_f(
            lanes.is_far,
            mirrored(far_wf(kept_or(lanes.is_far, lanes.given, FLOAT_NEAR_LIMIT)), lanes.given.re),
            value);
    }
    store_complex_f(w, value);
}

/* The vectors that have near lanes, and wait for their Taylor series. */
typedef struct {
    FloatPosition positions[FLOAT_RUN];
    Floats x[FLOAT_RUN];
    Bits is_near[FLOAT_RUN];
    char *w[FLOAT_RUN];
} WaitingVectors;

KERNEL void store_near_lanes(const WaitingVectors *waiting, size_t first, size_t count) {
    NearValue near[FLOAT_INTERLEAVED];
    near_f(count, &waiting->positions[first], near);
    UNROLLED
    for (size_t slot = 0; slot < count; slot++) {
        const size_t i = first + slot;
        ComplexFloats value = mirrored(near_wf(near[slot], waiting->positions[i].d), waiting->x[i]);
        if (lanes_where(waiting->is_near[i]) != EVERY_FLOAT_LANE) {
            value = pick_complex_f(waiting->is_near[i], value, load_complex_f(waiting->w[i]));
        }
        store_complex_f(waiting->w[i], value);
    }
}

/* Replaces the points at these places by their w, computed in double. */
TARGET static inline void wf_in_double(size_t count, const uint16_t *places, char *w) {
    double complex values[FLOAT_BLOCK];
    float complex number;
    for (size_t i = 0; i < count; i++) {
        memcpy(&number, w + places[i] * sizeof number, sizeof number);
        values[i] = (double complex)number;
    }
    fast_arrays(THIS_ISA)->array(count, values, values, 0);
    for (size_t i = 0; i < count; i++) {
        number = (float complex)values[i];
        memcpy(w + places[i] * sizeof number, &number, sizeof number);
    }
}

/* Lists the points of these lanes, in a vector that starts at point `first`. Returns how many. */
KERNEL size_t list_lanes(unsigned lanes, size_t first, uint16_t *places) {
    size_t count = 0;
    if (lanes != 0) {
        UNROLLED
        for (size_t lane = 0; lane < FLOAT_LANES; lane++) {
            places[count] = (uint16_t)(first + point_of_float_lane(lane));
            count += lanes >> lane & 1U;
        }
    }
    return count;
}

/* For at most FLOAT_BLOCK points. */
TARGET static inline void wf_of_vectors(size_t count, const char *z, char *w) {
    uint16_t places[FLOAT_BLOCK];
    size_t left = 0;
    for (size_t i = 0; i < count;) {
        WaitingVectors waiting;
        size_t near = 0;
        for (; i < count && near < FLOAT_RUN; i++) {
            const SortedLanes lanes = sort_lanes(z + i * FLOAT_VECTOR_BYTES);
            ComplexFloats near_z = {magnitude_f(lanes.given.re), lanes.given.im};
            if (lanes_where(lanes.is_near) != EVERY_FLOAT_LANE) {
                store_far_lanes(lanes, w + i * FLOAT_VECTOR_BYTES);
                left += list_lanes(lanes_where(~(lanes.is_near | lanes.is_far)), i * FLOAT_LANES,
                                   places + left);
                if (lanes_where(lanes.is_near) == 0) {
                    continue;
                }
                near_z = kept_or(lanes.is_near, lanes.given, 1);
            }
            locate_f(near_z, &waiting.positions[near]);
            waiting.x[near] = lanes.given.re;
            waiting.is_near[near] = lanes.is_near;
            waiting.w[near++] = w + i * FLOAT_VECTOR_BYTES;
        }
        size_t done = 0;
        for (; done + FLOAT_INTERLEAVED <= near; done += FLOAT_INTERLEAVED) {
            store_near_lanes(&waiting, done, FLOAT_INTERLEAVED);
        }
        for (; done < near; done++) {
            store_near_lanes(&waiting, done, 1);
        }
    }
    if (left > 0) {
        wf_in_double(left, places, w);
    }
}

TARGET static inline void wf_of_array(size_t n, const float complex *z, float complex *w) {
    const size_t whole = n - n % FLOAT_LANES;
    for (size_t first = 0; first < whole; first += FLOAT_BLOCK) {
        const size_t count = whole - first < FLOAT_BLOCK ? whole - first : FLOAT_BLOCK;
        wf_of_vectors(count / FLOAT_LANES, (const char *)z + first * sizeof *z,
                      (char *)w + first * sizeof *w);
    }
    if (whole < n) {
        float complex padded[FLOAT_LANES];
        for (size_t i = 0; i < FLOAT_LANES; i++) {
            memcpy(&padded[i], (const char *)z + (whole + i < n ? whole + i : whole) * sizeof *z,
                   sizeof *z);
        }
        wf_of_vectors(1, (const char *)padded, (char *)padded);
        memcpy((char *)w + whole * sizeof *w, padded, (n - whole) * sizeof *w);
    }
}

/* Only where FLOAT_LANES is 1. */
TARGET static inline float complex wf_of_point(float complex z) {
    float complex values[FLOAT_LANES] = {z};
    const SortedLanes lanes = sort_lanes((const char *)values);
    const ComplexFloats absolute = {magnitude_f(lanes.given.re), lanes.given.im};
    ComplexFloats value;
    if (lanes_where(lanes.is_near) != 0) {
        FloatPosition position;
        NearValue near;
        locate_f(absolute, &position);
        near_f(1, &position, &near);
        value = near_wf(near, position.d);
    } else if (lanes_where(lanes.is_far) != 0) {
        value = far_wf(absolute);
    } else {
        return (float complex)faddeyeva_w((double complex)z);
    }
    store_complex_f((char *)values, mirrored(value, lanes.given.re));
    return values[0];
}

#endif
