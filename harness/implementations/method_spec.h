/* Reads NAME[:key=value,...] for a built-in method. */
#ifndef IMPLEMENTATIONS_METHOD_SPEC_H
#define IMPLEMENTATIONS_METHOD_SPEC_H

#include "harness/functions/parameters.h"

typedef struct {
    const Method *method;
    double parameters[MAX_PARAMETERS]; /* in the order of method_parameters */
} MethodSpec;

bool method_spec_parse(const char *text, MethodSpec *spec, Problem *problem);

/* A method's own parameters, followed by `isa` unless it is the reference. */
ParameterList method_parameters(const Method *method);

/* The method as compiled for the chosen instruction set, or NULL if this processor lacks that. */
const Method *method_spec_form(const MethodSpec *spec, Problem *problem);

#endif
