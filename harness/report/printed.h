/* The tables of Zaghloul and Ali's paper, as printed. */
#ifndef REPORT_PRINTED_H
#define REPORT_PRINTED_H

#include "harness/support/number.h"
#include "harness/tables/table.h"

#include <complex.h>

Table printed_table(int number);

/* The entry in the column of that name; "" where the paper has none. */
const char *printed_text(const Table *printed, size_t row, const char *column);
double printed_number(const Table *printed, size_t row, const char *column);

/* From the columns x and y. */
double complex printed_point(const Table *printed, size_t row);

/* Adds a numeral with the digits it has, but without the padding in an exponent such as e-002.
 * "" adds a blank. */
void add_numeral(Table *table, const char *text);

/* Two digits, rounded up, for an error that something is said to be within. */
NumberText numeral_of_bound(double error);

#endif
