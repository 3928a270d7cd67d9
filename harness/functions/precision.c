#include "harness/functions/precision.h"

#include "algorithms/libfaddeyeva/complex_of.h"

#include <float.h>

const Precision double_precision = {"double",     DBL_MANT_DIG,    DBL_MIN_EXP,
                                    DBL_MAX_EXP,  DBL_DECIMAL_DIG, DBL_EPSILON,
                                    DBL_TRUE_MIN, DBL_MIN,         DBL_MAX};

const Precision single_precision = {
    "single",        FLT_MANT_DIG,        FLT_MIN_EXP,          FLT_MAX_EXP,
    FLT_DECIMAL_DIG, (double)FLT_EPSILON, (double)FLT_TRUE_MIN, (double)FLT_MIN,
    (double)FLT_MAX};

void precision_round_all(const Precision *precision, size_t n, double complex *numbers) {
    for (size_t i = 0; i < n; i++) {
        numbers[i] = complex_of(precision_round(precision, creal(numbers[i])),
                                precision_round(precision, cimag(numbers[i])));
    }
}
