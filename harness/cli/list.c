#include "harness/cli/shared_options.h"
#include "harness/implementations/method_spec.h"
#include "harness/implementations/reference_method.h"
#include "harness/support/number.h"
#include "harness/tables/results.h"

#include <stdlib.h>

static NumberText default_of(const Parameter *parameter) {
    NumberText value = number_exact(parameter->preset);
    if (parameter->kind == PARAMETER_CHOICE) {
        snprintf(value.text, sizeof value.text, "%s", parameter->choices[0]);
    }
    return value;
}

static json_t *json_of_method(const Method *method) {
    json_t *const parameters = json_array();
    for (size_t i = 0; i < parameter_count(method); i++) {
        const Parameter *const parameter = parameter_of(method, i);
        json_array_append_new(parameters, json_pack("{s:s, s:s, s:s}", "name", parameter->name,
                                                    "default", default_of(parameter).text, "values",
                                                    parameter_values(parameter).text));
    }
    return json_pack("{s:s, s:s, s:s, s:s, s:o}", "name", method->name, "title", method->title,
                     "citation", method->citation, "domain", method->domain, "parameters",
                     parameters);
}

static void print_json(void) {
    json_t *const methods = json_pack("[o]", json_of_method(&reference_method));
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        json_array_append_new(methods, json_of_method(*method));
    }
    json_t *const sets = json_array();
    for (const NamedSet *set = named_sets; set->name != NULL; set++) {
        json_array_append_new(
            sets, json_pack("{s:s, s:s}", "name", set->name, "description", set->description));
    }
    json_write(stdout, json_pack("{s:i, s:o, s:o}", "format", RESULTS_FORMAT, "methods", methods,
                                 "sets", sets));
}

static void print_method(const Method *method) {
    printf("  %-15s%s; domain: %s\n", method->name, method->title, method->domain);
    for (size_t i = 0; i < parameter_count(method); i++) {
        const Parameter *const parameter = parameter_of(method, i);
        printf("  %-15s  %s=%s (%s)\n", "", parameter->name, default_of(parameter).text,
               parameter_values(parameter).text);
    }
}

static void print_text(void) {
    puts("Implementations, written NAME[:key=value,...], with their defaults:");
    print_method(&reference_method);
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        print_method(*method);
    }
    for (const UserCodeKind *const *kind = user_code_kinds; *kind != NULL; kind++) {
        printf("  %-15s%s\n", (*kind)->form, (*kind)->description);
    }
    puts("\nPoint sets, for --set:");
    for (const NamedSet *set = named_sets; set->name != NULL; set++) {
        printf("  %-15s%s\n", set->name, set->description);
    }
}

static int run(const Arguments *arguments) {
    arguments_limit_operands(arguments, 0);
    (argument_given(arguments, "--json") ? print_json : print_text)();
    return EXIT_SUCCESS;
}

const Command list_command = {
    .name = "list",
    .summary = "show the implementations and the point sets",
    .usage = "[--json]",
    .details = "Shows each built-in method with its parameters and domain, and each named set of\n"
               "points. The JSON has the citations too.\n",
    .example = "fadbench list",
    .options = {json_options},
    .run = run,
};
