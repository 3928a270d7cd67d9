/* One model for every table. Add the columns, then the cells, row by row. */
#ifndef TABLES_TABLE_H
#define TABLES_TABLE_H

#include "harness/support/problem.h"

#include <stdint.h>
#include <stdio.h>

typedef enum { TABLE_BLANK, TABLE_TEXT, TABLE_CODE, TABLE_NUMBER } TableCellKind;

typedef struct {
    TableCellKind kind;
    char *shown; /* for people */
    char *exact; /* for programs: a number with all its digits and no grouping */
} TableCell;

typedef struct {
    char *key;     /* the name in CSV */
    char *heading; /* the name for people */
} TableColumn;

/* All zero is an empty table. */
typedef struct {
    TableColumn *columns;
    size_t column_count;
    TableCell *cells;
    size_t cell_count;
} Table;

void table_column(Table *table, const char *key, const char *heading);

/* Several at once: a key and a heading for each, and then NULL. */
void table_columns(Table *table, ...) __attribute__((sentinel));

void table_blank(Table *table);
void table_text(Table *table, const char *text);
void table_code(Table *table, const char *text); /* something to be typed, such as a name */
void table_count(Table *table, uint64_t count);
void table_number(Table *table, double value, int digits);
void table_exact(Table *table, double value);

/* A number that is already text and must keep its digits, as one printed in a paper. */
void table_numeral(Table *table, const char *text);

static inline size_t table_rows(const Table *table) {
    return table->cell_count / table->column_count;
}

static inline const TableCell *table_cell(const Table *table, size_t row, size_t column) {
    return &table->cells[row * table->column_count + column];
}

static inline bool table_cell_ends_row(const Table *table, size_t cell) {
    return table->column_count == 0 || (cell + 1) % table->column_count == 0;
}

/* Whether the column holds numbers, and so is set flush right. */
bool table_is_numeric(const Table *table, size_t column);

void table_free(Table *table);

void table_write_text(FILE *out, const Table *table);
void table_write_csv(FILE *out, const Table *table);
void table_write_markdown(FILE *out, const Table *table);
void table_write_latex(FILE *out, const Table *table);

#endif
