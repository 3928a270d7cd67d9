/* A table as LaTeX that needs only booktabs, in any engine and font encoding. One that is wider or
 * taller than a page becomes several tabulars, each with its headings. */
#include "harness/implementations/label_markup.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tables/latex_layout.h"

#include <stdlib.h>
#include <string.h>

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
                                           {"′", "$'$"},
                                           {"“", "``"},
                                           {"”", "''"},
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
    unsigned code = 0;
    const size_t length = text_decode(text, &code);
    const char *const symbol = label_symbol_name(text);
    if (symbol == NULL) {
        fprintf(out, length == 1 ? "%c" : "{[}U+%04X]", code);
    } else { /* TeX writes omicron as an o */
        fprintf(out, strcmp(symbol, "omicron") == 0 ? "$%.1s$" : "$\\%s$", symbol);
    }
    return length;
}

/* The same, lowering or raising the character if a mark follows it. */
static size_t write_marked_character(FILE *out, const char *text) {
    unsigned code = 0;
    const char *const next = text + text_decode(text, &code);
    const size_t mark = strlen(SUBSCRIPT_MARK);
    const bool is_lowered = strncmp(next, SUBSCRIPT_MARK, mark) == 0;
    if (!is_lowered && strncmp(next, SUPERSCRIPT_MARK, mark) != 0) {
        return write_character(out, text);
    }
    fputs(is_lowered ? "\\textsubscript{" : "\\textsuperscript{", out);
    const size_t length = write_character(out, text);
    fputc('}', out);
    return length + mark;
}

static void write_text(FILE *out, const char *text) {
    for (size_t in_word = 0; *text != '\0'; text += write_marked_character(out, text)) {
        in_word = *text == ' ' ? 0 : in_word + 1;
        if (in_word > LATEX_LONGEST_WORD) {
            fputs("\\allowbreak{}", out);
            in_word = LATEX_LONGEST_WORD;
        }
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
        fprintf(out, "{\\times}10^{%ld}", strtol(text + 1, NULL, 10));
    }
    fputc('$', out);
}

static void write_cell(FILE *out, const TableCell *cell, double width, bool flush_right,
                       bool is_heading) {
    const bool wraps = latex_width(cell->kind, cell->shown) > width;
    if (wraps) {
        fprintf(out, "\\parbox[%c]{%.0fpt}{\\ragged%s\\strut ", is_heading ? 'b' : 't', width,
                flush_right ? "left" : "right");
    }
    fputs(cell->kind == TABLE_CODE ? "\\texttt{" : "", out);
    (cell->kind == TABLE_NUMBER ? write_number : write_text)(out, cell->shown);
    fputs(cell->kind == TABLE_CODE ? "}" : "", out);
    fputs(wraps ? "\\strut}" : "", out);
}

static void write_tabular(FILE *out, const Table *table, const LatexTabular *tabular,
                          size_t first_row, size_t end_row) {
    fputs("\\noindent\\begin{tabular}{@{}", out);
    for (size_t i = 0; i < tabular->count; i++) {
        fputc(table_is_numeric(table, tabular->columns[i]) ? 'r' : 'l', out);
    }
    fputs("@{}}\n\\toprule\n", out);
    for (size_t i = 0; i < tabular->count; i++) {
        const size_t column = tabular->columns[i];
        const TableCell heading = {.kind = TABLE_TEXT, .shown = table->columns[column].heading};
        write_cell(out, &heading, tabular->widths[i], table_is_numeric(table, column), true);
        fputs(i + 1 < tabular->count ? " & " : " \\\\\n\\midrule\n", out);
    }
    for (size_t row = first_row; row < end_row; row++) {
        for (size_t i = 0; i < tabular->count; i++) {
            write_cell(out, table_cell(table, row, tabular->columns[i]), tabular->widths[i], false,
                       false);
            fputs(i + 1 < tabular->count ? " & " : " \\\\\n", out);
        }
    }
    fputs("\\bottomrule\n\\end{tabular}\\par\\medskip\n", out);
}

void table_write_latex(FILE *out, const Table *table) {
    fprintf(out,
            "%% Needs \\usepackage{booktabs}.\n"
            "\\par\\begingroup\\fontsize{8}{10}\\selectfont\\setlength{\\tabcolsep}{%dpt}\n",
            LATEX_COLUMN_GAP / 2);
    for (size_t column = 0; column < table->column_count;) {
        LatexTabular tabular = latex_tabular_from(table, column);
        size_t row = 0;
        do {
            const size_t end = latex_page_end(table, &tabular, row);
            write_tabular(out, table, &tabular, row, end);
            row = end;
        } while (row < table_rows(table));
        column = tabular.columns[tabular.count - 1] + 1;
        free(tabular.columns);
        free(tabular.widths);
    }
    fputs("\\endgroup\n", out);
}
