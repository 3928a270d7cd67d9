#include "algorithms/methods/method.h"

/* One line for each method, in the order in which they are shown. */
#define FOR_EACH_METHOD(X)                                                                         \
    X(fast)                                                                                        \
    X(alg916)                                                                                      \
    X(alg680)                                                                                      \
    X(hui)                                                                                         \
    X(humlicek_w4)                                                                                 \
    X(weideman)                                                                                    \
    X(shippony_read)                                                                               \
    X(gauss_hermite)                                                                               \
    X(zaghloul2007)                                                                                \
    X(cpf12)                                                                                       \
    X(hum1wei24)                                                                                   \
    X(hum1zpf16)                                                                                   \
    X(alg985)                                                                                      \
    X(trapezoid)

#define DECLARE(name) extern const Method name##_method;
#define ADDRESS(name) &name##_method,

FOR_EACH_METHOD(DECLARE)

const Method *const all_methods[] = {FOR_EACH_METHOD(ADDRESS) NULL};
