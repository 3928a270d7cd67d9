/* The floating-point format of the code under test. The harness holds its numbers in doubles. */
#ifndef FUNCTIONS_PRECISION_H
#define FUNCTIONS_PRECISION_H

#include <complex.h>
#include <stddef.h>

typedef struct {
    const char *name;
    int bits;                       /* of the significand */
    int min_exponent, max_exponent; /* as DBL_MIN_EXP and DBL_MAX_EXP */
    int digits;                     /* significant decimals that give back any number */
    double epsilon, least, least_normal, greatest;
} Precision;

extern const Precision double_precision, single_precision;

/* Without the volatile, GCC 12 drops the rounding when it vectorises two of these together. */
static inline double precision_round(const Precision *precision, double value) {
    if (precision != &single_precision) {
        return value;
    }
    const volatile float rounded = (float)value;
    return (double)rounded;
}

/* Rounds each part, in place. */
void precision_round_all(const Precision *precision, size_t n, double complex *numbers);

#endif
