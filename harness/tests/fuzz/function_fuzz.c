/* A --function or --domain that is accepted is written as text that reads back the same. */
#include "harness/functions/function.h"
#include "harness/tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *const text = fuzz_text(data, size);
    Problem problem = {""};
    FunctionSpec spec;
    FunctionSpec again;
    if (function_spec_parse(text, &spec, &problem)) {
        HOLDS(function_spec_parse(function_spec_name(&spec).text, &again, &problem));
        HOLDS(again.function == spec.function && again.parameters[0] == spec.parameters[0] &&
              again.parameters[1] == spec.parameters[1]);
    }
    if (domain_parse(text, &spec.domain, &problem)) {
        HOLDS(domain_parse(domain_text(&spec.domain).text, &again.domain, &problem));
        HOLDS(again.domain.x.lo == spec.domain.x.lo && again.domain.y.hi == spec.domain.y.hi);
    }
    HOLDS(problem.text[0] != '\0'); /* no text is both */
    free(text);
    return 0;
}
