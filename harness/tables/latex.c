/* A table as a LaTeX tabular that needs only booktabs, in any engine and font encoding. */
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"

#include <stdlib.h>
#include <string.h>

/* A column with a longer entry wraps. */
enum { LONGEST_UNWRAPPED = 36 };

/* Braces keep [ and * from being read as part of \\, and - and ` from forming ligatures. */
static const char *const spellings[][2] = {{"\\", "$\\backslash$"},
                                           {"{", "$\\{$"},
                                           {"}", "$\\}$"},
                                           {"$", "\\$"},
                                           {"&", "\\&"},
                                           {"#", "\\#"},
                                           {"%", "\\%"},
                                           {"_", "\\_"},
                                           {"^", "\\^{}"},
                                           {"~", "\\~{}"},
                                           {"<", "$<$"},
                                           {">", "$>$"},
                                           {"|", "$|$"},
                                           {"[", "{[}"},
                                           {"*", "{*}"},
                                           {"`", "{}\\`{}"},
                                           {"--", "-{}-{}"},
                                           {"\"", "\\texttt{\"}"},
                                           {"δ", "$\\delta$"},
                                           {"π", "$\\pi$"},
                                           {"ε", "$\\epsilon$"},
                                           {"µ", "$\\mu$"},
                                           {"∞", "$\\infty$"},
                                           {"∂", "$\\partial$"},
                                           {"−", "$-$"},
                                           {"×", "$\\times$"},
                                           {"±", "$\\pm$"},
                                           {"≤", "$\\le$"},
                                           {"≥", "$\\ge$"},
                                           {"≈", "$\\approx$"},
                                           {"≠", "$\\ne$"},
                                           {"→", "$\\to$"},
                                           {"√", "$\\surd$"},
                                           {"²", "$^2$"},
                                           {"–", "--"},
                                           {"…", "\\dots{}"},
                                           {"§", "\\S{}"},
                                           {"í", "\\'{\\i}"},
                                           {"č", "\\v{c}"},
                                           {"é", "\\'e"},
                                           {"è", "\\`e"},
                                           {"ä", "\\\"a"},
                                           {"ö", "\\\"o"},
                                           {"ü", "\\\"u"},
                                           {"ß", "\\ss{}"}};

/* Writes the first character of valid UTF-8, and returns the bytes used. */
static size_t write_character(FILE *out, const char *text) {
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (strncmp(text, spellings[i][0], strlen(spellings[i][0])) == 0) {
            fputs(spellings[i][1], out);
            return strlen(spellings[i][0]);
        }
    }
    const unsigned char *const bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80) {
        fputc(bytes[0], out);
        return 1;
    }
    unsigned code = 0;
    const size_t length = text_decode(text, &code);
    fprintf(out, "{[}U+%04X]", code);
    return length;
}

static void write_text(FILE *out, const char *text) {
    while (*text != '\0') {
        text += write_character(out, text);
    }
}

static void write_number(FILE *out, const char *text) {
    if (text[strspn(text, "0123456789+-.,e")] != '\0') {
        write_text(out, text);
        return;
    }
    fputc('$', out);
    for (; *text != '\0' && *text != 'e'; text++) {
        fprintf(out, *text == ',' ? "{%c}" : "%c", *text);
    }
    if (*text == 'e') {
        fprintf(out, "\\times10^{%ld}", strtol(text + 1, NULL, 10));
    }
    fputc('$', out);
}

static void write_cell(FILE *out, const TableCell *cell) {
    fputs(cell->kind == TABLE_CODE ? "\\texttt{" : "", out);
    (cell->kind == TABLE_NUMBER ? write_number : write_text)(out, cell->shown);
    fputs(cell->kind == TABLE_CODE ? "}" : "", out);
}

static const char *column_type(const Table *table, size_t column) {
    for (size_t row = 0; row < table_rows(table); row++) {
        const TableCell *const cell = table_cell(table, row, column);
        if (cell->kind == TABLE_TEXT && text_width(cell->shown) > LONGEST_UNWRAPPED) {
            return "p{14em}";
        }
    }
    return table_is_numeric(table, column) ? "r" : "l";
}

void table_write_latex(FILE *out, const Table *table) {
    fputs("% Needs \\usepackage{booktabs}.\n\\begin{tabular}{", out);
    for (size_t column = 0; column < table->column_count; column++) {
        fputs(column_type(table, column), out);
    }
    fputs("}\n\\toprule\n", out);
    for (size_t column = 0; column < table->column_count; column++) {
        write_text(out, table->columns[column].heading);
        fputs(column + 1 < table->column_count ? " & " : " \\\\\n\\midrule\n", out);
    }
    for (size_t i = 0; i < table->cell_count; i++) {
        write_cell(out, &table->cells[i]);
        fputs((i + 1) % table->column_count != 0 ? " & " : " \\\\\n", out);
    }
    fputs("\\bottomrule\n\\end{tabular}\n", out);
}
