/* The one definition of error. docs/errors.md states it for users. */
#ifndef ERRORS_MEASURE_H
#define ERRORS_MEASURE_H

#include "harness/errors/truth.h"

#include <stdbool.h>

typedef enum { MEASURE_RE, MEASURE_IM, MEASURE_MODULUS, MEASURE_SCALED, MEASURE_COUNT } Measure;

/* "re", "im", "modulus", "scaled", NULL */
extern const char *const measure_names[MEASURE_COUNT + 1];

typedef enum {
    POINT_GRADED,
    POINT_OUTSIDE,   /* the method's stated domain */
    POINT_NONFINITE, /* a NaN or infinity that the true value does not have */
    POINT_UNDEFINED  /* the true value is NaN */
} PointStatus;

/* The errors are 0 unless the point is graded, and stop at DBL_MAX. */
typedef struct {
    double rel[MEASURE_COUNT];
    double ulp[MEASURE_COUNT]; /* for modulus and scaled, rel / 2^-52 */
    PointStatus status;
    bool negative; /* V < 0 with y >= 0 */
    bool only_v;   /* there is no L, so `re` is the only measure */
} PointError;

/* The errors of the n results in `got`. */
void measure_errors(size_t n, const double complex *z, const double complex *got,
                    const TrueValue *truth, PointError *errors);

/* The same for a method that computes no L. */
PointError measure_error_of_v(double complex z, double got, const TrueValue *truth);

/* Whether the point has an error in this measure. */
static inline bool measure_is_graded(Measure measure, const PointError *error) {
    return error->status == POINT_GRADED && (measure == MEASURE_RE || !error->only_v);
}

/* Below the axis V and L pass through zero, so summaries leave their own errors out there. */
static inline bool measure_is_summarized(Measure measure, double complex z) {
    return measure >= MEASURE_MODULUS || cimag(z) >= 0;
}

/* Whether a limit on the error applies to this measure: re and im for y >= 0, scaled below. */
static inline bool measure_is_limited(Measure measure, double complex z) {
    return cimag(z) >= 0 ? measure <= MEASURE_IM : measure == MEASURE_SCALED;
}

#endif
