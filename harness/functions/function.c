#include "harness/functions/function.h"
#include "harness/support/suggestion.h"

#include <glib.h>
#include <string.h>
#include <strings.h>

const char *const measure_names[MEASURE_COUNT + 1] = {"re", "im", "modulus", "scaled", NULL};

ParameterList function_parameters(const Function *function) {
    return parameter_list(function->name, function->parameters, FUNCTION_MAX_PARAMETERS);
}

bool function_spec_parse(const char *text, FunctionSpec *spec, Problem *problem) {
    const char *const colon = strchr(text, ':');
    g_autofree char *name = g_strndup(text, strcspn(text, ":"));
    NameList choices = {0};
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        if (strcasecmp(name, (*function)->name) == 0) {
            *spec = default_function;
            spec->function = *function;
            const ParameterList list = function_parameters(*function);
            return parameters_parse(&list, colon == NULL ? NULL : colon + 1, spec->parameters,
                                    problem);
        }
        name_list_add(&choices, (*function)->name);
    }
    return problem_set(problem, "unknown function '%.200s'; %s", name,
                       choices_for(name, &choices).text);
}

bool function_spec_set_precision(FunctionSpec *spec, const Precision *precision, Problem *problem) {
    spec->precision = precision;
    const ParameterList list = function_parameters(spec->function);
    for (size_t i = 0; i < list.count; i++) {
        const double rounded = precision_round(precision, spec->parameters[i]);
        if (rounded < list.members[i]->lowest || rounded > list.members[i]->highest) {
            return problem_set(problem, "%s: %s=%s is out of range in %s precision", list.owner,
                               list.members[i]->name, number_exact(spec->parameters[i]).text,
                               precision->name);
        }
        spec->parameters[i] = rounded;
    }
    return true;
}

ShortText function_spec_name(const FunctionSpec *spec) {
    const ParameterList list = function_parameters(spec->function);
    ShortText name = short_text("%s", spec->function->name);
    for (size_t i = 0; i < list.count; i++) {
        name = short_text("%s%c%s=%s", name.text, i == 0 ? ':' : ',', list.members[i]->name,
                          parameter_text(list.members[i], spec->parameters[i]).text);
    }
    return name;
}

/* None of these values holds a character that a shell treats specially. */
ShortText function_spec_options(const FunctionSpec *spec, bool with_promise) {
    ShortText options = {""};
    if (spec->function != default_function.function) {
        options = short_text(" --function %s", function_spec_name(spec).text);
    }
    if (spec->precision != default_function.precision) {
        options = short_text("%s --precision %s", options.text, spec->precision->name);
    }
    if (with_promise && domain_is_given(&spec->domain)) {
        options = short_text("%s --domain %s", options.text, domain_text(&spec->domain).text);
    }
    for (Measure m = 0; with_promise && m < MEASURE_COUNT; m++) {
        if (measures_have(spec->part, m)) {
            options = short_text("%s --part %s", options.text, measure_names[m]);
        }
    }
    return options;
}

const NamedSet *function_set(const Function *function, const char *name) {
    const NamedSet *const *set = function->sets;
    while (*set != NULL && strcasecmp((*set)->name, name) != 0) {
        set++;
    }
    return *set;
}

static ShortText one_or_two(bool has_two, double complex number) {
    return short_text("%s", has_two ? number_point(number).text : number_exact(creal(number)).text);
}

ShortText function_input_text(const Function *function, double complex z) {
    return one_or_two(function->takes_y, z);
}

ShortText function_result_text(const Function *function, double complex result) {
    return one_or_two(function->is_complex, result);
}
