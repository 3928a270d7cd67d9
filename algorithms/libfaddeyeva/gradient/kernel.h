/* The Voigt profile's gradient for every instruction set: which formula each point takes, and the
 * loops. As for w, what is computed for a lane depends only on its own point. */
#ifndef FADDEYEVA_GRADIENT_KERNEL_H
#define FADDEYEVA_GRADIENT_KERNEL_H

#include "extremes.h"

/* Products of ten lengths between these, or of their inverses, are normal doubles. */
#define LEAST_MODERATE 0x1p-100
#define MODERATE_END 0x1p100

KERNEL Mask is_moderate(Vector length) {
    return either(is_zero(length),
                  both(is_at_least(length, LEAST_MODERATE), is_below(length, MODERATE_END)));
}

KERNEL bool has_moderate_widths(double sigma, double gamma) {
    return all(both(is_moderate(splat(sigma)), is_moderate(splat(gamma)))) && sigma + gamma > 0;
}

/* The caller's arrays, as bytes, since they need no alignment. */
typedef struct {
    const char *x;
    char *out[GRADIENT_RESULTS];
} Arrays;

KERNEL Vector vector_at(const char *array, size_t i) {
    Vector values;
    memcpy(&values, array + i * sizeof values, sizeof values);
    return values;
}

/* From the results at |x|. The profile falls away from its centre, so dP/dx has the sign of -x. */
KERNEL Gradient at_signed(Vector x, Gradient results) {
    results.of[BY_X] = with_sign_of(results.of[BY_X], -x);
    return results;
}

KERNEL void store_gradient(const Arrays *arrays, size_t i, Gradient results) {
    UNROLLED
    for (int k = 0; k < GRADIENT_RESULTS; k++) {
        const Vector values = results.of[k];
        memcpy(arrays->out[k] + i * sizeof values, &values, sizeof values);
    }
}

TARGET static void store_extreme_point(Arrays arrays, size_t i, double x, double sigma,
                                       double gamma) {
    double results[GRADIENT_RESULTS];
    gradient_at_extremes(x, sigma, gamma, results);
    for (int k = 0; k < GRADIENT_RESULTS; k++) {
        memcpy(arrays.out[k] + i * sizeof(double), &results[k], sizeof(double));
    }
}

/* Vector i, whatever its points. Each formula gets a harmless x in the lanes of the others. */
KERNEL void any_vector(const Line *line, const Arrays *arrays, size_t i) {
    const Vector given = vector_at(arrays->x, i);
    const Mask is_in_range = is_moderate(magnitude(given));
    const Vector x = pick(is_in_range, magnitude(given), splat(MODERATE_END));
    const Mask is_near = less(x, line->far_start[0]);
    Gradient results = {{x, x, x, x}};
    if (!all(is_near)) {
        results = far_gradient(line, pick(is_near, line->far_start[OUTER_RANGE - 1], x));
        const Mask needs_gaussian = both(opposite(is_near), less(x, line->gaussian_end));
        if (any(needs_gaussian)) {
            Vector power;
            const Gradient gaussian = far_gaussian(line, keep(needs_gaussian, x), &power);
            UNROLLED
            for (int k = 0; k < BY_GAMMA; k++) {
                results.of[k] =
                    pick(needs_gaussian, results.of[k] + times_power_of_two(gaussian.of[k], power),
                         results.of[k]);
            }
        }
    }
    if (any(is_near)) {
        NearPoint point;
        Gradient near;
        locate_near_point(line, keep(is_near, x), &point);
        near_gradient(line, 1, &point, &near);
        results = pick_gradient(is_near, near, results);
    }
    store_gradient(arrays, i, at_signed(given, results));
    if (!all(is_in_range)) {
        double lanes[LANES];
        memcpy(lanes, &given, sizeof given);
        for (size_t lane = 0; lane < LANES; lane++) {
            if ((lane_bits(is_in_range) >> lane & 1U) == 0) {
                store_extreme_point(*arrays, i * LANES + lane, lanes[lane], first_lane(line->sigma),
                                    first_lane(line->gamma));
            }
        }
    }
}

KERNEL bool all_between(Vector x, Vector start, Vector end) {
    return all(both(at_least(x, start), less(x, end)));
}

enum { LONGEST_RUN = 32 };

/* The faster loop for the vectors from i on, while all their points are near. Returns the first
 * that it has not done. */
KERNEL size_t near_run(const Line *line, const Arrays *arrays, size_t i, size_t end) {
    for (size_t count = LONGEST_RUN; count == LONGEST_RUN; i += count) {
        NearPoint points[LONGEST_RUN];
        for (count = 0; count < LONGEST_RUN && i + count < end; count++) {
            const Vector x = magnitude(vector_at(arrays->x, i + count));
            if (!all_between(x, splat(LEAST_MODERATE), line->far_start[0])) {
                break;
            }
            locate_near_point(line, x, &points[count]);
        }
        count -= count % MAX_INTERLEAVED;
        for (size_t first = 0; first < count; first += MAX_INTERLEAVED) {
            Gradient results[MAX_INTERLEAVED];
            near_gradient(line, MAX_INTERLEAVED, &points[first], results);
            UNROLLED
            for (size_t slot = 0; slot < MAX_INTERLEAVED; slot++) {
                const size_t place = i + first + slot;
                store_gradient(arrays, place,
                               at_signed(vector_at(arrays->x, place), results[slot]));
            }
        }
    }
    return i;
}

KERNEL Vector start_of_run(const Line *line, int range) {
    return larger(larger(line->gaussian_end, splat(LEAST_MODERATE)), line->far_start[range]);
}

/* The same while all points are in one range of the asymptotic series, and need no Gaussian. Short
 * loops keep the processor busier than one long one. These formulas hold for x < 0 too. */
KERNEL size_t far_run(const Line *line, const Arrays *arrays, size_t i, size_t end, int range) {
    const Vector start = start_of_run(line, range);
    const Vector stop = smaller(line->far_start[range + 1], splat(MODERATE_END));
    for (size_t count = LONGEST_RUN; count == LONGEST_RUN; i += count) {
        FarPoint points[LONGEST_RUN];
        QuadraticDivision sums[LONGEST_RUN];
        for (count = 0; count < LONGEST_RUN && i + count < end; count++) {
            const Vector x = vector_at(arrays->x, i + count);
            if (!all_between(magnitude(x), start, stop)) {
                break;
            }
            points[count] = far_point(line, x);
        }
        for (size_t k = 0; k < count; k++) {
            sums[k] = far_sum(points[k], range);
        }
        for (size_t k = 0; k < count; k++) {
            store_gradient(arrays, i + k,
                           finish_far(line, vector_at(arrays->x, i + k), points[k], sums[k]));
        }
    }
    return i;
}

/* The same for the last range. Each division is begun one vector ahead of its use. */
KERNEL size_t outer_run(const Line *line, const Arrays *arrays, size_t i, size_t end) {
    const Vector start = start_of_run(line, OUTER_RANGE);
    Vector x = vector_at(arrays->x, i);
    if (!all_between(magnitude(x), start, splat(MODERATE_END))) {
        return i;
    }
    const OuterPolynomials outer = outer_polynomials(line);
    Vector q = q_of(line, x);
    for (; i + 1 < end; i++) {
        const Vector next_x = vector_at(arrays->x, i + 1);
        if (!all_between(magnitude(next_x), start, splat(MODERATE_END))) {
            break;
        }
        const Vector next_q = q_of(line, next_x);
        store_gradient(arrays, i, outer_gradient(line, &outer, x, q));
        x = next_x;
        q = next_q;
    }
    store_gradient(arrays, i, outer_gradient(line, &outer, x, q));
    return i + 1;
}

TARGET static inline void whole_vectors(Arrays given, size_t count, double sigma, double gamma) {
    const Line line = line_of(sigma, gamma);
    /* Stores through its pointers cannot change a copy whose address never leaves this function. */
    const Arrays arrays = given;
    for (size_t i = 0; i < count;) {
        const size_t first = i;
        i = outer_run(&line, &arrays, i, count);
        UNROLLED
        for (int range = OUTER_RANGE - 1; range >= 0; range--) {
            i = far_run(&line, &arrays, i, count, range);
        }
        i = near_run(&line, &arrays, i, count);
        if (i == first) {
            any_vector(&line, &arrays, i++);
        }
    }
}

TARGET static inline void gradient_of_array(size_t n, const double *x, double sigma, double gamma,
                                            double *const out[GRADIENT_RESULTS]) {
    const Arrays arrays = {(const char *)x,
                           {(char *)out[0], (char *)out[1], (char *)out[2], (char *)out[3]}};
    if (!has_moderate_widths(sigma, gamma)) {
        for (size_t i = 0; i < n; i++) {
            double point = 0;
            memcpy(&point, arrays.x + i * sizeof point, sizeof point);
            store_extreme_point(arrays, i, point, sigma, gamma);
        }
        return;
    }
    whole_vectors(arrays, n / LANES, sigma, gamma);
    const size_t rest = n % LANES * sizeof(double);
    if (rest > 0) {
        const size_t done = n * sizeof(double) - rest;
        char padded[GRADIENT_RESULTS][sizeof(Vector)] = {{0}};
        memcpy(padded[0], arrays.x + done, rest);
        whole_vectors((Arrays){padded[0], {padded[0], padded[1], padded[2], padded[3]}}, 1, sigma,
                      gamma);
        for (int k = 0; k < GRADIENT_RESULTS; k++) {
            memcpy(arrays.out[k] + done, padded[k], rest);
        }
    }
}

/* Only for vector/scalar.h, where LANES is 1. */
TARGET static inline void gradient_of_point(double x, double sigma, double gamma,
                                            double out[GRADIENT_RESULTS]) {
    if (!has_moderate_widths(sigma, gamma)) {
        gradient_at_extremes(x, sigma, gamma, out);
        return;
    }
    const double points[LANES] = {x};
    const Arrays arrays = {(const char *)points,
                           {(char *)&out[0], (char *)&out[1], (char *)&out[2], (char *)&out[3]}};
    const Line line = line_of(sigma, gamma);
    any_vector(&line, &arrays, 0);
}

const GradientKernels ON_PATH(gradient) = {FOR_ARRAYS(gradient_of_array),
                                           FOR_POINTS(gradient_of_point)};

#endif
