/* The Voigt profile in float: V(u, v) / (sigma sqrt(2 pi)), with u + iv = (x + i gamma) / (sigma
 * sqrt(2)).
 *
 * Rounding u or v would cost several ulp. So the Taylor series gets their rounding errors too, and
 * the asymptotic series is a correction to the Lorentzian of x and gamma themselves. */
#ifndef FADDEYEVA_SINGLE_PROFILE_H
#define FADDEYEVA_SINGLE_PROFILE_H

#include "../constants.h"
#include "../voigt/paths.h"
#include "series.h"

/* With u and v below the first and sigma within a factor of the second from 1, x^2 + gamma^2 and
 * the profile are normal floats. */
#define GREATEST_ARGUMENT 0x1p20
#define SIGMA_RANGE 0x1p40F

/* All that depends only on the widths. */
typedef struct {
    float sigma, gamma;
    float near_end, far_end; /* of |x| */
    TwoFloats to_u, v, height, gamma_over_pi;
} FloatLine;

/* Returns false if the whole line is left to the doubles. */
KERNEL bool prepare_line_f(float sigma, float gamma, FloatLine *line) {
    if (!USE_FMA || !(isgreater(sigma, 1 / SIGMA_RANGE) && isless(sigma, SIGMA_RANGE))) {
        return false;
    }
    const double unit = (double)sigma * 1.41421356237309504880;
    const double to_u = 1 / unit;
    const double v = (double)gamma * to_u;
    if (!(isgreaterequal(v, (double)LEAST_NEAR_Y) && isless(v, GREATEST_ARGUMENT))) {
        return false;
    }
    *line = (FloatLine){.sigma = sigma,
                        .gamma = gamma,
                        .near_end = v < FLOAT_NEAR_LIMIT ? (float)(FLOAT_NEAR_LIMIT * unit) : 0,
                        .far_end = (float)(GREATEST_ARGUMENT * unit),
                        .to_u = two_floats(to_u),
                        .v = two_floats(v),
                        .height = two_floats(to_u * ONE_OVER_SQRT_PI),
                        .gamma_over_pi = two_floats((double)gamma * ONE_OVER_PI)};
    return true;
}

KERNEL Floats far_profile_f(const FloatLine *line, Floats length) {
    const FarValue far = far_f(length, splat_f(line->gamma), 2 * line->sigma * line->sigma);
    return times_sum(line->gamma_over_pi, far.inverse, far.inverse * far.correction.re);
}

KERNEL void locate_on_line(const FloatLine *line, Floats length, FloatPosition *position) {
    locate_f((ComplexFloats){length * line->to_u.high, splat_f(line->v.high)}, position);
    position->d.re = mul_add_f(length, splat_f(line->to_u.low),
                               mul_add_f(length, splat_f(line->to_u.high), -position->centre.re));
}

KERNEL Floats near_profile_f(const FloatLine *line, NearValue near, ComplexFloats d) {
    near.rest.re = mul_add_f(near.slope.im, splat_f(-line->v.low), near.rest.re);
    return times_sum(line->height, near.at_centre.re, change_from_centre(near, d).re);
}

/* The vectors that have near lanes, and wait for their Taylor series. */
typedef struct {
    FloatPosition positions[FLOAT_RUN];
    Floats others[FLOAT_RUN]; /* the results in the other lanes */
    Bits is_near[FLOAT_RUN];
    char *out[FLOAT_RUN];
} WaitingProfiles;

KERNEL void store_near_profiles(const FloatLine *line, const WaitingProfiles *waiting, size_t first,
                                size_t count) {
    NearValue near[FLOAT_INTERLEAVED];
    near_f(count, &waiting->positions[first], near);
    UNROLLED
    for (size_t slot = 0; slot < count; slot++) {
        const size_t i = first + slot;
        const Floats value =
            pick_f(waiting->is_near[i], near_profile_f(line, near[slot], waiting->positions[i].d),
                   waiting->others[i]);
        memcpy(waiting->out[i], &value, sizeof value);
    }
}

/* For at most FLOAT_BLOCK points. */
TARGET static inline void voigtf_in_double(size_t n, const char *x, float sigma, float gamma,
                                           char *out) {
    double values[FLOAT_BLOCK];
    float number = 0;
    for (size_t i = 0; i < n; i++) {
        memcpy(&number, x + i * sizeof number, sizeof number);
        values[i] = (double)number;
    }
    voigt_arrays(THIS_ISA)->array(n, values, (double)sigma, (double)gamma, values, 0);
    for (size_t i = 0; i < n; i++) {
        number = (float)values[i];
        memcpy(out + i * sizeof number, &number, sizeof number);
    }
}

/* The profile in the lanes that are not near, where `length` is |x|. */
KERNEL Floats beyond_near_f(const FloatLine *line, Floats length, Bits is_near) {
    const Bits is_in_range = is_below_f(length, line->far_end);
    const Floats far =
        far_profile_f(line, pick_f(is_in_range & ~is_near, length, splat_f(line->near_end)));
    if (lanes_where(is_in_range) == EVERY_FLOAT_LANE) {
        return far;
    }
    Floats in_double;
    voigtf_in_double(FLOAT_LANES, (const char *)&length, line->sigma, line->gamma,
                     (char *)&in_double);
    return pick_f(is_in_range, far, in_double);
}

TARGET static inline void voigtf_of_vectors(FloatLine line, size_t count, const char *x,
                                            char *out) {
    for (size_t i = 0; i < count;) {
        WaitingProfiles waiting;
        size_t near = 0;
        for (; i < count && near < FLOAT_RUN; i++) {
            Floats value;
            memcpy(&value, x + i * sizeof value, sizeof value);
            const Floats length = magnitude_f(value);
            const Bits is_near = is_below_f(length, line.near_end);
            if (lanes_where(is_near) != EVERY_FLOAT_LANE) {
                value = beyond_near_f(&line, length, is_near);
            }
            if (lanes_where(is_near) == 0) {
                memcpy(out + i * sizeof value, &value, sizeof value);
                continue;
            }
            locate_on_line(&line, pick_f(is_near, length, splat_f(0)), &waiting.positions[near]);
            waiting.others[near] = value;
            waiting.is_near[near] = is_near;
            waiting.out[near++] = out + i * sizeof value;
        }
        size_t done = 0;
        for (; done + FLOAT_INTERLEAVED <= near; done += FLOAT_INTERLEAVED) {
            store_near_profiles(&line, &waiting, done, FLOAT_INTERLEAVED);
        }
        for (; done < near; done++) {
            store_near_profiles(&line, &waiting, done, 1);
        }
    }
}

TARGET static inline void voigtf_of_array(size_t n, const float *x, float sigma, float gamma,
                                          float *out) {
    FloatLine line;
    if (!prepare_line_f(sigma, gamma, &line)) {
        for (size_t first = 0; first < n; first += FLOAT_BLOCK) {
            voigtf_in_double(n - first < FLOAT_BLOCK ? n - first : FLOAT_BLOCK,
                             (const char *)x + first * sizeof *x, sigma, gamma,
                             (char *)out + first * sizeof *out);
        }
        return;
    }
    const size_t whole = n - n % FLOAT_LANES;
    voigtf_of_vectors(line, whole / FLOAT_LANES, (const char *)x, (char *)out);
    if (whole < n) {
        float padded[FLOAT_LANES] = {0};
        memcpy(padded, (const char *)x + whole * sizeof *x, (n - whole) * sizeof *x);
        voigtf_of_vectors(line, 1, (const char *)padded, (char *)padded);
        memcpy((char *)out + whole * sizeof *out, padded, (n - whole) * sizeof *out);
    }
}

TARGET static inline float voigtf_of_point(float x, float sigma, float gamma) {
    FloatLine line;
    if (!prepare_line_f(sigma, gamma, &line) || !isless(fabsf(x), line.far_end)) {
        return (float)faddeyeva_voigt((double)x, (double)sigma, (double)gamma);
    }
    const Floats length = splat_f(fabsf(x));
    Floats value;
    if (fabsf(x) < line.near_end) {
        FloatPosition position;
        NearValue near;
        locate_on_line(&line, length, &position);
        near_f(1, &position, &near);
        value = near_profile_f(&line, near, position.d);
    } else {
        value = far_profile_f(&line, length);
    }
    memcpy(&x, &value, sizeof x);
    return x;
}

#endif
