/* True values of the functions related to w, for the tests. Each comes from the MPFR reference for
 * w by its defining identity, with as many extra bits as that identity can lose to cancellation. */
#ifndef TESTS_RELATED_TRUTH_H
#define TESTS_RELATED_TRUTH_H

#include <complex.h>
#include <mpc.h>

typedef struct {
    const char *name;
    double complex (*function)(double complex z);
    /* Sets the true value. Returns the size of the two terms that cancel at a zero near z, such as
     * 1 for erf = 1 - erfc, or 0 in a half plane that has no zeros. */
    double (*truth)(mpc_ptr value, mpc_srcptr z);
} RelatedFunction;

enum { W_PRIME, ERF, ERFC, ERFCX, ERFI, DAWSON, PLASMA_Z, PLASMA_Z_PRIME, RELATED_FUNCTIONS };
extern const RelatedFunction related_functions[RELATED_FUNCTIONS];

/* Each part relative to max(|true part|, DBL_MIN), and the whole relative to the true modulus, or
 * to an eighth of the cancelling terms if that is more. A part that should overflow and does has no
 * error; any other infinity or NaN has an infinite one. */
typedef struct {
    double re, im, modulus;
} RelatedFunctionErrors;

RelatedFunctionErrors grade_related(const RelatedFunction *related, double x, double y);

/* Relative to max(true value, DBL_MIN), for finite arguments with sigma > 0 and gamma >= 0. */
double voigt_error(double x, double sigma, double gamma);

/* `usual`, times the whole number in the environment variable RELATED_TEST_SCALE if it is set. */
long scaled_count(long usual);

#endif
