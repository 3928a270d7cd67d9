/* The one source of w for every instruction set. A vector holds LANES points, one in each lane. A
 * point is called near if |x| and |y| are below NEAR_LIMIT = 8 (near.h), and far otherwise (far.h).
 *
 * A formula is skipped when no lane of the vector needs it, but what is computed for a lane depends
 * only on its own point. A result is thus the same in any array, and with every instruction set
 * that has fused multiply-add (FMA). */
#ifndef FADDEYEVA_KERNEL_H
#define FADDEYEVA_KERNEL_H

#include "../complex_of.h"
#include "axis.h"
#include "far.h"
#include "near.h"
#include "scalar_fallback.h"

#include <string.h>

/* The degrees of the series that keep the relative error of each part within `tol`, where 0 means
 * full accuracy. harness/tests/fast_accuracy_test.c checks each row of the table below. */
typedef struct {
    double tol;
    int near;
    FarDegrees far;
    AxisDegrees axis;
} Degrees;

static const Degrees degrees_by_tol[] = {{0, 10, {19, 10, 6}, {13, 12}},
                                         {1e-12, 8, {12, 7, 5}, {11, 10}},
                                         {1e-9, 7, {7, 5, 4}, {8, 6}},
                                         {1e-6, 5, {4, 3, 2}, {6, 4}},
                                         {1e-4, 4, {3, 2, 2}, {4, 4}}};

KERNEL ComplexVector with_gaussian_where(Mask needed, ComplexVector w, ComplexVector z,
                                         Degrees degrees) {
    if (!any(needed)) {
        return w;
    }
    return pick_complex(needed,
                        plus_gaussian(w,
                                      pick_complex(needed, z, (ComplexVector){splat(0), splat(0)}),
                                      degrees.axis),
                        w);
}

/* For x, y >= 0 with x + y < VECTOR_LIMIT. */
KERNEL ComplexVector in_quadrant(ComplexVector z, Degrees degrees) {
    const bool full_accuracy = degrees.tol == 0;
    const Vector size = larger(z.re, z.im);
    if (all(at_least(size, splat(OUTER_LIMIT)))) {
        return far_w(z, degrees.far, true, full_accuracy);
    }
    /* Each series gets a harmless point in the lanes that belong to the other. */
    const Mask is_near = less(size, splat(NEAR_LIMIT));
    const ComplexVector far_z =
        pick_complex(is_near, (ComplexVector){splat(OUTER_LIMIT), splat(1)}, z);
    ComplexVector w = z;
    Mask needs_gaussian = far_needs_gaussian(far_z);
    if (!all(is_near)) {
        w = far_w(far_z, degrees.far, false, full_accuracy);
    }
    if (any(is_near)) {
        LatticePosition position;
        locate_on_lattice(pick_complex(is_near, z, (ComplexVector){splat(1), splat(1)}), &position);
        ComplexVector near;
        near_w(1, &position, degrees.near, full_accuracy, &near);
        w = pick_complex(is_near, near, w);
        needs_gaussian = either(needs_gaussian, near_needs_gaussian(&position));
    }
    return with_gaussian_where(needs_gaussian, w, z, degrees);
}

/* Completes a vector in which some point has y < 0 or is huge, infinite or NaN, one lane at a time.
 * `upper` is w(|x| + i|y|). It is not marked for inlining, to keep the main loop small. */
TARGET static void fall_back_to_scalar(const void *z, void *w, Vector upper_re, Vector upper_im) {
    double complex points[LANES];
    double complex values[LANES];
    memcpy(points, z, sizeof points);
    store_complex(values, upper_re, magnitude(upper_im)); /* an L that underflows may be -0 */
    for (int lane = 0; lane < LANES; lane++) {
        values[lane] = faddeyeva_fast_scalar_fallback(points[lane], values[lane]);
    }
    memcpy(w, values, sizeof values);
}

KERNEL ComplexVector load_in_first_quadrant(const void *z, ComplexVector *given) {
    load_complex(z, &given->re, &given->im);
    return (ComplexVector){magnitude(given->re), magnitude(given->im)};
}

/* Computes w for one vector of arbitrary points; w may be z. Returns whether they were all near and
 * had y >= 0, in which case near_run is worth trying on the next vectors. */
KERNEL bool one_vector(const void *z, void *w, Degrees degrees) {
    ComplexVector given;
    ComplexVector absolute = load_in_first_quadrant(z, &given);
    const Mask is_in_range = less(absolute.re + absolute.im, splat(VECTOR_LIMIT));
    const bool needs_no_fallback = all(both(is_in_range, at_least(given.im, splat(0))));
    if (!needs_no_fallback) {
        absolute =
            pick_complex(is_in_range, absolute, (ComplexVector){splat(OUTER_LIMIT), splat(1)});
    }
    const ComplexVector upper = in_quadrant(absolute, degrees);
    if (!needs_no_fallback) {
        fall_back_to_scalar(z, w, upper.re, upper.im);
        return false;
    }
    store_complex(w, upper.re, with_sign_of(upper.im, given.re));
    return all(less(larger(absolute.re, absolute.im), splat(NEAR_LIMIT)));
}

/* The faster loop for consecutive vectors whose points are all near and have y >= 0. It does at
 * most `most` and at most LONGEST_RUN of them, in groups of `interleaved`, and returns how many it
 * has done. All are located on the lattice before any series is summed: two short loops keep the
 * processor busier than one long one. */
KERNEL size_t near_run(size_t most, size_t interleaved, const char *z, char *w, Degrees degrees) {
    enum { LONGEST_RUN = 16 };
    LatticePosition position[LONGEST_RUN];
    Vector given_x[LONGEST_RUN];
    size_t count = 0;
    for (; count < LONGEST_RUN && count < most; count++) {
        ComplexVector given;
        const ComplexVector absolute = load_in_first_quadrant(z + count * VECTOR_BYTES, &given);
        const Mask is_near =
            both(less(absolute.re, splat(NEAR_LIMIT)), less(absolute.im, splat(NEAR_LIMIT)));
        if (!all(both(is_near, at_least(given.im, splat(0))))) {
            break;
        }
        given_x[count] = given.re;
        locate_on_lattice(absolute, &position[count]);
    }
    count -= count % interleaved;
    for (size_t first = 0; first < count; first += interleaved) {
        ComplexVector values[MAX_INTERLEAVED];
        near_w(interleaved, &position[first], degrees.near, degrees.tol == 0, values);
        UNROLLED
        for (size_t slot = 0; slot < interleaved; slot++) {
            const size_t i = first + slot;
            const ComplexVector upper = with_gaussian_where(near_needs_gaussian(&position[i]),
                                                            values[slot], position[i].z, degrees);
            store_complex(w + i * VECTOR_BYTES, upper.re, with_sign_of(upper.im, given_x[i]));
        }
    }
    return count;
}

KERNEL void whole_vectors(size_t count, const char *z, char *w, Degrees degrees) {
    for (size_t i = 0; i < count;) {
        size_t run = one_vector(z + i * VECTOR_BYTES, w + i * VECTOR_BYTES, degrees) ? 1 : 0;
        for (i++; run > 0; i += run) {
            run = near_run(count - i, degrees.tol == 0 ? MAX_INTERLEAVED : 1, z + i * VECTOR_BYTES,
                           w + i * VECTOR_BYTES, degrees);
        }
    }
}

/* Each row of degrees_by_tol is compiled into a loop of its own, with its degrees as constants. A
 * tol of NaN gives full accuracy. */
TARGET static inline void vectors_to_tolerance(size_t count, const void *z, void *w, double tol) {
    if (tol >= degrees_by_tol[4].tol) {
        whole_vectors(count, z, w, degrees_by_tol[4]);
    } else if (tol >= degrees_by_tol[3].tol) {
        whole_vectors(count, z, w, degrees_by_tol[3]);
    } else if (tol >= degrees_by_tol[2].tol) {
        whole_vectors(count, z, w, degrees_by_tol[2]);
    } else if (tol >= degrees_by_tol[1].tol) {
        whole_vectors(count, z, w, degrees_by_tol[1]);
    } else {
        whole_vectors(count, z, w, degrees_by_tol[0]);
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
    vectors_to_tolerance(vectors, (const char *)z + head * POINT_BYTES,
                         (char *)w + head * POINT_BYTES, tol);
    part_of_vector(n - tail, (const char *)z + tail * POINT_BYTES, (char *)w + tail * POINT_BYTES,
                   tol);
}

/* w at a single point. Only for vector/scalar.h, where LANES is 1. */
TARGET static inline double complex w_of_point(double complex z) {
    double parts[2 * LANES] = {creal(z), cimag(z)};
    if (near_run(1, 1, (const char *)parts, (char *)parts, degrees_by_tol[0]) == 0) {
        one_vector(parts, parts, degrees_by_tol[0]);
    }
    return complex_of(parts[0], parts[1]);
}

#endif
