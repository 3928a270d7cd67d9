/* The MPFR reference as an implementation: rounded to double, or to any number of decimals. */
#ifndef IMPLEMENTATIONS_REFERENCE_METHOD_H
#define IMPLEMENTATIONS_REFERENCE_METHOD_H

#include "algorithms/methods/method.h"

enum { REFERENCE_MAX_DIGITS = 10000 };

extern const Method reference_method;

/* V and L as text. */
typedef struct {
    char *re, *im;
} Decimals;

/* Each part is correctly rounded to that many significant digits. */
Decimals reference_decimals(double complex z, int digits);
void decimals_free(Decimals *decimals);

#endif
