/* The one definition of error. docs/errors.md states it for users. */
#ifndef ERRORS_MEASURE_H
#define ERRORS_MEASURE_H

#include "harness/functions/truth.h"

#include <stdbool.h>

typedef enum {
    POINT_GRADED,
    POINT_OUTSIDE,   /* the method's stated domain, or --domain */
    POINT_NONFINITE, /* a NaN or infinity that the true value does not have */
    POINT_UNDEFINED  /* the true value is NaN */
} PointStatus;

/* The errors are 0 unless the point is graded, and stop at DBL_MAX. */
typedef struct {
    double rel[MEASURE_COUNT];
    double ulp[MEASURE_COUNT]; /* for modulus and scaled, rel over the precision's epsilon */
    double abs[MEASURE_COUNT]; /* for modulus and scaled, the distance in the complex plane */
    PointStatus status;
    bool negative;       /* re < 0, where the function never is */
    MeasureSet measures; /* those that the result has, whatever its status */
    /* The function's PointRules, within `measures`; empty unless the point is graded. */
    MeasureSet summarized, limited;
} PointError;

/* The errors of the n results in `got`. If `measures` holds one part alone, the other is ignored.
 */
void measure_errors(const FunctionSpec *spec, MeasureSet measures, size_t n,
                    const double complex *z, const double complex *got, const TrueValue *truth,
                    PointError *errors);

/* Whether the point has an error in this measure. */
static inline bool measure_is_graded(Measure measure, const PointError *error) {
    return error->status == POINT_GRADED && measures_have(error->measures, measure);
}

static inline bool measure_is_summarized(Measure measure, const PointError *error) {
    return measures_have(error->summarized, measure);
}

static inline bool measure_is_limited(Measure measure, const PointError *error) {
    return measures_have(error->limited, measure);
}

#endif
