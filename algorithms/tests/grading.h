/* For the tests: grades Algorithm 916 against the MPFR reference, and keeps the largest error of
 * any function over a set of points. */
#ifndef TESTS_GRADING_H
#define TESTS_GRADING_H

#include "algorithms/libfaddeyeva/faddeyeva.h"

#include <complex.h>
#include <mpfr.h>
#include <stdbool.h>

/* The errors at one point. `re` and `im` are relative to max(|true part|, DBL_MIN). `scaled` is the
 * modulus of the error relative to the true modulus, or for y < 0 to the larger of the true moduli
 * at z and -z. A part that should overflow and does has no error; any other infinity or NaN has an
 * infinite one. */
typedef struct {
    double re, im, scaled;
} Alg916Errors;

typedef struct {
    double error, x, y;
} LargestError;

FaddeyevaAlg916Plan plan_for(double tiny);
double complex alg916_at(const FaddeyevaAlg916Plan *plan, double x, double y);
FaddeyevaAlg916Partials partials_at(const FaddeyevaAlg916Plan *plan, double x, double y);

Alg916Errors grade_w(const FaddeyevaAlg916Plan *plan, double x, double y);

/* The errors of w' = dV/dx + i dL/dx. */
Alg916Errors grade_derivative(const FaddeyevaAlg916Plan *plan, double x, double y);

/* |got - expected|/max(|expected|, DBL_MIN), and infinite if that is NaN. */
double relative_difference(double got, double expected);

/* |got - truth|/max(|scale|, DBL_MIN) */
double error_over(double got, mpfr_srcptr truth, mpfr_srcptr scale);

/* Zeros of different signs differ; all NaNs are alike. */
bool same_number(double complex a, double complex b);

void keep_largest(LargestError *worst, double error, double x, double y);

/* Fails the test above the limit; with --verbose, prints the error and where it occurs. */
void expect_within(const LargestError *worst, double limit, const char *what);

#endif
