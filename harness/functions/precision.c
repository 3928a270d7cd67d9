#include "harness/functions/precision.h"

#include <float.h>

const Precision double_precision = {"double",     DBL_MANT_DIG,    DBL_MIN_EXP,
                                    DBL_MAX_EXP,  DBL_DECIMAL_DIG, DBL_EPSILON,
                                    DBL_TRUE_MIN, DBL_MIN,         DBL_MAX};

const Precision single_precision = {
    "single",        FLT_MANT_DIG,        FLT_MIN_EXP,          FLT_MAX_EXP,
    FLT_DECIMAL_DIG, (double)FLT_EPSILON, (double)FLT_TRUE_MIN, (double)FLT_MIN,
    (double)FLT_MAX};
