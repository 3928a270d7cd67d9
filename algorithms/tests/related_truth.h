/* True values of the relatives of w, for the tests: the plain identities on the reference, with as
 * many extra bits as they can cancel. */
#ifndef TESTS_RELATED_TRUTH_H
#define TESTS_RELATED_TRUTH_H

#include <complex.h>
#include <mpc.h>

typedef struct {
    const char *name;
    double complex (*function)(double complex z);
    /* Sets the value, and returns the size of the two terms that cancel at a zero near z, or 0 in a
     * half plane that has no zeros. */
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

/* RelatedFunction to max(true value, DBL_MIN), for finite arguments with sigma > 0 and gamma >= 0.
 */
double voigt_error(double x, double sigma, double gamma);

/* `usual`, times the whole number in the environment variable RELATED_TEST_SCALE if it is set. */
long scaled_count(long usual);

#endif
