/* What the descriptions of several functions have in common. */
#ifndef FUNCTIONS_COMMON_H
#define FUNCTIONS_COMMON_H

#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/libfaddeyeva/gaussian.h"
#include "algorithms/libfaddeyeva/real/paths.h"
#include "algorithms/libfaddeyeva/related/paths.h"
#include "harness/functions/common_sets.h"
#include "harness/functions/function.h"
#include "reference/family.h"

#include <math.h>

int exact_from_reference(const FamilyMember *member, mpc_ptr value, double complex z,
                         bool cuts_growth);

/* Defines `exact` from one of the reference's functions. A function of x alone gets y = 0, so it is
 * the real part of the complex one. */
#define DEFINE_EXACT(member)                                                                       \
    static int exact(const double *parameters, mpc_ptr value, double complex z,                    \
                     bool cuts_growth) {                                                           \
        (void)parameters;                                                                          \
        return exact_from_reference(&(member), value, z, cuts_growth);                             \
    }

/* Defines `library` from one of libfaddeyeva's functions of a single point. */
#define DEFINE_LIBRARY(at_point)                                                                   \
    static void library(const LibraryRequest *call, size_t n, const double complex *z,             \
                        double complex *out) {                                                     \
        (void)call;                                                                                \
        for (size_t i = 0; i < n; i++) {                                                           \
            out[i] = at_point(z[i]);                                                               \
        }                                                                                          \
    }

/* Calls `array` on the real parts of z. */
void on_real_parts(RealArray *array, size_t n, const double complex *z, double complex *out);

/* Defines `library` from a member of RealKernels. */
#define DEFINE_REAL_LIBRARY(member)                                                                \
    static void library(const LibraryRequest *call, size_t n, const double complex *z,             \
                        double complex *out) {                                                     \
        on_real_parts(real_arrays(call->isa)->member.array, n, z, out);                            \
    }

/* Defines `library` from the array kernel of one of libfaddeyeva's complex related functions. */
#define DEFINE_RELATED_LIBRARY(related)                                                            \
    static void library(const LibraryRequest *call, size_t n, const double complex *z,             \
                        double complex *out) {                                                     \
        related_arrays(call->isa)->of[related].array(n, z, out);                                   \
    }

/* For a complex function with zeros, a real one, and a real one that is never negative. */
PointRules complex_rules(double complex z);
PointRules real_rules(double complex z);
PointRules nonnegative_rules(double complex z);

/* The condition of a sum with the term exp(-z^2). Rounding z^2 moves that term by 2|z|^2 times as
 * much, which matters unless the term is tiny. */
double gaussian_condition(double x, double y);

/* erf, erfc, erfi and Dawson's integral have no zero with 0 < |z| < 2.3. Within this radius their
 * `scaled` is the plain relative error. */
static inline bool is_among_zeros(double complex z) {
    return creal(z) * creal(z) + cimag(z) * cimag(z) > 4;
}

extern const RegionGrid plane_regions[], line_regions[];
extern const CheckShare complex_check_shares[], real_check_shares[];

/* The fields that the complex functions other than w share. `zeros` is the function's own set. */
#define COMPLEX_FUNCTION(zeros)                                                                    \
    .takes_y = true, .is_complex = true, .rules_at = complex_rules,                                \
    .sets = (const NamedSet *const[]){&plane_core_set, &axes_set,     &(zeros),                    \
                                      &diagonals_set,  &overflow_set, &far_set,                    \
                                      &wide_set,       &special_set,  NULL},                       \
    .check_shares = complex_check_shares, .check_x = {AXIS_LINEAR, -8, 8, 33},                     \
    .check_y = {AXIS_LINEAR, -8, 8, 33}, .regions = plane_regions,                                 \
    SPECIAL_POINTS({0.5, 0}, {6, 0}, {-6, 0}, {0, 0.5}, {0, 6}, {0, -6}, {0.5, -30}, {2, 30},      \
                   {40, -50}, {-30, 0.5}, {30, 2}, {-50, 40})

/* The fields that the functions of x alone share. */
#define REAL_FUNCTION                                                                              \
    .sets = (const NamedSet *const[]){&line_core_set, &small_set, &tail_set,    &overflow_set,     \
                                      &line_far_set,  &wide_set,  &special_set, NULL},             \
    .check_shares = real_check_shares, .check_x = {AXIS_LINEAR, -30, 30, 481},                     \
    .regions = line_regions, .axis_rules = (const AxisRule[]) {                                    \
        { 0 }                                                                                      \
    }

#endif
