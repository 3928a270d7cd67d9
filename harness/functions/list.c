#include "harness/functions/function.h"

/* One line for each function, in the order in which they are shown. */
#define FOR_EACH_FUNCTION(X)                                                                       \
    X(w)                                                                                           \
    X(erfcx)                                                                                       \
    X(voigt_h)                                                                                     \
    X(real_erf)                                                                                    \
    X(real_erfc)

#define DECLARE(name) extern const Function name##_function;
#define ADDRESS(name) &name##_function,

FOR_EACH_FUNCTION(DECLARE)

const Function *const all_functions[] = {FOR_EACH_FUNCTION(ADDRESS) NULL};

const FunctionSpec default_function = {.function = &w_function, .precision = &double_precision};
