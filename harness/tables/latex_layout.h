/* Fits a table to the page of LaTeX's article class, by estimating its widths in 8 pt type. */
#ifndef TABLES_LATEX_LAYOUT_H
#define TABLES_LATEX_LAYOUT_H

#include "harness/tables/table.h"

/* In points. A longer word than LATEX_LONGEST_WORD characters may be broken anywhere. */
enum { LATEX_LINE_WIDTH = 345, LATEX_COLUMN_GAP = 6, LATEX_LONGEST_WORD = 30 };

/* The columns of one tabular: the leading ones that name a row, and then a run of the others. */
typedef struct {
    size_t count;
    size_t *columns;
    double *widths; /* in points; what is wider wraps */
} LatexTabular;

/* As many columns as fit, from `first` on. The first part has `first` = 0. */
LatexTabular latex_tabular_from(const Table *table, size_t first);
void latex_tabular_free(LatexTabular *tabular);

/* The row after the last that fits on a page with `first`. */
size_t latex_page_end(const Table *table, const LatexTabular *tabular, size_t first);

/* On one line, in points. It errs on the wide side. */
double latex_width(TableCellKind kind, const char *text);

#endif
