#include "harness/report/shared/printed_tables.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/support/asset.h"
#include "harness/support/text.h"

#include <glib.h>
#include <mpfr.h>
#include <stdlib.h>
#include <string.h>

/* These CSV files are part of the project and quote no field, so splitting at commas is enough.
 * The first line that is not a comment names the columns. */
static void add_line(Table *table, const char *line) {
    const bool is_header = table->column_count == 0;
    char **const fields = g_strsplit(line, ",", 0);
    for (char **field = fields; *field != NULL; field++) {
        if (is_header) {
            table_column(table, *field, *field);
        } else {
            table_text(table, *field);
        }
    }
    g_strfreev(fields);
}

Table printed_table(int number) {
    char *const text = text_copy(asset_text(short_text("report/paper/table%d.csv", number).text));
    Table table = {0};
    char *rest = NULL;
    for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        if (line[0] != '#') {
            add_line(&table, line);
        }
    }
    free(text);
    return table;
}

const char *printed_text(const Table *printed, size_t row, const char *column) {
    for (size_t i = 0; i < printed->column_count; i++) {
        if (strcmp(printed->columns[i].key, column) == 0) {
            return table_cell(printed, row, i)->exact;
        }
    }
    fail("internal error: the paper's table has no column %s", column);
}

double printed_number(const Table *printed, size_t row, const char *column) {
    double value = 0;
    if (!number_parse(printed_text(printed, row, column), &value)) {
        fail("internal error: row %zu of the paper's %s is not a number", row + 1, column);
    }
    return value;
}

double complex printed_point(const Table *printed, size_t row) {
    return complex_of(printed_number(printed, row, "x"), printed_number(printed, row, "y"));
}

void add_numeral(Table *table, const char *text) {
    const int length = (int)strcspn(text, "e");
    if (length == 0) {
        table_blank(table);
        return;
    }
    const long exponent = text[length] == 'e' ? strtol(text + length + 1, NULL, 10) : 0;
    const ShortText tidy = exponent == 0 ? short_text("%.*s", length, text)
                                         : short_text("%.*se%ld", length, text, exponent);
    table_numeral(table, tidy.text);
}

NumberText numeral_of_bound(double error) {
    const NumberText nearest = number_rounded(error, 2);
    if (!(strtod(nearest.text, NULL) < error)) {
        return nearest;
    }
    MPFR_DECL_INIT(exact, 64);
    mpfr_set_d(exact, error, MPFR_RNDN);
    NumberText above;
    mpfr_snprintf(above.text, sizeof above.text, "%.1RUe", exact);
    return number_rounded(strtod(above.text, NULL), 2);
}

/* The first row has the smallest tiny, which is the default. The others are powers of ten. */
void include_program_at_each_tiny(ImplementationList *implementations, const Table *table4) {
    implementation_list_include(implementations, PUBLISHED_PROGRAM);
    for (size_t row = 1; row < table_rows(table4); row++) {
        const char *const exponent = strchr(printed_text(table4, row, "tiny"), 'e') + 1;
        const ShortText name =
            short_text(PUBLISHED_PROGRAM ",tiny=1e%ld", strtol(exponent, NULL, 10));
        implementation_list_include(implementations, name.text);
    }
}
