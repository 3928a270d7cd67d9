#include "harness/implementations/method_spec.h"

#include "harness/implementations/reference_method.h"
#include "harness/implementations/user_code.h"
#include "harness/support/suggestion.h"

#include <glib.h>
#include <string.h>
#include <strings.h>

ParameterList method_parameters(const Method *method) {
    ParameterList list = parameter_list(method->name, method->parameters, METHOD_MAX_PARAMETERS);
    if (method != &reference_method) {
        list.members[list.count++] = &isa_parameter;
    }
    return list;
}

const Method *method_spec_form(const MethodSpec *spec, Problem *problem) {
    if (spec->method == &reference_method) {
        return spec->method;
    }
    const Isa isa = (Isa)spec->parameters[method_parameters(spec->method).count - 1];
    if (!isa_can_run(isa)) {
        NameList choices = {0};
        for (Isa other = ISA_BEST; other <= ISA_SCALAR; other++) {
            if (isa_can_run(other)) {
                name_list_add(&choices, isa_parameter.choices[other]);
            }
        }
        problem_set(problem, "%s: this processor cannot run isa=%s; choose from %s",
                    spec->method->name, isa_parameter.choices[isa], choices.text);
    }
    return method_on_isa(spec->method, isa);
}

static const Method *find_method(const char *name, Problem *problem) {
    if (strcasecmp(name, reference_method.name) == 0) {
        return &reference_method;
    }
    NameList choices = {0};
    name_list_add(&choices, reference_method.name);
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        if (strcasecmp(name, (*method)->name) == 0) {
            return *method;
        }
        name_list_add(&choices, (*method)->name);
    }
    name_list_add(&choices, "all, libcerf");
    for (const UserCodeKind *const *kind = user_code_kinds; *kind != NULL; kind++) {
        name_list_add(&choices, (*kind)->form);
    }
    problem_set(problem, "unknown implementation '%.200s'; %s", name,
                choices_for(name, &choices).text);
    return NULL;
}

bool method_spec_parse(const char *text, MethodSpec *spec, Problem *problem) {
    const char *const colon = strchr(text, ':');
    g_autofree char *name = g_strndup(text, strcspn(text, ":"));
    *spec = (MethodSpec){.method = find_method(name, problem)};
    if (spec->method == NULL) {
        return false;
    }
    const ParameterList list = method_parameters(spec->method);
    return parameters_parse(&list, colon == NULL ? NULL : colon + 1, spec->parameters, problem);
}
