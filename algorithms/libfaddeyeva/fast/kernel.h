/* The one source of w for every instruction set. A vector holds LANES points, one in each lane. A
 * point is called near if |x| and |y| are below NEAR_LIMIT = 8 (near.h), and far otherwise (far.h).
 *
 * A formula is skipped when no lane of the vector needs it, but what is computed for a lane depends
 * only on its own point. A result is thus the same in any array, and with every instruction set
 * that has fused multiply-add (FMA). */
#ifndef FADDEYEVA_KERNEL_H
#define FADDEYEVA_KERNEL_H

#include "../complex_of.h"
#include "../vector/gaussian.h"
#include "axis.h"
#include "far.h"
#include "near.h"
#include "paths.h"
#include "scalar_fallback.h"

#include <string.h>

/* The degrees of the series that keep the relative error of each part within `tol`, where 0 means
 * full accuracy. harness/tests/fast_accuracy_test.c checks each row of the table below. */
typedef struct {
    double tol;
    bool is_full;
    int near;
    FarDegrees far;
    AxisDegrees axis;
} Degrees;

static const Degrees degrees_by_tol[] = {{0, true, 10, {19, 10, 6}, {13, 12}},
                                         {1e-12, false, 8, {12, 7, 5}, {11, 10}},
                                         {1e-9, false, 7, {7, 5, 4}, {8, 6}},
                                         {1e-6, false, 5, {4, 3, 2}, {6, 4}},
                                         {1e-4, false, 4, {3, 2, 2}, {4, 4}}};

/* For 0 <= x, y < VECTOR_LIMIT. */
KERNEL ComplexVector in_quadrant(ComplexVector z, Degrees degrees) {
    const bool full_accuracy = degrees.is_full;
    const Vector size = larger(z.re, z.im);
    if (all(at_least(size, splat(OUTER_LIMIT)))) {
        return far_w(z, degrees.far, true, full_accuracy);
    }
    /* Each series gets a harmless point in the lanes that belong to the other. */
    const Mask is_near = less(size, splat(NEAR_LIMIT));
    const ComplexVector far_z =
        pick_complex(is_near, (ComplexVector){splat(OUTER_LIMIT), splat(1)}, z);
    ComplexVector w = z;
    if (!all(is_near)) {
        w = far_w(far_z, degrees.far, false, full_accuracy);
        const Mask needs_gaussian = far_needs_gaussian(far_z);
        if (any(needs_gaussian)) { /* it is far below the last bit of L */
            w.re = plus_axis_term(w.re, axis_term(needs_gaussian, far_z, degrees.axis));
        }
    }
    if (any(is_near)) {
        LatticePosition position;
        locate_on_lattice(pick_complex(is_near, z, splat_complex(1, 1)), &position);
        ComplexVector near;
        near_w(1, &position, degrees.near, degrees.axis, full_accuracy, &near);
        w = pick_complex(is_near, near, w);
    }
    return w;
}

/* Completes the lanes that the vector code could not, one at a time. `upper` is w(|x| + i|y|). It
 * is not marked for inlining, to keep the main loop small. */
TARGET static void fall_back_to_scalar(unsigned lanes, Vector x, Vector y, Vector upper_re,
                                       Vector upper_im, char *w) {
    double complex points[LANES];
    double complex values[LANES];
    store_complex(points, x, y);
    store_complex(values, upper_re, magnitude(upper_im)); /* an L that underflows may be -0 */
    for (size_t lane = 0; lane < LANES; lane++) {
        if ((lanes >> lane & 1U) != 0) {
            const size_t i = point_of_lane(lane);
            const double complex value = faddeyeva_fast_scalar_fallback(points[i], values[i]);
            memcpy(w + i * POINT_BYTES, &value, POINT_BYTES);
        }
    }
}

KERNEL ComplexVector in_first_quadrant(ComplexVector z) {
    return (ComplexVector){magnitude(z.re), magnitude(z.im)};
}

/* w at |x| + iy, from `upper`, its value at |x| + i|y|, by w(z) = 2 exp(-z^2) - w(-z). The term is
 * left out in the lanes where `has_term` is false. */
KERNEL ComplexVector reflected(ComplexVector upper, ComplexVector absolute, Mask is_below_axis,
                               Mask has_term) {
    ComplexVector w = {negated_where(is_below_axis, upper.re), magnitude(upper.im)};
    if (any(has_term)) {
        const ComplexVector gaussian = moderate_gaussian(
            (ComplexVector){keep(has_term, absolute.re), keep(has_term, absolute.im)});
        w = pick_complex(has_term,
                         (ComplexVector){mul_add(splat(2), gaussian.re, w.re),
                                         mul_add(splat(2), gaussian.im, w.im)},
                         w);
    }
    return w;
}

/* Below this x, the terms of L could lose bits to underflow. There V is constant and L is
 * proportional to x, so x is scaled up and L back down. */
#define TINY_X 0x1p-900

/* The lanes that need nothing but the series. */
KERNEL Mask is_plain(ComplexVector given, ComplexVector absolute, double limit) {
    return both(both(is_below(absolute.re, limit), is_below(absolute.im, limit)),
                both(is_at_least(given.im, 0), is_at_least(absolute.re, TINY_X)));
}

/* Computes w for one vector of arbitrary points; w may be z. Returns the lanes that were near. */
KERNEL Mask one_vector(const void *z, void *w, Degrees degrees) {
    const ComplexVector given = load_points(z);
    ComplexVector absolute = in_first_quadrant(given);
    const bool is_all_plain = all(is_plain(given, absolute, VECTOR_LIMIT));
    Mask is_in_range = every_lane();
    ComplexVector argument = absolute;
    Mask is_tiny = opposite(is_in_range);
    if (!is_all_plain) {
        is_in_range =
            both(is_below(absolute.re, VECTOR_LIMIT), is_below(absolute.im, VECTOR_LIMIT));
        absolute = pick_complex(is_in_range, absolute, splat_complex(OUTER_LIMIT, 1));
        is_tiny = is_below(absolute.re, TINY_X);
        argument =
            (ComplexVector){absolute.re * pick(is_tiny, splat(0x1p200), splat(1)), absolute.im};
    }
    ComplexVector upper = in_quadrant(argument, degrees);
    if (is_all_plain) {
        store_complex(w, upper.re, with_sign_of(upper.im, given.re));
    } else {
        upper.im *= pick(is_tiny, splat(0x1p-200), splat(1));
        const Mask is_below_axis = is_below(given.im, 0);
        const Mask needs_term =
            both(is_below_axis, is_above(rough_exponent(absolute), LEAST_EXPONENT));
        const Mask has_term = both(needs_term, has_moderate_gaussian(absolute));
        store_points(w, conjugate_where(has_sign_bit(given.re),
                                        reflected(upper, absolute, is_below_axis, has_term)));
        const Mask is_left = either(opposite(is_in_range), both(needs_term, opposite(has_term)));
        if (any(is_left)) {
            fall_back_to_scalar(lane_bits(is_left), given.re, given.im, upper.re, upper.im, w);
        }
    }
    return is_below(larger(absolute.re, absolute.im), NEAR_LIMIT);
}

/* The faster loop for consecutive vectors whose points are all near. It does at most `most` and at
 * most LONGEST_RUN of them, in groups of `interleaved`, and returns how many it has done. Locating
 * the points, summing the series and reflecting them each have a loop: short loops keep the
 * processor busier than one long one, and the table's rows are fetched well ahead of their use. */
KERNEL size_t near_run(size_t most, size_t interleaved, const char *z, char *w, Degrees degrees) {
    enum { LONGEST_RUN = 16 };
    LatticePosition position[LONGEST_RUN];
    ComplexVector given[LONGEST_RUN];
    Mask any_below_axis = opposite(every_lane());
    size_t count = 0;
    for (; count < LONGEST_RUN && count < most; count++) {
        given[count] = load_points(z + count * VECTOR_BYTES);
        const ComplexVector absolute = in_first_quadrant(given[count]);
        if (!all(is_plain(absolute, absolute, NEAR_LIMIT))) {
            break;
        }
        any_below_axis = either(any_below_axis, is_below(given[count].im, 0));
        locate_on_lattice(absolute, &position[count]);
        prefetch_rows(&position[count]);
    }
    count -= count % interleaved;
    for (size_t first = 0; first < count; first += interleaved) {
        ComplexVector values[MAX_INTERLEAVED];
        near_w(interleaved, &position[first], degrees.near, degrees.axis, degrees.is_full, values);
        UNROLLED
        for (size_t slot = 0; slot < interleaved; slot++) {
            const size_t i = first + slot;
            store_complex(w + i * VECTOR_BYTES, values[slot].re,
                          with_sign_of(values[slot].im, given[i].re));
        }
    }
    for (size_t i = 0; i < count && any(any_below_axis); i++) {
        const Mask is_below_axis = is_below(given[i].im, 0);
        const ComplexVector lower = reflected(load_points(w + i * VECTOR_BYTES), position[i].z,
                                              is_below_axis, is_below_axis);
        store_points(w + i * VECTOR_BYTES, conjugate_where(has_sign_bit(given[i].re), lower));
    }
    return count;
}

/* The same for consecutive vectors whose points are all far, have y >= 0 and need no exp(-z^2). */
KERNEL size_t far_run(size_t most, const char *z, char *w, Degrees degrees) {
    size_t count = 0;
    for (; count < most; count++) {
        const ComplexVector given = load_points(z + count * VECTOR_BYTES);
        const ComplexVector absolute = in_first_quadrant(given);
        if (!all(is_plain(given, absolute, VECTOR_LIMIT))) {
            break;
        }
        const Vector size = larger(absolute.re, absolute.im);
        ComplexVector value;
        if (all(is_at_least(size, OUTER_LIMIT))) {
            value = far_w(absolute, degrees.far, true, degrees.is_full);
        } else if (!any(either(is_below(size, NEAR_LIMIT), far_needs_gaussian(absolute)))) {
            value = far_w(absolute, degrees.far, false, degrees.is_full);
        } else {
            break;
        }
        store_complex(w + count * VECTOR_BYTES, value.re, with_sign_of(value.im, given.re));
    }
    return count;
}

/* A vector with both near and far points takes the time of both series. This stops after the third
 * such vector in close succession, so that the caller can sort. Returns the vectors done. */
KERNEL size_t whole_vectors(size_t count, const char *z, char *w, Degrees degrees) {
    enum { MIXED_WEIGHT = 4, MOST_MIXING = 2 * MIXED_WEIGHT };
    size_t mixing = 0;
    size_t i = 0;
    while (i < count && mixing <= MOST_MIXING) {
        const Mask is_near = one_vector(z + i * VECTOR_BYTES, w + i * VECTOR_BYTES, degrees);
        i++;
        if (all(is_near)) {
            for (size_t run = 1; run > 0; i += run) {
                run = near_run(count - i, degrees.is_full ? MAX_INTERLEAVED : 1,
                               z + i * VECTOR_BYTES, w + i * VECTOR_BYTES, degrees);
                mixing = run > 1 ? 0 : mixing;
            }
        } else if (any(is_near)) {
            mixing += MIXED_WEIGHT;
        } else {
            const size_t run =
                far_run(count - i, z + i * VECTOR_BYTES, w + i * VECTOR_BYTES, degrees);
            i += run;
            mixing -= mixing > run ? run + 1 : mixing;
        }
    }
    return i;
}

/* Each row of degrees_by_tol is compiled into a loop of its own, with its degrees as constants. A
 * tol of NaN gives full accuracy. */
TARGET static inline size_t vectors_to_tolerance(size_t count, const void *z, void *w, double tol) {
    if (tol >= degrees_by_tol[4].tol) {
        return whole_vectors(count, z, w, degrees_by_tol[4]);
    }
    if (tol >= degrees_by_tol[3].tol) {
        return whole_vectors(count, z, w, degrees_by_tol[3]);
    }
    if (tol >= degrees_by_tol[2].tol) {
        return whole_vectors(count, z, w, degrees_by_tol[2]);
    }
    if (tol >= degrees_by_tol[1].tol) {
        return whole_vectors(count, z, w, degrees_by_tol[1]);
    }
    return whole_vectors(count, z, w, degrees_by_tol[0]);
}

/* Does at most SORTED_POINTS points, the near ones first. Returns whether they were mixed enough to
 * be worth it: at least one in sixteen of each kind. */
enum { SORTED_POINTS = 512 };

TARGET static inline bool sorted_vectors(size_t count, const char *z, char *w, double tol) {
    _Alignas(Vector) double complex sorted[SORTED_POINTS];
    uint16_t places[SORTED_POINTS];
    const size_t n = count * LANES;
    size_t near = 0;
    for (size_t first = 0; first < n; first += LANES) {
        const ComplexVector absolute = in_first_quadrant(load_points(z + first * POINT_BYTES));
        const unsigned is_near =
            lane_bits(both(is_below(absolute.re, NEAR_LIMIT), is_below(absolute.im, NEAR_LIMIT)));
        UNROLLED
        for (size_t lane = 0; lane < LANES; lane++) {
            /* Near points fill the array from its start, and far ones from its end. */
            const size_t bit = is_near >> lane & 1U;
            const size_t place = near + ((bit - 1) & (n - 1 - first - lane));
            const size_t i = first + point_of_lane(lane);
            memcpy(&sorted[place], z + i * POINT_BYTES, POINT_BYTES);
            places[i] = (uint16_t)place;
            near += bit;
        }
    }
    for (size_t done = 0; done < count;) {
        done +=
            vectors_to_tolerance(count - done, sorted + done * LANES, sorted + done * LANES, tol);
    }
    for (size_t i = 0; i < n; i++) {
        memcpy(w + i * POINT_BYTES, &sorted[places[i]], POINT_BYTES);
    }
    return near > n / 16 && near < n - n / 16;
}

KERNEL void all_vectors(size_t count, const char *z, char *w, double tol) {
    for (size_t done = 0; done < count;) {
        done += vectors_to_tolerance(count - done, z + done * VECTOR_BYTES, w + done * VECTOR_BYTES,
                                     tol);
        for (bool is_mixed = LANES > 1; is_mixed && done < count;) {
            const size_t block =
                count - done < SORTED_POINTS / LANES ? count - done : SORTED_POINTS / LANES;
            is_mixed = sorted_vectors(block, z + done * VECTOR_BYTES, w + done * VECTOR_BYTES, tol);
            done += block;
        }
    }
}

/* Fewer than LANES points. */
KERNEL void part_of_vector(size_t n, const char *z, char *w, double tol) {
    if (n > 0) {
        double complex padded[LANES];
        store_points(padded, load_some_points(n, z));
        vectors_to_tolerance(1, padded, padded, tol);
        memcpy(w, padded, n * POINT_BYTES);
    }
}

TARGET static inline void w_of_array(size_t n, const double complex *z, double complex *w,
                                     double tol) {
    if (n == 0) {
        return;
    }
    /* In an array of 256 points or more, the first few are done separately, so that the results of
     * the rest are stored at addresses aligned to a whole vector. */
    const size_t head = n < 256 ? 0 : (0 - (uintptr_t)w) % sizeof(Vector) / POINT_BYTES;
    const size_t vectors = (n - head) / LANES;
    const size_t tail = head + vectors * LANES;
    part_of_vector(head, (const char *)z, (char *)w, tol);
    all_vectors(vectors, (const char *)z + head * POINT_BYTES, (char *)w + head * POINT_BYTES, tol);
    part_of_vector(n - tail, (const char *)z + tail * POINT_BYTES, (char *)w + tail * POINT_BYTES,
                   tol);
}

/* w at a single point. Only for vector/scalar.h, where LANES is 1. */
TARGET static inline double complex w_of_point(double complex z) {
    double parts[2 * LANES] = {creal(z), cimag(z)};
    const ComplexVector given = load_points(parts);
    const ComplexVector absolute = in_first_quadrant(given);
    if (all(is_plain(given, absolute, VECTOR_LIMIT))) {
        const ComplexVector value = in_quadrant(absolute, degrees_by_tol[0]);
        store_complex(parts, value.re, with_sign_of(value.im, given.re));
    } else {
        one_vector(parts, parts, degrees_by_tol[0]);
    }
    return complex_of(parts[0], parts[1]);
}

const FastKernels ON_PATH(fast) = {FOR_ARRAYS(w_of_array), FOR_POINTS(w_of_point)};

#endif
