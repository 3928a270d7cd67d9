/* The loop over an array, which every method shares so that timings compare like with like. It
 * sorts a block's points by region, as a MATLAB code does with masks, so that each formula runs on
 * full vectors and only on its own points.
 *
 * A method defines the two functions declared below. If each step of a formula must wait for the
 * one before, it defines INTERLEAVES first, and gets several vectors at a time. */
#ifndef METHODS_REGIONS_H
#define METHODS_REGIONS_H

#include "algorithms/methods/shared/arithmetic.h"

/* A point belongs to the first region for which this holds. The last region is never asked. */
KERNEL Mask is_in_region(const void *state, int region, ComplexVector z);

#ifdef INTERLEAVES
enum { BATCH = LANES == 1 ? 1 : 4 };

/* Replaces each z by w(z). */
KERNEL void batch_in_region(const void *state, int region, ComplexVector z[BATCH]);
#else
enum { BATCH = 1 };

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z);

KERNEL void batch_in_region(const void *state, int region, ComplexVector z[BATCH]) {
    z[0] = w_in_region(state, region, z[0]);
}
#endif

#define FOR_EACH_IN_BATCH(k) UNROLLED for (size_t k = 0; (k) < BATCH; (k)++)

enum {
    MAX_REGIONS = 8,
    BATCH_POINTS = BATCH * LANES,
    GROUP_POINTS = 64, /* one for each bit of a word */
    BLOCK_GROUPS = 8,
    BLOCK_POINTS = BLOCK_GROUPS * GROUP_POINTS
};

/* n is a multiple of BATCH_POINTS. */
KERNEL void run_formula(const void *state, int region, size_t n, const double complex *z,
                        double complex *w) {
    for (size_t first = 0; first < n; first += BATCH_POINTS) {
        ComplexVector values[BATCH];
        FOR_EACH_IN_BATCH (k) {
            values[k] = load_points(z + first + k * LANES);
        }
        batch_in_region(state, region, values);
        FOR_EACH_IN_BATCH (k) {
            store_points(w + first + k * LANES, values[k]);
        }
    }
}

/* Sets one bit in members[region] for each point of a group, in the order of the lanes. */
KERNEL void classify_group(const void *state, int regions, const double complex *z,
                           uint64_t members[MAX_REGIONS]) {
    uint64_t left = UINT64_MAX;
    UNROLLED
    for (int region = 0; region < regions - 1; region++) {
        uint64_t inside = 0;
        for (unsigned first = 0; first < GROUP_POINTS && left != 0; first += LANES) {
            inside |= (uint64_t)lane_bits(is_in_region(state, region, load_points(z + first)))
                      << first;
        }
        members[region] = inside & left;
        left &= ~inside;
    }
    members[regions - 1] = left;
}

/* One region's points of a block. A group that lies wholly in it is done where it stands. The other
 * points are gathered, and done as one more run. */
KERNEL void run_region(const void *state, int region, size_t groups,
                       uint64_t members[][MAX_REGIONS], const double complex *z,
                       double complex *w) {
    double complex gathered[BLOCK_POINTS];
    uint16_t places[BLOCK_POINTS];
    size_t count = 0;
    for (size_t group = 0; group <= groups; group++) {
        const size_t first = group * GROUP_POINTS;
        if (group == groups) {
            size_t padded = count;
            for (; padded % BATCH_POINTS != 0; padded++) {
                gathered[padded] = gathered[0];
            }
            run_formula(state, region, padded, gathered, gathered);
        } else if (members[group][region] == UINT64_MAX) {
            run_formula(state, region, GROUP_POINTS, z + first, w + first);
        } else {
            for (uint64_t bits = members[group][region]; bits != 0; bits &= bits - 1) {
                const size_t bit = (size_t)__builtin_ctzll(bits);
                const size_t place = first + bit / LANES * LANES + point_of_lane(bit % LANES);
                places[count] = (uint16_t)place;
                memcpy(&gathered[count++], &z[place], sizeof *z);
            }
        }
    }
    for (size_t i = 0; i < count; i++) {
        memcpy(&w[places[i]], &gathered[i], sizeof *w);
    }
}

KERNEL void run_point(const void *state, int regions, const double complex *z, double complex *w) {
    UNROLLED
    for (int region = 0; region < regions; region++) {
        if (region == regions - 1 || any(is_in_region(state, region, load_points(z)))) {
            run_formula(state, region, 1, z, w);
            return;
        }
    }
}

/* `regions` is a constant. w may be z. */
KERNEL void evaluate_by_regions(const void *state, int regions, size_t n, const double complex *z,
                                double complex *w) {
    if (LANES == 1) {
        for (size_t i = 0; i < n; i++) {
            run_point(state, regions, z + i, w + i);
        }
        return;
    }
    for (size_t first = 0, count = 0; first < n; first += count) {
        const double complex *from = z + first;
        double complex *to = w + first;
        count = n - first < BLOCK_POINTS ? n - first : BLOCK_POINTS;
        const bool is_partial = count < GROUP_POINTS;
        double complex padded[GROUP_POINTS];
        if (is_partial) {
            for (size_t i = 0; i < GROUP_POINTS; i++) {
                padded[i] = from[i < count ? i : 0];
            }
            from = to = padded;
        } else {
            count -= count % GROUP_POINTS;
        }
        const size_t groups = is_partial ? 1 : count / GROUP_POINTS;
        uint64_t members[BLOCK_GROUPS][MAX_REGIONS];
        for (size_t group = 0; group < groups; group++) {
            classify_group(state, regions, from + group * GROUP_POINTS, members[group]);
        }
        UNROLLED
        for (int region = 0; region < regions; region++) {
            /* Only the vectors that hold real points are computed. */
            members[0][region] &=
                is_partial ? UINT64_MAX >> (GROUP_POINTS - (count + LANES - 1) / LANES * LANES)
                           : UINT64_MAX;
            run_region(state, region, groups, members, from, to);
        }
        if (is_partial) {
            memcpy(w + first, padded, count * sizeof *w);
        }
    }
}

#endif
