#include "harness/implementations/library_search.h"

#include "harness/implementations/child.h"
#include "harness/implementations/library_spec.h"
#include "harness/implementations/user_code.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TRIAL_SECONDS = 2, SEARCH_SECONDS = 10 };

typedef struct {
    const char *name;
    const FunctionSpec *given;
    LibrarySpec library;
    LibraryTrial *trial;
    double deadline;
    Probe probe;
    ShortText *hint;
} SignatureSearch;

static bool are_called_alike(const Function *one, const Function *other) {
    return one->is_complex == other->is_complex &&
           signature_inputs_of(one) == signature_inputs_of(other);
}

static bool matches(const SignatureSearch *search, FunctionSpec spec, const Signature *signature) {
    if (!probe_matches_some_setting(&spec, &search->probe)) {
        return false;
    }
    g_autofree char *unquoted =
        g_strdup_printf("%s%s,symbol=%s,abi=%s%s", library_kind.prefix, search->library.path,
                        search->library.symbol, abi_facts[signature->abi].name,
                        signature->is_y_first ? ",order=yx" : "");
    char *const word = text_shell_word(unquoted);
    *search->hint = short_text("it matches at %zu points when graded as %.600s --function %s",
                               search->probe.count, word, function_spec_name(&spec).text);
    if (signature->is_single || spec.precision != search->given->precision) {
        *search->hint = short_text("%s --precision %s", search->hint->text, spec.precision->name);
    }
    free(word);
    return true;
}

/* One call serves for every function that is called as spec's is. */
static bool try_signature(SignatureSearch *search, const FunctionSpec *spec, Abi abi,
                          bool is_y_first) {
    Signature signature;
    Problem unfit;
    Probe *const probe = &search->probe;
    if (clock_seconds() > search->deadline ||
        !signature_for(spec, abi, is_y_first, &signature, &unfit) ||
        !search->trial(search->name, &signature, probe->count, probe->z, probe->got,
                       fmin(TRIAL_SECONDS, child_time_limit()))) {
        return false;
    }
    bool found = matches(search, *spec, &signature);
    for (const Function *const *other = all_functions; !found && *other != NULL; other++) {
        found = *other != spec->function && are_called_alike(*other, spec->function) &&
                matches(search, probe_spec_for(spec, *other), &signature);
    }
    return found;
}

static bool try_function(SignatureSearch *search, const Function *function, const Abi *abis) {
    const Precision *const precisions[] = {&double_precision, &single_precision};
    FunctionSpec spec = probe_spec_for(search->given, function);
    for (size_t p = 0; p < COUNT_OF(precisions); p++) {
        spec.precision = precisions[p];
        for (const Abi *abi = abis; *abi != ABI_COUNT; abi++) {
            if (try_signature(search, &spec, *abi, false) ||
                try_signature(search, &spec, *abi, true)) {
                return true;
            }
        }
    }
    return false;
}

/* The given function, and then the first of each group that is called in another way. */
static bool try_abis(SignatureSearch *search, const Abi *abis) {
    const Function *const given = search->given->function;
    bool found = try_function(search, given, abis);
    for (const Function *const *function = all_functions; !found && *function != NULL; function++) {
        const Function *const *first = all_functions;
        while (first != function && !are_called_alike(*first, *function)) {
            first++;
        }
        found = first == function && !are_called_alike(*function, given) &&
                try_function(search, *function, abis);
    }
    return found;
}

bool library_search(const char *name, const FunctionSpec *spec, const Probe *probe,
                    LibraryTrial *trial, ShortText *hint) {
    SignatureSearch search = {.name = name,
                              .given = spec,
                              .trial = trial,
                              .deadline = clock_seconds() + SEARCH_SECONDS,
                              .probe = *probe,
                              .hint = hint};
    Problem problem;
    /* Under a wrong signature the code reads arbitrary numbers, which no domain could hold. */
    if (domain_is_given(&spec->domain) ||
        !library_spec_parse(name + strlen(library_kind.prefix), spec->function, &search.library,
                            &problem)) {
        return false;
    }
    /* Those that store their results come first: a function that returns nothing may leave the
     * right value in a register, and so seem to return it. */
    static const Abi storing[] = {ABI_BATCH,           ABI_SPLIT,       ABI_FORTRAN,
                                  ABI_FORTRAN_COMPLEX, ABI_FORTRAN_ROW, ABI_COUNT};
    static const Abi returning[] = {ABI_REAL, ABI_C99, ABI_FORTRAN_REAL, ABI_COUNT};
    const bool found = try_abis(&search, storing) || try_abis(&search, returning);
    free(search.library.path);
    return found;
}
