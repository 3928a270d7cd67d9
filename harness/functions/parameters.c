#include "harness/functions/parameters.h"
#include "harness/support/suggestion.h"

#include <float.h>
#include <glib.h>
#include <math.h>
#include <string.h>
#include <strings.h>

ParameterList parameter_list(const char *owner, const Parameter *declared, size_t most) {
    ParameterList list = {.owner = owner};
    for (; list.count < most && declared[list.count].name != NULL; list.count++) {
        list.members[list.count] = &declared[list.count];
    }
    return list;
}

NumberText parameter_text(const Parameter *parameter, double value) {
    NumberText text = number_exact(value);
    if (parameter->kind == PARAMETER_CHOICE) {
        snprintf(text.text, sizeof text.text, "%s", parameter->choices[(size_t)value]);
    }
    return text;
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

static bool parse_value(const Parameter *parameter, const char *text, double *value) {
    if (parameter->kind != PARAMETER_CHOICE) {
        return number_parse(text, value) && *value >= parameter->lowest &&
               *value <= parameter->highest &&
               (parameter->kind == PARAMETER_REAL || *value == floor(*value));
    }
    for (int i = 0; parameter->choices[i] != NULL; i++) {
        if (strcasecmp(text, parameter->choices[i]) == 0) {
            *value = i;
            return true;
        }
    }
    return false;
}

static bool assign(const ParameterList *list, const char *assignment, bool *given, double *values,
                   Problem *problem) {
    g_autofree char *key = g_strndup(assignment, strcspn(assignment, "="));
    const char *const value = strchr(assignment, '=') == NULL ? "" : strchr(assignment, '=') + 1;
    NameList keys = {0};
    for (size_t i = 0; i < list->count; i++) {
        const Parameter *const parameter = list->members[i];
        name_list_add(&keys, parameter->name);
        if (strcasecmp(key, parameter->name) != 0) {
            continue;
        }
        if (given[i]) {
            return problem_set(problem, "%s: %s is given twice", list->owner, key);
        }
        given[i] = true;
        const NameList allowed = parameter_values(parameter);
        return parse_value(parameter, value, &values[i]) ||
               problem_set(problem, "%s: %s cannot be '%.200s'; %s", list->owner, key, value,
                           (parameter->kind == PARAMETER_CHOICE
                                ? choices_for(value, &allowed)
                                : short_text("choose %s", allowed.text))
                               .text);
    }
    return problem_set(problem, "%s has no parameter '%.200s'; %s", list->owner, key,
                       keys.text[0] == '\0' ? "it takes none" : choices_for(key, &keys).text);
}

bool parameters_parse(const ParameterList *list, const char *text, double *values,
                      Problem *problem) {
    for (size_t i = 0; i < list->count; i++) {
        values[i] = parameter_default(list->members[i]);
    }
    bool given[MAX_PARAMETERS] = {false};
    while (text != NULL) {
        const char *const comma = strchr(text, ',');
        g_autofree char *assignment = g_strndup(text, strcspn(text, ","));
        if (!assign(list, assignment, given, values, problem)) {
            return false;
        }
        text = comma == NULL ? NULL : comma + 1;
    }
    return true;
}
