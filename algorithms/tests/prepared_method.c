#include "algorithms/tests/prepared_method.h"

#include "algorithms/libfaddeyeva/complex_of.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const Method *method_named(const char *name) {
    const Method *const *method = all_methods;
    while (*method != NULL && strcmp((*method)->name, name) != 0) {
        method++;
    }
    cr_assert_not_null(*method, "no method is named %s", name);
    return *method;
}

static double value_of(const Parameter *parameter, const char *text) {
    if (parameter->kind == PARAMETER_CHOICE) {
        int choice = 0;
        while (parameter->choices[choice] != NULL &&
               strcmp(parameter->choices[choice], text) != 0) {
            choice++;
        }
        cr_assert_not_null(parameter->choices[choice], "%s has no choice %s", parameter->name,
                           text);
        return choice;
    }
    char *end = NULL;
    const double value = strtod(text, &end);
    cr_assert(end != text && *end == '\0' && value >= parameter->lowest &&
                  value <= parameter->highest &&
                  (parameter->kind == PARAMETER_REAL || value == floor(value)),
              "%s cannot be %s", parameter->name, text);
    return value;
}

static void assign(const Method *method, const char *assignment, double *values) {
    const size_t length = strcspn(assignment, "=");
    cr_assert(assignment[length] == '=', "%s has no value", assignment);
    for (int i = 0; i < METHOD_MAX_PARAMETERS; i++) {
        const char *const name = method->parameters[i].name;
        if (name != NULL && strlen(name) == length && strncmp(name, assignment, length) == 0) {
            values[i] = value_of(&method->parameters[i], assignment + length + 1);
            return;
        }
    }
    cr_assert_fail("%s has no parameter for %s", method->name, assignment);
}

PreparedMethod prepared_open(const char *name, const char *parameters) {
    const Method *const method = method_named(name);
    double values[METHOD_MAX_PARAMETERS];
    for (int i = 0; i < METHOD_MAX_PARAMETERS; i++) {
        const Parameter *const parameter = &method->parameters[i];
        values[i] = parameter->kind == PARAMETER_CHOICE ? 0 : parameter->preset;
    }
    char *const list = strdup(parameters);
    char *rest = NULL;
    for (char *item = strtok_r(list, ",", &rest); item != NULL; item = strtok_r(NULL, ",", &rest)) {
        assign(method, item, values);
    }
    free(list);

    PreparedMethod prepared = {.method = method, .state = calloc(1, method->state_size)};
    snprintf(prepared.label, sizeof prepared.label, "%s%s%s", name, *parameters ? ":" : "",
             parameters);
    if (method->prepare != NULL) {
        const char *const warning = method->prepare(prepared.state, values);
        cr_assert_null(warning, "%s: %s", prepared.label, warning);
    }
    return prepared;
}

void prepared_close(PreparedMethod *prepared) {
    free(prepared->state);
}

double complex prepared_at(const PreparedMethod *prepared, double x, double y) {
    const double complex z = complex_of(x, y);
    double complex w = 0;
    prepared->method->evaluate(prepared->state, 1, &z, &w);
    return w;
}

bool prepared_covers(const PreparedMethod *prepared, double x, double y) {
    return prepared->method->covers(prepared->state, x, y);
}

double complex method_value(const char *name, const char *parameters, double x, double y) {
    PreparedMethod prepared = prepared_open(name, parameters);
    const double complex w = prepared_at(&prepared, x, y);
    prepared_close(&prepared);
    return w;
}

void for_each_setting(void (*check)(const PreparedMethod *prepared)) {
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        for (const Setting *setting = (*method)->settings; setting->parameters != NULL; setting++) {
            PreparedMethod prepared = prepared_open((*method)->name, setting->parameters);
            check(&prepared);
            prepared_close(&prepared);
        }
    }
}
