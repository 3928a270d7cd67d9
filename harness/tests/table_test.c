#include "harness/support/number.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"

#include <criterion/criterion.h>
#include <stdlib.h>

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
                     "% Needs \\usepackage{booktabs}.\n\\begin{tabular}{lr}\n\\toprule\n"
                     "name & $\\delta$V \\\\\n\\midrule\n"
                     "\\texttt{a$|$b} & $-1.2\\times10^{-7}$ \\\\\n"
                     "=1,\\texttt{\"}$<$b$>$\\texttt{\"}$\\backslash$x0a & $1{,}234$ \\\\\n"
                     "\\bottomrule\n\\end{tabular}\n");
}
