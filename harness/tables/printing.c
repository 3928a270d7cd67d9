#include "harness/tables/printing.h"

#include "harness/implementations/label_markup.h"

#include <stdlib.h>

static TableFormat chosen = TABLE_AS_TEXT;
static unsigned tables_printed;

void printing_set_format(TableFormat format) {
    chosen = format;
}

TableFormat printing_format(void) {
    return chosen;
}

FILE *printing_remarks(void) {
    return chosen == TABLE_AS_TEXT ? stdout : stderr;
}

void printing_table(FILE *remarks, const Table *table) {
    const bool is_first = tables_printed++ == 0;
    if (chosen == TABLE_AS_TEXT || (chosen == TABLE_AS_CSV && !is_first)) {
        table_write_text(remarks, table);
    } else if (chosen == TABLE_AS_CSV) {
        table_write_csv(stdout, table);
    } else {
        fputs(is_first ? "" : "\n", stdout);
        (chosen == TABLE_AS_LATEX ? table_write_latex : table_write_markdown)(stdout, table);
    }
}

void table_implementation(Table *table, const Implementation *implementation) {
    if (implementation->label != NULL && chosen == TABLE_AS_LATEX) {
        char *const typeset = label_typeset(implementation->label);
        table_text(table, typeset);
        free(typeset);
    } else if (implementation->label != NULL) {
        table_text(table, implementation->label);
    } else {
        table_code(table, implementation->name);
    }
}
