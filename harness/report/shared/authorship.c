#include "harness/report/shared/authorship.h"

#include "harness/tables/markdown.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

bool is_ours(const Implementation *implementation) {
    return implementation_is_ours(implementation);
}

bool is_published(const Implementation *implementation) {
    return implementation_is_published(implementation);
}

const char *authorship_mark(const Implementation *implementation) {
    return is_ours(implementation) ? " (ours)" : "";
}

void write_marked_name(FILE *out, const Implementation *implementation) {
    (implementation->method != NULL ? markdown_write_text : markdown_write_code)(
        out, implementation_display_name(implementation).text);
}

void add_method_name(Table *table, const Implementation *implementation) {
    table_code(table, implementation->name);
    TableCell *const cell = &table->cells[table->cell_count - 1];
    free(cell->shown);
    cell->shown = text_visible(implementation_display_name(implementation).text);
    cell->kind = implementation->method != NULL ? TABLE_TEXT : TABLE_CODE;
}

bool is_main_setting(const Implementation *implementation) {
    const char *const colon = strchr(implementation->typed, ':');
    return colon == NULL || (g_str_has_prefix(colon, ":variant=") && strchr(colon, ',') == NULL);
}

void add_authorship(Table *table, const Implementation *implementation) {
    if (implementation->method == NULL) {
        table_text(table, "not built in");
    } else {
        table_text(table, is_ours(implementation) ? "ours" : "published");
    }
}
