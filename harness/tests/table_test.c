#include "harness/support/number.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

static void expect_rendering(void (*write)(FILE *out, const Table *table), const char *expected) {
    Table table = {0};
    table_column(&table, "name", "name");
    table_column(&table, "dV", "δV");
    table_code(&table, "a|b");
    table_number(&table, -1.23456e-7, 2);
    table_text(&table, "=1,\"<b>\"\n");
    table_count(&table, 1234);
    TextBuffer buffer;
    write(text_open(&buffer), &table);
    char *const text = text_close(&buffer);
    cr_expect_str_eq(text, expected, "%s", text);
    free(text);
    table_free(&table);
}

Test(table, text_is_aligned) {
    expect_rendering(table_write_text, "name               δV\n"
                                       "a|b           -1.2e-7\n"
                                       "=1,\"<b>\"\\x0a    1,234\n");
}

Test(table, csv_keeps_every_digit_and_starts_no_formula) {
    expect_rendering(table_write_csv, "name,dV\n"
                                      "a|b,-1.23456e-07\n"
                                      "\"'=1,\"\"<b>\"\"\\x0a\",1234\n");
}

Test(table, markdown_keeps_text_as_text) {
    expect_rendering(table_write_markdown, "| name | δV |\n"
                                           "|---|--:|\n"
                                           "| <code>a\\|b</code> | -1.2e-7 |\n"
                                           "| =1,\"\\<b\\>\"\\\\x0a | 1,234 |\n");
}

Test(table, rounding_carries_into_the_exponent) {
    cr_expect_str_eq(number_rounded(9.996e-15, 3).text, "1.00e-14");
    cr_expect_str_eq(number_rounded(0.99997, 3).text, "1.00");
    cr_expect_str_eq(number_rounded(9999, 2).text, "1.0e4");
}

Test(table, latex_keeps_text_as_text) {
    expect_rendering(table_write_latex,
                     "% Needs \\usepackage{booktabs}.\n"
                     "\\par\\begingroup\\fontsize{8}{10}\\selectfont\\setlength{\\tabcolsep}{3pt}\n"
                     "\\noindent\\begin{tabular}{@{}lr@{}}\n\\toprule\n"
                     "name & $\\delta$V \\\\\n\\midrule\n"
                     "\\texttt{a$|$b} & $-1.2{\\times}10^{-7}$ \\\\\n"
                     "=1,\\texttt{\"}$<$b$>$\\texttt{\"}$\\backslash$x0a & $1{,}234$ \\\\\n"
                     "\\bottomrule\n\\end{tabular}\\par\\medskip\n\\endgroup\n");
}

static size_t count_of(const char *text, const char *word) {
    size_t count = 0;
    for (text = strstr(text, word); text != NULL; text = strstr(text + 1, word)) {
        count++;
    }
    return count;
}

/* Three columns of 16 digits fit beside the names, and 46 rows on a page. */
Test(table, latex_splits_a_large_table_and_loses_no_cell) {
    enum { ROWS = 60, COLUMNS = 6 };
    Table table = {0};
    table_column(&table, "name", "name");
    for (size_t column = 0; column < COLUMNS; column++) {
        table_column(&table, "value", "value");
    }
    for (size_t row = 0; row < ROWS; row++) {
        table_count(&table, 700 + row);
        for (size_t column = 0; column < COLUMNS; column++) {
            table_numeral(&table, "1.234567890123456e-8");
        }
    }
    TextBuffer buffer;
    table_write_latex(text_open(&buffer), &table);
    char *const text = text_close(&buffer);
    cr_expect_eq(count_of(text, "name & value & value & value \\\\"), 4);
    cr_expect_eq(count_of(text, "$759$"), 2);
    cr_expect_eq(count_of(text, "1.234567890123456"), (size_t)ROWS * COLUMNS);
    free(text);
    table_free(&table);
}
