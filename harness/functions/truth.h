/* The true value of a function, held more finely than a double and beyond a double's range. */
#ifndef FUNCTIONS_TRUTH_H
#define FUNCTIONS_TRUTH_H

#include "harness/functions/function.h"

/* The reference is rounded to this many bits, so an error is known to 2^-27 ulp. */
enum { TRUTH_BITS = 80 };

/* (hi + lo) 2^exponent, with hi the nearest double. The exponent is 0 unless the value is near or
 * past an end of the doubles. If lo is zero, its sign still says on which side of hi the value
 * lies. That matters at a power of two: an ulp is half as large at 1 - 1e-40 as at 1 + 1e-40. */
typedef struct {
    double hi, lo;
    int exponent;
} TruePart;

typedef struct {
    TruePart re, im;
    double least_divisor; /* of `scaled`, where that may exceed the modulus; otherwise 0 */
} TrueValue;

/* From the MPFR reference. Thread-safe. */
void truth_compute(const FunctionSpec *spec, size_t n, const double complex *z, TrueValue *truth);

/* From the screen, good to SCREEN_BITS, and from MPFR where the screen declines. Returns the number
 * of points that went to MPFR. Thread-safe. */
size_t truth_screen(const FunctionSpec *spec, size_t n, const double complex *z, TrueValue *truth);

/* Takes a double as exact, to grade one implementation against another. */
TrueValue truth_of_double(double complex w);

/* The nearest double, which may be infinite. */
double truth_rounded(const TruePart *part);

/* The nearest number of that precision. */
double truth_rounded_to(const Precision *precision, const TruePart *part);

/* The exponent of a TruePart whose value is below 2^exponent in size, and at least half that. */
int truth_scale_for(long exponent);

/* The least_divisor at z, given |f(-z)|, which is read only if truth_is_reflected. */
bool truth_is_reflected(const Function *function, double complex z, const TrueValue *value);
double truth_least_divisor(const Function *function, double complex z, double reflected);

#endif
