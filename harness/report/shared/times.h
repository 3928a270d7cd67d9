/* The report gives a built-in method two times: on arrays, with the best vector instructions that
 * it can use here, and a point at a time, with isa=scalar. */
#ifndef SHARED_TIMES_H
#define SHARED_TIMES_H

#include "harness/implementations/implementation.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"
#include "harness/timing/timing.h"

bool uses_vectors(const Implementation *implementation);

/* A built-in method's name with isa=scalar, in place of any isa that it has. */
ShortText scalar_form_name(const Implementation *implementation);

/* Adds a cell with implementation_isa, or a blank. */
void add_instructions(Table *table, const Implementation *implementation);

#endif
