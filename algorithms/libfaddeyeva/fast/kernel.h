/* The one source of w for every instruction set. A path_*.c includes a vector layer, then this.
 *
 * Whole vectors skip what none of their lanes needs, but what is computed for a lane depends only
 * on its own point. A result is thus the same in any array, and on every path that has FMA. */
#ifndef FADDEYEVA_KERNEL_H
#define FADDEYEVA_KERNEL_H

#include "../complex_of.h"
#include "axis.h"
#include "far.h"
#include "near.h"
#include "paths.h"
#include "rare.h"

#include <string.h>

/* The degrees that keep each part within `tol`. A test holds each grade to it. */
typedef struct {
    double tol;
    int near;
    FarDegrees far;
    AxisDegrees axis;
} Grade;

static const Grade grades[] = {{0, 10, {19, 10, 6}, {13, 12}},
                               {1e-12, 8, {12, 7, 5}, {11, 10}},
                               {1e-9, 7, {7, 5, 4}, {8, 6}},
                               {1e-6, 5, {4, 3, 2}, {6, 4}},
                               {1e-4, 4, {3, 2, 2}, {4, 4}}};

KERNEL Parts with_gaussian_where(Mask needed, Parts w, Parts z, Grade grade) {
    if (!any(needed)) {
        return w;
    }
    return pick_parts(
        needed, plus_gaussian(w, pick_parts(needed, z, (Parts){splat(0), splat(0)}), grade.axis),
        w);
}

/* For x, y >= 0 with x + y < RARE_LIMIT. */
KERNEL Parts in_quadrant(Parts z, Grade grade) {
    const bool to_last_bit = grade.tol == 0;
    const Vector size = larger(z.re, z.im);
    if (all(at_least(size, splat(OUTER_LIMIT)))) {
        return far_w(z, grade.far, true, to_last_bit);
    }
    /* Each series gets a harmless point in the lanes that belong to the other. */
    const Mask is_near = less(size, splat(NEAR_LIMIT));
    const Parts far_z = pick_parts(is_near, (Parts){splat(OUTER_LIMIT), splat(1)}, z);
    Parts w = z;
    Mask needs_gaussian = far_needs_gaussian(far_z);
    if (!all(is_near)) {
        w = far_w(far_z, grade.far, false, to_last_bit);
    }
    if (any(is_near)) {
        Placed placed;
        place(pick_parts(is_near, z, (Parts){splat(1), splat(1)}), &placed);
        Parts near;
        near_w(1, &placed, grade.near, to_last_bit, &near);
        w = pick_parts(is_near, near, w);
        needs_gaussian = either(needs_gaussian, near_needs_gaussian(&placed));
    }
    return with_gaussian_where(needs_gaussian, w, z, grade);
}

/* Out of line, to keep the loop small. */
TARGET static void finish_lanes(const void *z, void *w, Vector upper_re, Vector upper_im) {
    double complex points[LANES];
    double complex values[LANES];
    memcpy(points, z, sizeof points);
    store_parts(values, upper_re, magnitude(upper_im)); /* an L that underflows may be -0 */
    for (int lane = 0; lane < LANES; lane++) {
        values[lane] = faddeyeva_fast_finish(points[lane], values[lane]);
    }
    memcpy(w, values, sizeof values);
}

KERNEL Parts load_folded(const void *z, Parts *given) {
    load_parts(z, &given->re, &given->im);
    return (Parts){magnitude(given->re), magnitude(given->im)};
}

/* One vector of any points. w may be z. Returns whether they were all near. */
KERNEL bool step(const void *z, void *w, Grade grade) {
    Parts given;
    Parts folded = load_folded(z, &given);
    const Mask is_moderate = less(folded.re + folded.im, splat(RARE_LIMIT));
    const bool is_usual = all(both(is_moderate, at_least(given.im, splat(0))));
    if (!is_usual) {
        folded = pick_parts(is_moderate, folded, (Parts){splat(OUTER_LIMIT), splat(1)});
    }
    const Parts upper = in_quadrant(folded, grade);
    if (!is_usual) {
        finish_lanes(z, w, upper.re, upper.im);
        return false;
    }
    store_parts(w, upper.re, with_sign_of(upper.im, given.re));
    return all(less(larger(folded.re, folded.im), splat(NEAR_LIMIT)));
}

enum { POINT = sizeof(double complex), STRIDE = LANES * POINT }; /* bytes */

/* Takes vectors for as long as all their points are near and have y >= 0, up to LONGEST_RUN, and
 * returns how many it has done. All are placed on the lattice before any is summed: two short loops
 * keep the processor busier than one long one. */
KERNEL size_t near_run(size_t most, size_t ways, const char *z, char *w, Grade grade) {
    enum { LONGEST_RUN = 16 };
    Placed placed[LONGEST_RUN];
    Vector given_x[LONGEST_RUN];
    size_t count = 0;
    for (; count < LONGEST_RUN && count < most; count++) {
        Parts given;
        const Parts folded = load_folded(z + count * STRIDE, &given);
        const Mask is_near =
            both(less(folded.re, splat(NEAR_LIMIT)), less(folded.im, splat(NEAR_LIMIT)));
        if (!all(both(is_near, at_least(given.im, splat(0))))) {
            break;
        }
        given_x[count] = given.re;
        place(folded, &placed[count]);
    }
    count -= count % ways;
    for (size_t first = 0; first < count; first += ways) {
        Parts values[NEAR_WAYS];
        near_w(ways, &placed[first], grade.near, grade.tol == 0, values);
        UNROLLED
        for (size_t way = 0; way < ways; way++) {
            const size_t i = first + way;
            const Parts upper = with_gaussian_where(near_needs_gaussian(&placed[i]), values[way],
                                                    placed[i].z, grade);
            store_parts(w + i * STRIDE, upper.re, with_sign_of(upper.im, given_x[i]));
        }
    }
    return count;
}

KERNEL void whole_vectors(size_t count, const char *z, char *w, Grade grade) {
    for (size_t i = 0; i < count;) {
        size_t run = step(z + i * STRIDE, w + i * STRIDE, grade) ? 1 : 0;
        for (i++; run > 0; i += run) {
            run = near_run(count - i, grade.tol == 0 ? NEAR_WAYS : 1, z + i * STRIDE,
                           w + i * STRIDE, grade);
        }
    }
}

/* Each grade is a loop of its own, with its degrees built in. NaN asks for full accuracy. */
TARGET static inline void vectors_within(size_t count, const void *z, void *w, double tol) {
    if (tol >= grades[4].tol) {
        whole_vectors(count, z, w, grades[4]);
    } else if (tol >= grades[3].tol) {
        whole_vectors(count, z, w, grades[3]);
    } else if (tol >= grades[2].tol) {
        whole_vectors(count, z, w, grades[2]);
    } else if (tol >= grades[1].tol) {
        whole_vectors(count, z, w, grades[1]);
    } else {
        whole_vectors(count, z, w, grades[0]);
    }
}

/* Fewer than LANES points. */
KERNEL void part_of_vector(size_t n, const char *z, char *w, double tol) {
    if (n > 0) {
        double complex padded[LANES];
        for (size_t lane = 0; lane < LANES; lane++) {
            memcpy(&padded[lane], z + (lane < n ? lane : 0) * POINT, POINT);
        }
        vectors_within(1, padded, padded, tol);
        memcpy(w, padded, n * POINT);
    }
}

KERNEL void kernel_array(size_t n, const void *z, void *w, double tol) {
    if (n == 0) {
        return;
    }
    /* In a long array the first few go alone, so that the others' stores are aligned. */
    const size_t head = n < 256 ? 0 : (0 - (uintptr_t)w) % sizeof(Vector) / POINT;
    const size_t vectors = (n - head) / LANES;
    const size_t tail = head + vectors * LANES;
    part_of_vector(head, z, w, tol);
    vectors_within(vectors, (const char *)z + head * POINT, (char *)w + head * POINT, tol);
    part_of_vector(n - tail, (const char *)z + tail * POINT, (char *)w + tail * POINT, tol);
}

/* For a layer of one lane. */
KERNEL double complex kernel_point(double complex z) {
    double parts[2 * LANES] = {creal(z), cimag(z)};
    if (near_run(1, 1, (const char *)parts, (char *)parts, grades[0]) == 0) {
        step(parts, parts, grades[0]);
    }
    return complex_of(parts[0], parts[1]);
}

#endif
