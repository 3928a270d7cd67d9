/* The MPFR reference as an implementation: rounded to the precision, or to any number of decimals.
 */
#ifndef IMPLEMENTATIONS_REFERENCE_METHOD_H
#define IMPLEMENTATIONS_REFERENCE_METHOD_H

#include "harness/functions/function.h"

enum { REFERENCE_MAX_DIGITS = 10000 };

extern const Method reference_method;

/* Each part is correctly rounded to the precision. */
void reference_evaluate(const FunctionSpec *spec, size_t n, const double complex *z,
                        double complex *w);

/* The parts as text. The im of a real result is 0. */
typedef struct {
    char *re, *im;
} Decimals;

/* Each part is correctly rounded to that many significant digits. */
Decimals reference_decimals(const FunctionSpec *spec, double complex z, int digits);
void decimals_free(Decimals *decimals);

#endif
