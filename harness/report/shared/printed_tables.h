/* The tables of Zaghloul and Ali's paper, as printed, and the program that they describe. */
#ifndef SHARED_PRINTED_TABLES_H
#define SHARED_PRINTED_TABLES_H

#include "harness/implementations/implementation_list.h"
#include "harness/support/number.h"
#include "harness/tables/table.h"

#include <complex.h>

/* "The published program" is Algorithm 916 as its authors released it, as opposed to this project's
 * revision, alg916. Its parameter `tiny` trades accuracy for time. These are its names at full
 * accuracy, and at the lowest that it offers. */
#define PUBLISHED_PROGRAM "alg916:variant=2011"
#define PUBLISHED_PROGRAM_AT_LOWEST PUBLISHED_PROGRAM ",tiny=1e-4"

/* Adds the program once for each row of the paper's Table 4, with that row's tiny. */
void include_program_at_each_tiny(ImplementationList *implementations, const Table *table4);

/* Table 1 to 5, with every cell as text. The caller frees it. */
Table printed_table(int number);

/* The entry in the column of that name; "" where the paper has none. */
const char *printed_text(const Table *printed, size_t row, const char *column);
double printed_number(const Table *printed, size_t row, const char *column);

/* x + iy, from the columns x and y. */
double complex printed_point(const Table *printed, size_t row);

/* Adds a cell for a number given as text, keeping its digits but shortening an exponent such as
 * e-002 to e-2. "" adds a blank cell. */
void add_numeral(Table *table, const char *text);

/* The error to two digits, rounded up so that "within 1.1e-15" is true of 1.03e-15. */
NumberText numeral_of_bound(double error);

#endif
