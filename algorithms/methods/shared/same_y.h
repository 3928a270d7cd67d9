/* The loop over an array for a method of V alone whose original takes many x and one y, as a
 * spectral line has them, and owes its speed to forming what depends on y only once. So does this
 * loop, wherever MIN_RUN or more points in a row share their y. Elsewhere each point forms its own
 * terms. Both ways give the same bits.
 *
 * The method defines form_y_terms, and what regions.h asks for. There its `state` is a YTerms. */
#ifndef METHODS_SAME_Y_H
#define METHODS_SAME_Y_H

#include "algorithms/methods/shared/regions.h"

enum {
    MAX_Y_SETS = 8,
    MAX_Y_TERMS = 28,
    MIN_RUN = LANES == 1 ? 8 : GROUP_POINTS,
    MAX_RUN = 4 * BLOCK_POINTS /* so that a run is still in the cache after its end is found */
};

/* One set of terms, such as the coefficients of one region. */
KERNEL void form_y_terms(const void *state, int set, Vector y, Vector terms[MAX_Y_TERMS]);

typedef struct {
    const void *state;             /* the method's own */
    Vector (*formed)[MAX_Y_TERMS]; /* every set, or NULL if the points differ in y */
} YTerms;

/* One set of terms at y: those formed already, or `space` filled with them. */
KERNEL const Vector *y_terms(const YTerms *terms, int set, Vector y, Vector space[MAX_Y_TERMS]) {
    if (terms->formed != NULL) {
        return terms->formed[set];
    }
    form_y_terms(terms->state, set, y, space);
    return space;
}

/* How many points, in whole vectors, have the y of the first. -0 differs from 0. */
KERNEL size_t length_of_run(size_t n, const double complex *z) {
    const Vector first_y = splat(cimag(z[0]));
    const Vector first_sign = with_sign_of(splat(1), first_y);
    size_t count = 0;
    for (; count + LANES <= n && count < MAX_RUN; count += LANES) {
        const Vector y = load_points(z + count).im;
        if (!all(both(equal(y, first_y), equal(with_sign_of(splat(1), y), first_sign)))) {
            break;
        }
    }
    return count;
}

/* How many points come before the next likely run. It looks at two points in every MIN_RUN. */
KERNEL size_t length_before_run(size_t n, const double complex *z) {
    size_t count = MIN_RUN;
    while (count + MIN_RUN <= n && count < MAX_RUN &&
           cimag(z[count]) != cimag(z[count + MIN_RUN - 1])) {
        count += MIN_RUN;
    }
    return count + MIN_RUN <= n ? count : n;
}

/* `sets` and `regions` are constants. w may be z. */
KERNEL void evaluate_by_runs(const void *state, int sets, int regions, size_t n,
                             const double complex *z, double complex *w) {
    for (size_t first = 0, count = 0; first < n; first += count) {
        count = length_of_run(n - first, z + first);
        if (count >= MIN_RUN) {
            Vector formed[MAX_Y_SETS][MAX_Y_TERMS];
            UNROLLED
            for (int set = 0; set < sets; set++) {
                form_y_terms(state, set, splat(cimag(z[first])), formed[set]);
            }
            evaluate_by_regions(&(YTerms){state, formed}, regions, count, z + first, w + first);
        } else {
            count = length_before_run(n - first, z + first);
            evaluate_by_regions(&(YTerms){state, NULL}, regions, count, z + first, w + first);
        }
    }
}

#endif
