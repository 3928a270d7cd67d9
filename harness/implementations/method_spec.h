/* Reads NAME[:key=value,...] for a built-in method. */
#ifndef IMPLEMENTATIONS_METHOD_SPEC_H
#define IMPLEMENTATIONS_METHOD_SPEC_H

#include "algorithms/methods/method.h"
#include "harness/support/problem.h"
#include "harness/support/text.h"

typedef struct {
    const Method *method;
    double parameters[METHOD_MAX_PARAMETERS];
} MethodSpec;

bool method_spec_parse(const char *text, MethodSpec *spec, Problem *problem);

/* The values that a parameter may take, in words. */
NameList parameter_values(const Parameter *parameter);

/* How many of the method's parameters are in use. */
size_t parameter_count(const Method *method);

#endif
