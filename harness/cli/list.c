#include "harness/cli/shared_options.h"
#include "harness/implementations/built_in.h"
#include "harness/implementations/method_spec.h"
#include "harness/implementations/reference_method.h"
#include "harness/support/number.h"
#include "harness/tables/results.h"

#include <stdlib.h>

static json_t *json_of_parameters(ParameterList list) {
    json_t *const parameters = json_array();
    for (size_t i = 0; i < list.count; i++) {
        const Parameter *const parameter = list.members[i];
        json_array_append_new(
            parameters, json_pack("{s:s, s:s, s:s}", "name", parameter->name, "default",
                                  parameter_text(parameter, parameter_default(parameter)).text,
                                  "values", parameter_values(parameter).text));
    }
    return parameters;
}

static json_t *json_of_method(const Method *method) {
    return json_pack("{s:s, s:s, s:s, s:s, s:o}", "name", method->name, "title", method->title,
                     "citation", method->citation, "domain", method->domain, "parameters",
                     json_of_parameters(method_parameters(method)));
}

static void print_json(const Function *chosen) {
    json_t *const methods = json_pack("[o]", json_of_method(&reference_method));
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        if (built_in_offers(*method, chosen)) {
            json_array_append_new(methods, json_of_method(*method));
        }
    }
    json_t *const functions = json_array();
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        json_array_append_new(functions,
                              json_pack("{s:s, s:s, s:o}", "name", (*function)->name, "definition",
                                        (*function)->definition, "parameters",
                                        json_of_parameters(function_parameters(*function))));
    }
    json_t *const sets = json_array();
    for (const NamedSet *const *set = chosen->sets; *set != NULL; set++) {
        json_array_append_new(sets, json_pack("{s:s, s:s}", "name", (*set)->name, "description",
                                              (*set)->description));
    }
    if (!chosen->takes_y) {
        json_array_append_new(sets, json_pack("{s:s, s:s}", "name", EVERY_FLOAT, "description",
                                              EVERY_FLOAT_DESCRIPTION));
    }
    json_write(stdout, json_pack("{s:i, s:o, s:o, s:o}", "format", RESULTS_FORMAT, "methods",
                                 methods, "sets", sets, "functions", functions));
}

static void print_parameters(ParameterList list) {
    for (size_t i = 0; i < list.count; i++) {
        const Parameter *const parameter = list.members[i];
        printf("  %-15s  %s=%s (%s)\n", "", parameter->name,
               parameter_text(parameter, parameter_default(parameter)).text,
               parameter_values(parameter).text);
    }
}

static void print_method(const Method *method) {
    printf("  %-15s%s; domain: %s\n", method->name, method->title, method->domain);
    print_parameters(method_parameters(method));
}

static void print_text(const Function *chosen) {
    printf("Implementations of %s, written NAME[:key=value,...], with their defaults:\n",
           chosen->name);
    print_method(&reference_method);
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        if (built_in_offers(*method, chosen)) {
            print_method(*method);
        }
    }
    for (const UserCodeKind *const *kind = user_code_kinds; *kind != NULL; kind++) {
        printf("  %-15s%s\n", (*kind)->form, (*kind)->description);
    }
    puts("\nFunctions, for --function:");
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        printf("  %-15s%s\n", (*function)->name, (*function)->definition);
        print_parameters(function_parameters(*function));
    }
    printf("\nPoint sets of %s, for --set:\n", chosen->name);
    for (const NamedSet *const *set = chosen->sets; *set != NULL; set++) {
        printf("  %-15s%s\n", (*set)->name, (*set)->description);
    }
    if (!chosen->takes_y) {
        printf("  %-15s%s\n", EVERY_FLOAT, EVERY_FLOAT_DESCRIPTION);
    }
}

static int run(const Arguments *arguments) {
    arguments_limit_operands(arguments, 0);
    (argument_given(arguments, "--json") ? print_json : print_text)(arguments->function->function);
    return EXIT_SUCCESS;
}

const Command list_command = {
    .name = "list",
    .summary = "show the implementations, functions and point sets",
    .usage = "[--function NAME] [--precision KIND] [--json]",
    .details = "Shows each built-in method with its parameters and domain, and each named set of\n"
               "points. The JSON has the citations too.\n",
    .example = "fadbench list",
    .options = {function_options, json_options},
    .run = run,
};
