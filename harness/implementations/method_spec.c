#include "harness/implementations/method_spec.h"

#include "harness/implementations/reference_method.h"
#include "harness/implementations/user_code.h"
#include "harness/support/number.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static size_t own_parameter_count(const Method *method) {
    size_t count = 0;
    while (count < METHOD_MAX_PARAMETERS && method->parameters[count].name != NULL) {
        count++;
    }
    return count;
}

size_t parameter_count(const Method *method) {
    return own_parameter_count(method) + (method == &reference_method ? 0 : 1);
}

const Parameter *parameter_of(const Method *method, size_t i) {
    return i < own_parameter_count(method) ? &method->parameters[i] : &isa_parameter;
}

const Method *method_spec_form(const MethodSpec *spec, Problem *problem) {
    if (spec->method == &reference_method) {
        return spec->method;
    }
    const Isa isa = (Isa)spec->parameters[own_parameter_count(spec->method)];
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

NameList parameter_values(const Parameter *parameter) {
    NameList values = {0};
    const char *const kind = parameter->kind == PARAMETER_INTEGER ? "a whole number" : "a number";
    if (parameter->kind == PARAMETER_CHOICE) {
        for (const char *const *choice = parameter->choices; *choice != NULL; choice++) {
            name_list_add(&values, *choice);
        }
    } else if (parameter->highest == DBL_MAX) {
        snprintf(values.text, sizeof values.text, "%s of at least %s", kind,
                 number_exact(parameter->lowest).text);
    } else {
        snprintf(values.text, sizeof values.text, "%s from %s to %s", kind,
                 number_exact(parameter->lowest).text, number_exact(parameter->highest).text);
    }
    return values;
}

static const Method *find_method(const char *name, Problem *problem) {
    if (strcmp(name, reference_method.name) == 0) {
        return &reference_method;
    }
    NameList choices = {0};
    name_list_add(&choices, reference_method.name);
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        if (strcmp(name, (*method)->name) == 0) {
            return *method;
        }
        name_list_add(&choices, (*method)->name);
    }
    for (const UserCodeKind *const *kind = user_code_kinds; *kind != NULL; kind++) {
        name_list_add(&choices, (*kind)->form);
    }
    problem_set(problem, "unknown implementation '%.200s'; choose from %s", name, choices.text);
    return NULL;
}

static bool parse_value(const Parameter *parameter, const char *text, double *value) {
    if (parameter->kind != PARAMETER_CHOICE) {
        return number_parse(text, value) && *value >= parameter->lowest &&
               *value <= parameter->highest &&
               (parameter->kind == PARAMETER_REAL || *value == floor(*value));
    }
    for (int i = 0; parameter->choices[i] != NULL; i++) {
        if (strcmp(text, parameter->choices[i]) == 0) {
            *value = i;
            return true;
        }
    }
    return false;
}

/* Ends `text` at the first `mark`, and returns what follows it, or NULL if there is none. */
static char *cut_at(char *text, char mark) {
    char *const found = strchr(text, mark);
    if (found == NULL) {
        return NULL;
    }
    *found = '\0';
    return found + 1;
}

static bool assign(MethodSpec *spec, char *key, bool given[METHOD_MAX_PARAMETERS + 1],
                   Problem *problem) {
    const Method *const method = spec->method;
    const char *const value = cut_at(key, '=');
    NameList keys = {0};
    for (size_t i = 0; i < parameter_count(method); i++) {
        const Parameter *const parameter = parameter_of(method, i);
        name_list_add(&keys, parameter->name);
        if (strcmp(key, parameter->name) != 0) {
            continue;
        }
        if (given[i]) {
            return problem_set(problem, "%s: %s is given twice", method->name, key);
        }
        given[i] = true;
        if (value == NULL || !parse_value(parameter, value, &spec->parameters[i])) {
            return problem_set(problem, "%s: %s cannot be '%.200s'; choose %s%s", method->name, key,
                               value == NULL ? "" : value,
                               parameter->kind == PARAMETER_CHOICE ? "from " : "",
                               parameter_values(parameter).text);
        }
        return true;
    }
    return problem_set(problem, "%s has no parameter '%.200s'; %s%s", method->name, key,
                       keys.text[0] == '\0' ? "it takes none" : "choose from ", keys.text);
}

static bool parse_in_place(char *name, MethodSpec *spec, Problem *problem) {
    char *assignment = cut_at(name, ':');
    *spec = (MethodSpec){.method = find_method(name, problem)};
    if (spec->method == NULL) {
        return false;
    }
    for (size_t i = 0; i < parameter_count(spec->method); i++) {
        const Parameter *const parameter = parameter_of(spec->method, i);
        spec->parameters[i] = parameter->kind == PARAMETER_CHOICE ? 0 : parameter->preset;
    }
    bool given[METHOD_MAX_PARAMETERS + 1] = {false};
    while (assignment != NULL) {
        char *const next = cut_at(assignment, ',');
        if (!assign(spec, assignment, given, problem)) {
            return false;
        }
        assignment = next;
    }
    return true;
}

bool method_spec_parse(const char *text, MethodSpec *spec, Problem *problem) {
    char *const copy = text_copy(text);
    const bool parsed = parse_in_place(copy, spec, problem);
    free(copy);
    return parsed;
}
