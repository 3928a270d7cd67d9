/* The first zeros of a complex function, and the set of points around them. */
#ifndef FUNCTIONS_ZEROS_H
#define FUNCTIONS_ZEROS_H

#include "harness/functions/named_set.h"
#include "reference/family.h"

enum { ZERO_COUNT = 32 };

/* At a zero, exp(-u^2) cancels a term that is close to factor u^power, for some u in the fourth
 * quadrant. The zero is at z = rotation u. */
typedef struct {
    const FamilyMember *member;
    double complex factor;
    int power;
    double complex rotation;
} ZeroPattern;

/* The nearest doubles, which are the same on every machine. */
void zeros_find(const ZeroPattern *pattern, double complex zeros[ZERO_COUNT]);

/* Those of w, in the fourth quadrant. */
extern const ZeroPattern w_zero_pattern;

/* Each serves the functions that have the same zeros: Z those of w, Z' those of w', erfcx those of
 * erfc, and Dawson's integral those of erfi. */
extern const NamedSet w_zeros_set, w_prime_zeros_set, erf_zeros_set, erfc_zeros_set, erfi_zeros_set;

#endif
