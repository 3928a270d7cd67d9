/* "The published program" is Algorithm 916 as its authors released it, as opposed to this project's
 * revision, alg916. Its parameter `tiny` trades accuracy for time. */
#ifndef SHARED_PUBLISHED_PROGRAM_H
#define SHARED_PUBLISHED_PROGRAM_H

#include "harness/implementations/implementation_list.h"
#include "harness/tables/table.h"

/* Its name at full accuracy, and at the lowest that it offers. */
#define PUBLISHED_PROGRAM "alg916:variant=2011"
#define PUBLISHED_PROGRAM_AT_LOWEST PUBLISHED_PROGRAM ",tiny=1e-4"

/* Adds the program once for each row of the paper's Table 4, with that row's tiny. */
void include_program_at_each_tiny(ImplementationList *implementations, const Table *table4);

#endif
