#include "harness/functions/function.h"

/* One line for each function, in the order in which they are shown. */
#define FOR_EACH_FUNCTION(X)                                                                       \
    X(w)                                                                                           \
    X(w_prime)                                                                                     \
    X(erf)                                                                                         \
    X(erfc)                                                                                        \
    X(erfcx)                                                                                       \
    X(erfi)                                                                                        \
    X(dawson)                                                                                      \
    X(plasma_z)                                                                                    \
    X(plasma_z_prime)                                                                              \
    X(voigt_h)                                                                                     \
    X(voigt_profile)                                                                               \
    X(real_erf)                                                                                    \
    X(real_erfc)                                                                                   \
    X(real_erfcx)                                                                                  \
    X(real_erfi)                                                                                   \
    X(real_dawson)

#define DECLARE(name) extern const Function name##_function;
#define ADDRESS(name) &name##_function,

FOR_EACH_FUNCTION(DECLARE)

const Function *const all_functions[] = {FOR_EACH_FUNCTION(ADDRESS) NULL};

const FunctionSpec default_function = {.function = &w_function, .precision = &double_precision};
