#include "harness/tables/table.h"

#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/text.h"

#include <inttypes.h>
#include <stdlib.h>

void table_column(Table *table, const char *key, const char *heading) {
    table->columns = reallocate(table->columns, table->column_count + 1, sizeof(TableColumn));
    table->columns[table->column_count++] = (TableColumn){text_visible(key), text_visible(heading)};
}

void table_columns(Table *table, ...) {
    va_list names;
    va_start(names, table);
    for (const char *key = NULL; (key = va_arg(names, const char *)) != NULL;) {
        table_column(table, key, va_arg(names, const char *));
    }
    va_end(names);
}

/* Every format can then count on one line of valid UTF-8. */
static void add_cell(Table *table, TableCellKind kind, const char *shown, const char *exact) {
    table->cells = reallocate(table->cells, table->cell_count + 1, sizeof(TableCell));
    table->cells[table->cell_count++] = (TableCell){kind, text_visible(shown), text_visible(exact)};
}

void table_blank(Table *table) {
    add_cell(table, TABLE_BLANK, "", "");
}

void table_text(Table *table, const char *text) {
    add_cell(table, TABLE_TEXT, text, text);
}

void table_code(Table *table, const char *text) {
    add_cell(table, TABLE_CODE, text, text);
}

void table_count(Table *table, uint64_t count) {
    NumberText plain;
    snprintf(plain.text, sizeof plain.text, "%" PRIu64, count);
    add_cell(table, TABLE_NUMBER, number_grouped(count).text, plain.text);
}

void table_number(Table *table, double value, int digits) {
    add_cell(table, TABLE_NUMBER, number_rounded(value, digits).text, number_exact(value).text);
}

void table_exact(Table *table, double value) {
    table_numeral(table, number_exact(value).text);
}

void table_numeral(Table *table, const char *text) {
    add_cell(table, TABLE_NUMBER, text, text);
}

bool table_is_numeric(const Table *table, size_t column) {
    for (size_t row = 0; row < table_rows(table); row++) {
        if (table_cell(table, row, column)->kind == TABLE_NUMBER) {
            return true;
        }
    }
    return false;
}

void table_free(Table *table) {
    for (size_t i = 0; i < table->column_count; i++) {
        free(table->columns[i].key);
        free(table->columns[i].heading);
    }
    for (size_t i = 0; i < table->cell_count; i++) {
        free(table->cells[i].shown);
        free(table->cells[i].exact);
    }
    free(table->columns);
    free(table->cells);
    *table = (Table){0};
}
