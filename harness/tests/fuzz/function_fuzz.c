/* A --function or --domain that is accepted is written as text that reads back the same, in either
 * --precision. */
#include "harness/functions/function.h"
#include "harness/tests/fuzz/fuzz.h"

static void try_as_function(const char *text, const Precision *precision) {
    Problem problem = {""};
    FunctionSpec spec;
    if (!fuzz_accepted(function_spec_parse(text, &spec, &problem) &&
                           function_spec_set_precision(&spec, precision, &problem),
                       &problem)) {
        return;
    }
    FunctionSpec again;
    HOLDS(function_spec_parse(function_spec_name(&spec).text, &again, &problem));
    HOLDS(again.function == spec.function);
    for (size_t i = 0; i < FUNCTION_MAX_PARAMETERS; i++) {
        HOLDS(again.parameters[i] == precision_round(precision, spec.parameters[i]));
    }
}

static bool is_same(Interval a, Interval b) {
    return a.is_given == b.is_given && a.lo == b.lo && a.hi == b.hi;
}

static void try_as_domain(const char *text) {
    Problem problem = {""};
    Domain domain;
    if (fuzz_accepted(domain_parse(text, &domain, &problem), &problem)) {
        HOLDS(domain.x.lo <= domain.x.hi && domain.y.lo <= domain.y.hi);
        Domain again;
        HOLDS(domain_parse(domain_text(&domain).text, &again, &problem));
        HOLDS(is_same(again.x, domain.x) && is_same(again.y, domain.y));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *const text = fuzz_text(data, size);
    try_as_function(text, &double_precision);
    try_as_function(text, &single_precision);
    try_as_domain(text);
    free(text);
    return 0;
}
