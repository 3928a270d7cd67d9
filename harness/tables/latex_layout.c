#include "harness/tables/latex_layout.h"

#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Text of up to UNWRAPPED_WIDTH points is never wrapped. */
enum { MOST_IDENTIFYING_COLUMNS = 3, LINES_A_PAGE = 46, UNWRAPPED_WIDTH = 40 };

/* In points, for Computer Modern at 8 pt. */
static const double DIGIT_WIDTH = 4.25;

static double character_width(TableCellKind kind, unsigned code) {
    if (!isascii((int)code)) {
        return 7;
    }
    if (kind == TABLE_CODE && code != '<' && code != '>') {
        return DIGIT_WIDTH;
    }
    if (strchr(" .,:;'()[]fijlt", (int)code) != NULL) {
        return 3.2;
    }
    return (code >= 'A' && code <= 'Z') || strchr("mw=<>+%&#@", (int)code) != NULL ? 7 : 4.4;
}

static double width_in_number(char c) {
    if (c == 'e' || c == '-') {
        return c == 'e' ? 15.5 : 6; /* the e becomes a times sign and a 10 */
    }
    return c == '.' || c == ',' ? 2.4 : DIGIT_WIDTH;
}

/* Of the first `length` bytes. A table holds only valid UTF-8. */
static double width_of(TableCellKind kind, const char *text, size_t length) {
    double width = 0;
    for (size_t i = 0; i < length;) {
        if (kind == TABLE_NUMBER) {
            width += width_in_number(text[i++]);
        } else {
            unsigned code = 0;
            i += text_decode(text + i, &code);
            width += character_width(kind, code);
        }
    }
    return width;
}

double latex_width(TableCellKind kind, const char *text) {
    return width_of(kind, text, strlen(text));
}

static double widest_word(TableCellKind kind, const char *text) {
    double widest = 0;
    while (*text != '\0') {
        const size_t length = strcspn(text, " ");
        widest = fmax(widest, width_of(kind, text,
                                       length < LATEX_LONGEST_WORD ? length : LATEX_LONGEST_WORD));
        text += length + (text[length] == ' ');
    }
    return widest;
}

typedef struct {
    double least, unwrapped;
} ColumnWidths;

static ColumnWidths widths_of(const Table *table, size_t column) {
    const char *const heading = table->columns[column].heading;
    ColumnWidths widths = {widest_word(TABLE_TEXT, heading), latex_width(TABLE_TEXT, heading)};
    for (size_t row = 0; row < table_rows(table); row++) {
        const TableCell *const cell = table_cell(table, row, column);
        const double whole = latex_width(cell->kind, cell->shown);
        widths.least = fmax(
            widths.least, fmax(widest_word(cell->kind, cell->shown), fmin(whole, UNWRAPPED_WIDTH)));
        widths.unwrapped = fmax(widths.unwrapped, whole);
    }
    return (ColumnWidths){ceil(widths.least), ceil(widths.unwrapped)};
}

static bool tell_rows_apart(const Table *table, size_t columns) {
    for (size_t row = 0; row < table_rows(table); row++) {
        for (size_t other = 0; other < row; other++) {
            size_t same = 0;
            while (same < columns && strcmp(table_cell(table, row, same)->shown,
                                            table_cell(table, other, same)->shown) == 0) {
                same++;
            }
            if (same == columns) {
                return false;
            }
        }
    }
    return true;
}

static size_t identifying_columns(const Table *table) {
    size_t count = 1;
    while (count < MOST_IDENTIFYING_COLUMNS && count < table->column_count &&
           !tell_rows_apart(table, count)) {
        count++;
    }
    return count;
}

/* A column such as core_ns must stay in the same tabular as core, which it follows. */
static bool belongs_with_previous(const Table *table, size_t column) {
    const char *const previous = table->columns[column - 1].key;
    const char *const key = table->columns[column].key;
    return strncmp(key, previous, strlen(previous)) == 0 && key[strlen(previous)] == '_';
}

static double width_of_tabular(const LatexTabular *tabular) {
    double width = -LATEX_COLUMN_GAP;
    for (size_t i = 0; i < tabular->count; i++) {
        width += tabular->widths[i] + LATEX_COLUMN_GAP;
    }
    return width;
}

static void add_column(LatexTabular *tabular, const Table *table, size_t column) {
    tabular->columns[tabular->count] = column;
    tabular->widths[tabular->count++] = widths_of(table, column).least;
}

/* Gives the rest of the line, a point at a time, to the narrowest column that still wraps. */
static void widen(LatexTabular *tabular, const Table *table) {
    double *const unwrapped = allocate(tabular->count, sizeof *unwrapped);
    for (size_t i = 0; i < tabular->count; i++) {
        unwrapped[i] = widths_of(table, tabular->columns[i]).unwrapped;
    }
    while (width_of_tabular(tabular) < LATEX_LINE_WIDTH - 1) {
        double *narrowest = NULL;
        for (size_t i = 0; i < tabular->count; i++) {
            if (tabular->widths[i] < unwrapped[i] &&
                (narrowest == NULL || tabular->widths[i] < *narrowest)) {
                narrowest = &tabular->widths[i];
            }
        }
        if (narrowest == NULL) {
            break;
        }
        *narrowest += 1;
    }
    free(unwrapped);
}

LatexTabular latex_tabular_from(const Table *table, size_t first) {
    LatexTabular tabular = {.columns = allocate(table->column_count, sizeof(size_t)),
                            .widths = allocate(table->column_count, sizeof(double))};
    const size_t repeated = identifying_columns(table);
    for (size_t column = 0; column < repeated; column++) {
        add_column(&tabular, table, column);
    }
    for (size_t column = first > repeated ? first : repeated; column < table->column_count;
         column++) {
        add_column(&tabular, table, column);
        if (tabular.count > repeated + 1 && width_of_tabular(&tabular) > LATEX_LINE_WIDTH) {
            tabular.count -=
                tabular.count > repeated + 2 && belongs_with_previous(table, column) ? 2 : 1;
            break;
        }
    }
    widen(&tabular, table);
    return tabular;
}

static double lines_of_row(const Table *table, const LatexTabular *tabular, size_t row) {
    double lines = 1;
    for (size_t i = 0; i < tabular->count; i++) {
        const TableCell *const cell = table_cell(table, row, tabular->columns[i]);
        const double filled = latex_width(cell->kind, cell->shown) / tabular->widths[i];
        lines = fmax(lines, filled > 1 ? ceil(1.15 * filled) : 1); /* ragged lines are not full */
    }
    return lines;
}

size_t latex_page_end(const Table *table, const LatexTabular *tabular, size_t first) {
    double lines = 0;
    for (size_t row = first; row < table_rows(table); row++) {
        lines += lines_of_row(table, tabular, row);
        if (lines > LINES_A_PAGE && row > first) {
            return row;
        }
    }
    return table_rows(table);
}
