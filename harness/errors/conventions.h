/* Guesses at what user code computes, tested on results that it has already given. Each returns
 * whether one fits, and then sets the hint. */
#ifndef ERRORS_CONVENTIONS_H
#define ERRORS_CONVENTIONS_H

#include "harness/implementations/probe.h"

/* The right function, graded in double, but with results that are floats. */
bool conventions_find_single_precision(const FunctionSpec *spec, const Probe *probe,
                                       ShortText *hint);

/* The right function, with other choices of its parameters, conjugated, or its parts exchanged. */
bool conventions_find_variant(const FunctionSpec *spec, const Probe *probe, ShortText *hint);

/* Another function, other arguments, or a constant factor. */
bool conventions_find_other(const FunctionSpec *spec, const Probe *probe, ShortText *hint);

#endif
