/* A built-in method as an implementation of any function that it offers. It works in double, and
 * its results are rounded to the precision. */
#ifndef IMPLEMENTATIONS_BUILT_IN_H
#define IMPLEMENTATIONS_BUILT_IN_H

#include "harness/implementations/implementation.h"

/* Whether the method can compute the function at all. */
bool built_in_offers(const Method *method, const Function *function);

/* Whether it computes the part that --part names, if any. */
bool built_in_has_part(const Method *method, const FunctionSpec *spec);

/* Sets `method`, `route` and `state` from `name` and `function`. */
bool built_in_open(Implementation *implementation, Problem *problem);

/* `implementation` is an Implementation, as an ArrayFunction takes it. w may be z. */
void built_in_evaluate(const void *implementation, size_t n, const double complex *z,
                       double complex *w);

bool built_in_covers(const Implementation *implementation, double complex z);

/* What built_in_covers accepts, in words; empty if that is every input. */
ShortText built_in_domain_text(const Implementation *implementation);

#endif
