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
    X(trapezoid)                                                                                   \
    X(wells)                                                                                       \
    X(kuntz)                                                                                       \
    X(gautschi)                                                                                    \
    X(abrarov_quine)                                                                               \
    X(tepper_garcia)                                                                               \
    X(tch)                                                                                         \
    X(mit)

#ifdef ON_X86
#define DECLARE(name) extern const Method name##_scalar, name##_avx2, name##_avx512;
#define VECTOR_FORMS(name) [ISA_AVX512] = &name##_avx512, [ISA_AVX2] = &name##_avx2
#elif defined(ON_ARM)
#define DECLARE(name) extern const Method name##_scalar, name##_neon;
#define VECTOR_FORMS(name) [ISA_NEON] = &name##_neon
#else
#define DECLARE(name) extern const Method name##_scalar;
#define VECTOR_FORMS(name)
#endif
#define SCALAR_FORM(name) &name##_scalar,
#define ALL_FORMS(name) {[ISA_SCALAR] = &name##_scalar, VECTOR_FORMS(name)},

FOR_EACH_METHOD(DECLARE)

const Method *const all_methods[] = {FOR_EACH_METHOD(SCALAR_FORM) NULL};

const Method *method_on_isa(const Method *method, Isa isa) {
    static const Method *const forms[][ISA_SCALAR + 1] = {FOR_EACH_METHOD(ALL_FORMS)};
    for (size_t i = 0; all_methods[i] != NULL && isa_can_run(isa); i++) {
        if (all_methods[i] == method) {
            return forms[i][isa == ISA_BEST ? best_isa() : isa];
        }
    }
    return NULL;
}

const Parameter isa_parameter = {
    .name = "isa",
    .meaning = "the vector instruction set to use; scalar works a point at a time",
    .kind = PARAMETER_CHOICE,
    .choices = (const char *const[]){[ISA_BEST] = "best",
                                     [ISA_AVX512] = "avx512",
                                     [ISA_AVX2] = "avx2",
                                     [ISA_NEON] = "neon",
                                     [ISA_SCALAR] = "scalar",
                                     NULL},
};
