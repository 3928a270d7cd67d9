#include "harness/tables/markdown.h"

#include "harness/support/text.h"
#include "harness/tables/table.h"

#include <stdlib.h>
#include <string.h>

void markdown_write_text(FILE *out, const char *text) {
    char *const visible = text_visible(text);
    for (const char *next = visible; *next != '\0'; next++) {
        if (strchr("\\`*_[]<>|&~$#!", *next) != NULL) {
            fputc('\\', out);
        }
        fputc(*next, out);
    }
    free(visible);
}

void markdown_write_code(FILE *out, const char *text) {
    char *const visible = text_visible(text);
    /* Backticks cannot hold these alike in every renderer, but escaped text in a tag can. */
    if (visible[0] == '\0' || strpbrk(visible, "`|\\") != NULL) {
        fputs("<code>", out);
        markdown_write_text(out, visible);
        fputs("</code>", out);
    } else {
        fprintf(out, "`%s`", visible);
    }
    free(visible);
}

void table_write_markdown(FILE *out, const Table *table) {
    for (size_t column = 0; column < table->column_count; column++) {
        fputs("| ", out);
        markdown_write_text(out, table->columns[column].heading);
        fputc(' ', out);
    }
    fputs("|\n", out);
    for (size_t column = 0; column < table->column_count; column++) {
        fputs(table_is_numeric(table, column) ? "|--:" : "|---", out);
    }
    fputs("|\n", out);
    for (size_t i = 0; i < table->cell_count; i++) {
        const TableCell *const cell = &table->cells[i];
        fputs("| ", out);
        (cell->kind == TABLE_CODE ? markdown_write_code : markdown_write_text)(out, cell->shown);
        fputs(table_cell_ends_row(table, i) ? " |\n" : " ", out);
    }
}
