#include "harness/implementations/library_signature.h"

const AbiFacts abi_facts[ABI_COUNT] = {
    [ABI_BATCH] = {"batch", .gives_complex = true, .least_inputs = 1, .most_inputs = 2},
    [ABI_C99] = {"c99", .gives_complex = true, .least_inputs = 2, .most_inputs = 2},
    [ABI_SPLIT] = {"split", .gives_complex = true, .has_order = true, .least_inputs = 2,
                   .most_inputs = 2},
    [ABI_FORTRAN] = {"fortran", .is_fortran = true, .gives_complex = true, .has_order = true,
                     .least_inputs = 2, .most_inputs = 2},
    [ABI_REAL] = {"real", .has_order = true, .least_inputs = 1, .most_inputs = 3},
    [ABI_FORTRAN_REAL] = {"fortran-real", .is_fortran = true, .has_order = true, .least_inputs = 1,
                          .most_inputs = 3},
    [ABI_FORTRAN_COMPLEX] = {"fortran-complex", .is_fortran = true, .gives_complex = true,
                             .least_inputs = 2, .most_inputs = 2},
    [ABI_FORTRAN_ROW] = {"fortran-row", .is_fortran = true, .least_inputs = 2, .most_inputs = 3},
};

size_t signature_inputs_of(const Function *function) {
    if (!function->takes_y) {
        return 1;
    }
    return function->passes_first_parameter ? 3 : 2;
}

/* NULL if it fits. */
static const char *why_unfit(const AbiFacts *abi, const Function *function) {
    const size_t inputs = signature_inputs_of(function);
    if (function->is_complex && !abi->gives_complex) {
        return "whose result is complex";
    }
    if (inputs < abi->least_inputs) {
        return "which is a function of x alone";
    }
    return inputs > abi->most_inputs ? "which takes three real arguments" : NULL;
}

bool signature_for(const FunctionSpec *spec, Abi abi, bool is_y_first, Signature *signature,
                   Problem *problem) {
    const Function *const function = spec->function;
    *signature = (Signature){abi, spec->precision == &single_precision, is_y_first,
                             signature_inputs_of(function), spec->parameters[0]};
    const char *const reason = why_unfit(&abi_facts[abi], function);
    if (reason != NULL) {
        NameList choices = {0};
        for (Abi other = 0; other < ABI_COUNT; other++) {
            if (why_unfit(&abi_facts[other], function) == NULL) {
                name_list_add(&choices, abi_facts[other].name);
            }
        }
        return problem_set(problem,
                           "lib: abi=%s does not fit %s, %s; choose from %s, or another --function",
                           abi_facts[abi].name, function->name, reason, choices.text);
    }
    if (is_y_first && signature->inputs != 2) {
        return problem_set(problem, "lib: order=yx does not fit %s, which takes %s", function->name,
                           signature->inputs == 1 ? "x alone" : "three arguments");
    }
    return !is_y_first || abi_facts[abi].has_order ||
           problem_set(problem,
                       "lib: order=yx does not fit abi=%s, where x and y are not two plain numbers",
                       abi_facts[abi].name);
}
