/* A table for the terminal. */
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"

#include <stdlib.h>

enum { COLUMN_GAP = 2 };

/* Line 0 is the headings. */
static const char *entry(const Table *table, size_t line, size_t column) {
    return line == 0 ? table->columns[column].heading : table_cell(table, line - 1, column)->shown;
}

static void write_line(FILE *out, const Table *table, size_t line, const size_t *widths) {
    size_t pending_spaces = 0; /* written only before text, so no line ends with spaces */
    for (size_t column = 0; column < table->column_count; column++) {
        const char *const text = entry(table, line, column);
        const size_t padding = widths[column] - text_width(text);
        const size_t before = table_is_numeric(table, column) ? padding : 0;
        pending_spaces += before;
        if (text[0] != '\0') {
            fprintf(out, "%*s%s", (int)pending_spaces, "", text);
            pending_spaces = 0;
        }
        pending_spaces += padding - before + COLUMN_GAP;
    }
    fputc('\n', out);
}

void table_write_text(FILE *out, const Table *table) {
    size_t *const widths = allocate(table->column_count, sizeof *widths);
    for (size_t line = 0; line <= table_rows(table); line++) {
        for (size_t column = 0; column < table->column_count; column++) {
            const size_t width = text_width(entry(table, line, column));
            widths[column] = width > widths[column] ? width : widths[column];
        }
    }
    for (size_t line = 0; line <= table_rows(table); line++) {
        write_line(out, table, line, widths);
    }
    free(widths);
}
