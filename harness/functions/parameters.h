/* Reads the key=value,... that follows the name of a method or a function. */
#ifndef FUNCTIONS_PARAMETERS_H
#define FUNCTIONS_PARAMETERS_H

#include "algorithms/methods/method.h"
#include "harness/support/number.h"
#include "harness/support/text.h"

enum { MAX_PARAMETERS = METHOD_MAX_PARAMETERS + 1 };

typedef struct {
    const char *owner; /* its name, for messages */
    size_t count;
    const Parameter *members[MAX_PARAMETERS];
} ParameterList;

/* The entries of `declared` that have a name. */
ParameterList parameter_list(const char *owner, const Parameter *declared, size_t most);

/* `text` may be NULL. A parameter that it does not set gets its default. */
bool parameters_parse(const ParameterList *list, const char *text, double *values,
                      Problem *problem);

static inline double parameter_default(const Parameter *parameter) {
    return parameter->kind == PARAMETER_CHOICE ? 0 : parameter->preset;
}

/* A value as it is typed. */
NumberText parameter_text(const Parameter *parameter, double value);

/* The values that a parameter may take, in words. */
NameList parameter_values(const Parameter *parameter);

#endif
