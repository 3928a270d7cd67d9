/* What a command prints, in the format that --format chose. In any format but text, standard output
 * holds tables alone, so that it can go straight into a file, and the remarks around them go to
 * standard error. A CSV file holds one table, so there any later one counts as a remark. */
#ifndef TABLES_PRINTING_H
#define TABLES_PRINTING_H

#include "harness/implementations/implementation.h"
#include "harness/tables/table.h"

typedef enum { TABLE_AS_TEXT, TABLE_AS_CSV, TABLE_AS_MARKDOWN, TABLE_AS_LATEX } TableFormat;

void printing_set_format(TableFormat format);
TableFormat printing_format(void);

/* The stream for all that is not a table. */
FILE *printing_remarks(void);

/* As text it goes to `remarks`, among the remarks. */
void printing_table(FILE *remarks, const Table *table);

/* Adds a cell with its --label, or else its name. */
void table_implementation(Table *table, const Implementation *implementation);

#endif
