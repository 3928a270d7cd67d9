/* Reads NAME[:key=value,...] for a built-in method. */
#ifndef IMPLEMENTATIONS_METHOD_SPEC_H
#define IMPLEMENTATIONS_METHOD_SPEC_H

#include "algorithms/methods/method.h"
#include "harness/support/problem.h"
#include "harness/support/text.h"

typedef struct {
    const Method *method;
    double parameters[METHOD_MAX_PARAMETERS + 1]; /* in the order of parameter_of */
} MethodSpec;

bool method_spec_parse(const char *text, MethodSpec *spec, Problem *problem);

/* The values that a parameter may take, in words. */
NameList parameter_values(const Parameter *parameter);

/* A method's own parameters, followed by `isa` unless it is the reference. */
size_t parameter_count(const Method *method);
const Parameter *parameter_of(const Method *method, size_t i);

/* The method as compiled for the chosen instruction set, or NULL if this processor lacks that. */
const Method *method_spec_form(const MethodSpec *spec, Problem *problem);

#endif
