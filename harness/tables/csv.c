/* A table as RFC 4180 CSV, with every digit of its numbers. */
#include "harness/tables/table.h"

#include <string.h>

static void write_text(FILE *out, const char *text) {
    /* A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
    const char first = text[strspn(text, " ")];
    const bool like_formula = first != '\0' && strchr("=+-@", first) != NULL;
    const bool quoted = strpbrk(text, ",;\"") != NULL;
    fprintf(out, "%s%s", quoted ? "\"" : "", like_formula ? "'" : "");
    for (; *text != '\0'; text++) {
        if (*text == '"') {
            fputc('"', out);
        }
        fputc(*text, out);
    }
    fputs(quoted ? "\"" : "", out);
}

void table_write_csv(FILE *out, const Table *table) {
    for (size_t i = 0; i < table->column_count; i++) {
        write_text(out, table->columns[i].key);
        fputc(i + 1 < table->column_count ? ',' : '\n', out);
    }
    for (size_t i = 0; i < table->cell_count; i++) {
        const TableCell *const cell = &table->cells[i];
        if (cell->kind == TABLE_NUMBER) {
            fputs(cell->exact, out);
        } else {
            write_text(out, cell->exact);
        }
        fputc(table_cell_ends_row(table, i) ? '\n' : ',', out);
    }
}
