/* Fits a table to the page of LaTeX's article class, by estimating its widths in 8 pt type. */
#ifndef TABLES_LATEX_LAYOUT_H
#define TABLES_LATEX_LAYOUT_H

#include "harness/tables/table.h"

/* In points. A longer word than LATEX_LONGEST_WORD characters may be broken anywhere. */
enum { LATEX_LINE_WIDTH = 345, LATEX_COLUMN_GAP = 6, LATEX_LONGEST_WORD = 30 };

/* The columns of one tabular environment. A table too wide for the page is split into several. Each
 * repeats the leading columns that identify a row, such as the method's name. */
typedef struct {
    size_t count;
    size_t *columns;
    double *widths; /* in points; what is wider wraps */
} LatexTabular;

/* As many columns as fit on a line, from column `first` on. The caller frees the two arrays. */
LatexTabular latex_tabular_from(const Table *table, size_t first);

/* For a page that starts with row `first`, the row that starts the next page. */
size_t latex_page_end(const Table *table, const LatexTabular *tabular, size_t first);

/* The width of the text without wrapping, in points. The estimate errs on the wide side. */
double latex_width(TableCellKind kind, const char *text);

#endif
