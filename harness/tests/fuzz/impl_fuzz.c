/* An IMPL that is accepted has parameters in range, and the options that were typed. Nothing is
 * opened or run. */
#include "harness/implementations/library_spec.h"
#include "harness/implementations/method_spec.h"
#include "harness/tests/fuzz/fuzz.h"

#include <glib.h>
#include <strings.h>

static void check_parameter(const Parameter *parameter, double value) {
    HOLDS(parameter->kind == PARAMETER_REAL || value == floor(value));
    if (parameter->kind == PARAMETER_CHOICE) {
        HOLDS(value >= 0 && parameter->choices[(size_t)value] != NULL);
    } else {
        HOLDS(value >= parameter->lowest && value <= parameter->highest);
    }
}

static void try_as_method(const char *text) {
    MethodSpec spec;
    Problem problem = {""};
    if (!method_spec_parse(text, &spec, &problem)) {
        HOLDS(problem.text[0] != '\0');
        return;
    }
    HOLDS(strncasecmp(text, spec.method->name, strlen(spec.method->name)) == 0);
    const ParameterList list = method_parameters(spec.method);
    for (size_t i = 0; i < list.count; i++) {
        check_parameter(list.members[i], spec.parameters[i]);
    }
}

static void try_as_library(const char *text, const FunctionSpec *function) {
    LibrarySpec spec;
    Problem problem = {""};
    if (!library_spec_parse(text, function->function, &spec, &problem)) {
        HOLDS(problem.text[0] != '\0');
        return;
    }
    const size_t length = strlen(spec.path);
    HOLDS(length > 0 && strncmp(text, spec.path, length) == 0);
    HOLDS(text[length] == '\0' || text[length] == ',');
    HOLDS(spec.abi < ABI_COUNT && spec.symbol[0] != '\0');
    g_autofree char *options = g_ascii_strdown(text + length, -1);
    HOLDS(spec.is_y_first == (strstr(options, ",order=yx") != NULL));
    const char *abi = strstr(options, ",abi=");
    HOLDS(abi == NULL || (fuzz_skip(&abi, ",abi=") && fuzz_skip(&abi, abi_facts[spec.abi].name) &&
                          (*abi == ',' || *abi == '\0')));
    Signature signature;
    HOLDS(signature_for(function, spec.abi, spec.is_y_first, &signature, &problem) ==
          (problem.text[0] == '\0'));
    free(spec.path);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *const text = fuzz_text(data, size);
    try_as_method(text);
    size_t count = 1;
    while (all_functions[count] != NULL) {
        count++;
    }
    try_as_library(text, &(FunctionSpec){.function = all_functions[fuzz_turn(size, count)],
                                         .precision = &double_precision});
    free(text);
    return 0;
}
