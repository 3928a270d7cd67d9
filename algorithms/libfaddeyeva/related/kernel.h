/* The one source of the complex related functions for every instruction set. As for w, what is
 * computed for a lane depends only on its own point. formulas.h gives four of them, and
 *
 *     erfcx(z) = w(iz),  Z(z) = i sqrt(pi) w(z),  Z'(z) = i sqrt(pi) w'(z),
 *
 * while erfi(x + iy) is erf(y + ix) with its parts exchanged. Multiplying by i is done by
 * exchanging parts too, which keeps infinities and the signs of zeros. */
#ifndef FADDEYEVA_RELATED_KERNEL_H
#define FADDEYEVA_RELATED_KERNEL_H

#include "../fast/paths.h"
#include "formulas.h"
#include "paths.h"

KERNEL ComplexVector times_i(double scale, ComplexVector a) {
    return (ComplexVector){-(a.im * scale), a.re * scale};
}

/* Replaces the values of these lanes. It is not marked for inlining, to keep the loops small. */
TARGET static void complete_by_scalar_code(Related function, unsigned lanes,
                                           const ComplexVector *given, ComplexVector *value) {
    double complex points[LANES];
    double complex values[LANES];
    store_points(points, *given);
    store_points(values, *value);
    for (size_t lane = 0; lane < LANES; lane++) {
        if ((lanes >> lane & 1U) != 0) {
            const size_t i = point_of_lane(lane);
            values[i] = faddeyeva_related_scalar_fallback(function, points[i]);
        }
    }
    *value = load_points(values);
}

/* Does `count` vectors; out may be z. Each step has a loop of its own: short loops keep the
 * processor busier than one long one, and the table's rows are fetched well ahead of their use. */
KERNEL void run_of_vectors(Related function, size_t count, const char *z, char *out,
                           RelatedPoints *points) {
    const Related base = function == RELATED_ERFI             ? RELATED_ERF
                         : function == RELATED_PLASMA_Z_PRIME ? RELATED_W_PRIME
                                                              : function;
    const bool is_derivative = base == RELATED_W_PRIME;
    for (size_t i = 0; i < count; i++) {
        const ComplexVector given = load_points(z + i * VECTOR_BYTES);
        reduce(base, function == RELATED_ERFI ? exchanged(given) : given, &points[i]);
        plan_series(series_argument(base, &points[i]), is_derivative, &points[i].plan);
        prefetch_rows(&points[i].plan.position);
    }
    for (size_t i = 0; i < count; i++) {
        const ComplexVector argument = series_argument(base, &points[i]);
        points[i].series = all(points[i].is_left)
                               ? argument
                               : sum_series(argument, is_derivative, &points[i].plan);
    }
    for (size_t i = 0; i < count; i++) {
        ComplexVector value = all(points[i].is_left) ? points[i].z : finish(base, &points[i]);
        if (any(points[i].is_left)) {
            const ComplexVector given = points[i].given;
            ComplexVector completed = value;
            complete_by_scalar_code(base, lane_bits(points[i].is_left), &given, &completed);
            value = completed;
        }
        store_points(out + i * VECTOR_BYTES, function == RELATED_ERFI ? exchanged(value)
                                             : function == base       ? value
                                                                      : times_i(SQRT_PI, value));
    }
}

KERNEL void rotate_vectors(double scale, size_t count, const char *from, char *to) {
    for (size_t i = 0; i < count; i++) {
        store_points(to + i * VECTOR_BYTES, times_i(scale, load_points(from + i * VECTOR_BYTES)));
    }
}

/* Works in blocks that stay in the first-level cache between their steps. */
KERNEL void whole_vectors(Related function, size_t count, const char *z, char *out) {
    enum { RUN = 16, ROTATED_POINTS = 1024 };
    const bool is_rotated_w = function == RELATED_ERFCX || function == RELATED_PLASMA_Z;
    const size_t most = is_rotated_w ? ROTATED_POINTS / LANES : RUN;
    for (size_t done = 0; done < count; done += most) {
        const size_t block = count - done < most ? count - done : most;
        const void *const from = z + done * VECTOR_BYTES;
        void *const to = out + done * VECTOR_BYTES;
        if (function == RELATED_ERFCX) {
            rotate_vectors(1, block, from, to);
            fast_arrays(THIS_ISA)->array(block * LANES, to, to, 0);
        } else if (function == RELATED_PLASMA_Z) {
            fast_arrays(THIS_ISA)->array(block * LANES, from, to, 0);
            rotate_vectors(SQRT_PI, block, to, to);
        } else {
            RelatedPoints points[RUN];
            run_of_vectors(function, block, from, to, points);
        }
    }
}

typedef void WholeVectors(size_t count, const char *z, char *out);

TARGET static inline void of_array(WholeVectors *vectors, size_t n, const double complex *z,
                                   double complex *out) {
    const size_t whole = n / LANES;
    const size_t rest = n % LANES;
    vectors(whole, (const char *)z, (char *)out);
    if (rest > 0) {
        char padded[VECTOR_BYTES];
        store_points(padded, load_some_points(rest, (const char *)z + whole * VECTOR_BYTES));
        vectors(1, padded, padded);
        memcpy((char *)out + whole * VECTOR_BYTES, padded, rest * POINT_BYTES);
    }
}

/* Only for vector/scalar.h, where LANES is 1. */
KERNEL double complex of_point(Related function, double complex z) {
    if (function == RELATED_ERFCX) {
        return faddeyeva_w(complex_of(-cimag(z), creal(z)));
    }
    if (function == RELATED_PLASMA_Z) {
        const double complex w = faddeyeva_w(z);
        return complex_of(-(cimag(w) * SQRT_PI), creal(w) * SQRT_PI);
    }
    if (is_error_function(function) && cimag(z) == 0) { /* libm is quicker than reduce() */
        return faddeyeva_related_scalar_fallback(function, z);
    }
    double parts[2 * LANES] = {creal(z), cimag(z)};
    RelatedPoints point;
    run_of_vectors(function, 1, (const char *)parts, (char *)parts, &point);
    return complex_of(parts[0], parts[1]);
}

/* Compiles the kernels of one function, with `function` as a constant. */
#define DEFINE_KERNELS(name, function)                                                             \
    TARGET static inline void name##_of_vectors(size_t count, const char *z, char *out) {          \
        whole_vectors(function, count, z, out);                                                    \
    }                                                                                              \
    TARGET static inline void name##_of_array(size_t n, const double complex *z,                   \
                                              double complex *out) {                               \
        of_array(name##_of_vectors, n, z, out);                                                    \
    }                                                                                              \
    TARGET static inline double complex name##_of_point(double complex z) {                        \
        return of_point(function, z);                                                              \
    }

DEFINE_KERNELS(w_prime, RELATED_W_PRIME)
DEFINE_KERNELS(erf, RELATED_ERF)
DEFINE_KERNELS(erfc, RELATED_ERFC)
DEFINE_KERNELS(erfcx, RELATED_ERFCX)
DEFINE_KERNELS(erfi, RELATED_ERFI)
DEFINE_KERNELS(dawson, RELATED_DAWSON)
DEFINE_KERNELS(plasma_z, RELATED_PLASMA_Z)
DEFINE_KERNELS(plasma_z_prime, RELATED_PLASMA_Z_PRIME)

const RelatedKernels ON_PATH(related) = {{
    [RELATED_W_PRIME] = {FOR_ARRAYS(w_prime_of_array), FOR_POINTS(w_prime_of_point)},
    [RELATED_ERF] = {FOR_ARRAYS(erf_of_array), FOR_POINTS(erf_of_point)},
    [RELATED_ERFC] = {FOR_ARRAYS(erfc_of_array), FOR_POINTS(erfc_of_point)},
    [RELATED_ERFCX] = {FOR_ARRAYS(erfcx_of_array), FOR_POINTS(erfcx_of_point)},
    [RELATED_ERFI] = {FOR_ARRAYS(erfi_of_array), FOR_POINTS(erfi_of_point)},
    [RELATED_DAWSON] = {FOR_ARRAYS(dawson_of_array), FOR_POINTS(dawson_of_point)},
    [RELATED_PLASMA_Z] = {FOR_ARRAYS(plasma_z_of_array), FOR_POINTS(plasma_z_of_point)},
    [RELATED_PLASMA_Z_PRIME] = {FOR_ARRAYS(plasma_z_prime_of_array),
                                FOR_POINTS(plasma_z_prime_of_point)},
}};

#endif
