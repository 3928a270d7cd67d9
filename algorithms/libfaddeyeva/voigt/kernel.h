/* The one source of the Voigt profile for every instruction set. A first pass does the wings
 * (wings.h) and sets the other points aside. These are then done together from w (core.h), and the
 * rare ones that are left in scalar code (extremes.c). What is computed for a point depends only on
 * its own x and widths, so arrays and single calls give the same bits. */
#ifndef FADDEYEVA_VOIGT_KERNEL_H
#define FADDEYEVA_VOIGT_KERNEL_H

#include "../complex_of.h"
#include "../fast/paths.h"
#include "core.h"
#include "paths.h"

#include <math.h>
#include <string.h>

enum { BLOCK = 256 };

/* The caller's arrays, as bytes since they need no alignment. A line has no `sigma` or `gamma`. */
typedef struct {
    const char *x, *sigma, *gamma;
    char *out;
    double tol;
} Arrays;

/* The points of a block that are in no wing. They are copied because `out` may be an input. */
typedef struct {
    double x[BLOCK + LANES], sigma[BLOCK + LANES], gamma[BLOCK + LANES];
    uint16_t place[BLOCK + LANES];
} SetAside;

/* Numbers first to first + count - 1, for 1 <= count <= LANES. Spare lanes repeat the first. */
KERNEL Vector numbers_at(const void *array, size_t first, size_t count) {
    const char *const start = (const char *)array + first * sizeof(double);
    Vector numbers;
    if (count == LANES) {
        memcpy(&numbers, start, sizeof numbers);
        return numbers;
    }
    double padded[LANES];
    for (size_t i = 0; i < LANES; i++) {
        memcpy(&padded[i], start + (i < count ? i : 0) * sizeof(double), sizeof(double));
    }
    memcpy(&numbers, padded, sizeof numbers);
    return numbers;
}

/* Copies the chosen lanes to consecutive places, with no branch for each lane. Returns how many. */
KERNEL size_t pack_lanes(unsigned chosen, Vector numbers, double *packed) {
    if (chosen == (1U << LANES) - 1) {
        memcpy(packed, &numbers, sizeof numbers);
        return LANES;
    }
    double lanes[LANES];
    memcpy(lanes, &numbers, sizeof numbers);
    size_t count = 0;
    UNROLLED
    for (size_t lane = 0; lane < LANES; lane++) {
        packed[count] = lanes[lane];
        count += chosen >> lane & 1U;
    }
    return count;
}

/* All that depends only on a line's widths. */
typedef struct {
    double sigma, gamma;
    Wings wings;
    LinePolynomials polynomials;
} Line;

/* Does the wings among `count` <= LANES points from `first` on, and adds the others to the `aside`
 * points that are set aside. Returns their new number. `line` is NULL if each has its own widths.
 */
KERNEL size_t wings_of_vector(const Arrays *block, const Line *line, size_t first, size_t count,
                              SetAside *rest, size_t aside) {
    const Vector x = numbers_at(block->x, first, count);
    const Vector sigma = line != NULL ? x : numbers_at(block->sigma, first, count);
    const Vector gamma = line != NULL ? x : numbers_at(block->gamma, first, count);
    const Wings wings = line != NULL ? line->wings : wings_of(sigma, gamma, &wing_starts_by_tol[0]);
    Vector profile;
    const Mask is_wing =
        wing_profile(&wings, line != NULL ? &line->polynomials : NULL, x, &profile);
    memcpy(block->out + first * sizeof(double), &profile, count * sizeof(double));
    if (all(is_wing)) {
        return aside;
    }
    const unsigned others = ~lane_bits(is_wing) & ((1U << count) - 1);
    pack_lanes(others, x, rest->x + aside);
    if (line == NULL) {
        pack_lanes(others, sigma, rest->sigma + aside);
        pack_lanes(others, gamma, rest->gamma + aside);
    }
    UNROLLED
    for (size_t lane = 0; lane < LANES; lane++) {
        rest->place[aside] = (uint16_t)(first + lane);
        aside += others >> lane & 1U;
    }
    return aside;
}

/* Does the n points that were set aside. */
KERNEL void cores_of_block(const Arrays *block, const Line *line, SetAside *rest, size_t n) {
    const size_t vectors = (n + LANES - 1) / LANES;
    for (size_t i = n; i < vectors * LANES; i++) {
        rest->x[i] = 1;
        rest->sigma[i] = 1;
        rest->gamma[i] = 1;
    }
    const Core line_core =
        core_of(splat(line != NULL ? line->sigma : 1), splat(line != NULL ? line->gamma : 1));
    CoreArgument arguments[BLOCK / LANES];
    _Alignas(Vector) double complex w[BLOCK];
    for (size_t i = 0; i < vectors; i++) {
        const Core core = line != NULL ? line_core
                                       : core_of(numbers_at(rest->sigma, i * LANES, LANES),
                                                 numbers_at(rest->gamma, i * LANES, LANES));
        arguments[i] = core_argument(&core, numbers_at(rest->x, i * LANES, LANES));
        store_points(w + i * LANES, arguments[i].z);
    }
    fast_arrays(THIS_ISA)->array(vectors * LANES, w, w, block->tol);
    double values[BLOCK];
    for (size_t i = 0; i < vectors; i++) {
        Vector profile;
        const Mask is_valid = core_profile(&arguments[i], load_points(w + i * LANES), &profile);
        memcpy(values + i * LANES, &profile, sizeof profile);
        for (size_t lane = 0; !all(is_valid) && lane < LANES; lane++) {
            const size_t k = i * LANES + lane;
            if (k < n && (lane_bits(is_valid) >> lane & 1U) == 0) {
                values[k] = faddeyeva_voigt_at_extremes(
                    rest->x[k], line != NULL ? line->sigma : rest->sigma[k],
                    line != NULL ? line->gamma : rest->gamma[k]);
            }
        }
    }
    if (rest->place[0] + n - 1 == rest->place[n - 1]) { /* consecutive, as when x is in order */
        memcpy(block->out + rest->place[0] * sizeof(double), values, n * sizeof(double));
        return;
    }
    for (size_t i = 0; i < n; i++) {
        memcpy(block->out + rest->place[i] * sizeof(double), &values[i], sizeof(double));
    }
}

KERNEL void profile_in_blocks(size_t n, Arrays arrays, const Line *line) {
    for (size_t start = 0; start < n; start += BLOCK) {
        const size_t count = n - start < BLOCK ? n - start : BLOCK;
        const size_t offset = start * sizeof(double);
        const Arrays block = {arrays.x + offset, line != NULL ? NULL : arrays.sigma + offset,
                              line != NULL ? NULL : arrays.gamma + offset, arrays.out + offset,
                              arrays.tol};
        SetAside rest;
        size_t aside = 0;
        size_t first = 0;
        for (; first + LANES <= count; first += LANES) {
            aside = wings_of_vector(&block, line, first, LANES, &rest, aside);
        }
        if (count % LANES > 0) {
            aside = wings_of_vector(&block, line, first, count % LANES, &rest, aside);
        }
        if (aside > 0) {
            cores_of_block(&block, line, &rest, aside);
        }
    }
}

TARGET static inline void voigt_of_line(size_t n, const double *x, double sigma, double gamma,
                                        double *out, double tol) {
    size_t row = sizeof wing_starts_by_tol / sizeof *wing_starts_by_tol - 1;
    while (row > 0 && !isgreaterequal(tol, wing_starts_by_tol[row].tol)) {
        row--;
    }
    Line line;
    line.sigma = sigma;
    line.gamma = gamma;
    line.wings = wings_of(splat(sigma), splat(gamma), &wing_starts_by_tol[row]);
    expand_wing(&line.wings, MIDDLE_ORDER, &line.polynomials.middle);
    expand_wing(&line.wings, OUTER_ORDER, &line.polynomials.outer);
    profile_in_blocks(
        n, (Arrays){.x = (const char *)x, .out = (char *)out, .tol = wing_starts_by_tol[row].tol},
        &line);
}

TARGET static inline void voigt_of_each(size_t n, const double *x, const double *sigma,
                                        const double *gamma, double *out) {
    profile_in_blocks(
        n, (Arrays){(const char *)x, (const char *)sigma, (const char *)gamma, (char *)out, 0},
        NULL);
}

/* The rest is only for vector/scalar.h, where LANES is 1. */
TARGET static inline double voigt_of_point(double x, double sigma, double gamma) {
    Vector profile;
    /* Most of the core is told at once: |x| < 11 sigma and gamma < 2 sigma give r^2 < 125 sigma^2.
     */
    if (!isless(fabs(x) * (1.0 / 11), sigma) || !isless(gamma / 2, sigma)) {
        const Wings wings = wings_of(splat(sigma), splat(gamma), &wing_starts_by_tol[0]);
        if (all(wing_profile(&wings, NULL, splat(x), &profile))) {
            return first_lane(profile);
        }
    }
    const Core core = core_of(splat(sigma), splat(gamma));
    const CoreArgument argument = core_argument(&core, splat(x));
    if (all(argument.is_in_range)) {
        const double complex w =
            ON_PATH(fast).point(complex_of(first_lane(argument.z.re), first_lane(argument.z.im)));
        if (all(core_profile(&argument, splat_complex(creal(w), cimag(w)), &profile))) {
            return first_lane(profile);
        }
    }
    return faddeyeva_voigt_at_extremes(x, sigma, gamma);
}

const VoigtKernels ON_PATH(voigt) = {FOR_ARRAYS(voigt_of_line), FOR_ARRAYS(voigt_of_each),
                                     FOR_POINTS(voigt_of_point)};

#endif
