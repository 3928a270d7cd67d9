#include "harness/figures/text_metrics.h"
#include "harness/implementations/label_markup.h"
#include "harness/support/memory.h"

#include <criterion/criterion.h>
#include <stdlib.h>

#define LOW SUBSCRIPT_MARK
#define HIGH SUPERSCRIPT_MARK

Test(figure_label_markup, greek_and_scripts_are_set) {
    static const char *const cases[][2] = {{"\\alpha = \\Gamma", "α = Γ"},
                                           {"\\deltaV \\delta{}x \\leq", "δV δx ≤"},
                                           {"x_1 y_12", "x1" LOW " y1" LOW "2" LOW},
                                           {"x^{-3}, e^x", "x−" HIGH "3" HIGH ", ex" HIGH},
                                           {"w_{a\\}}_\\pi^é", "wa" LOW "}" LOW "π" LOW "é" HIGH},
                                           {"x\\_1 \\\\pi", "x_1 \\pi"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *const text = label_typeset(cases[i][0]);
        cr_expect_str_eq(text, cases[i][1]);
        free(text);
    }
}

Test(figure_label_markup, what_is_not_markup_stays_as_typed) {
    static const char *const cases[] = {"my_code_v2", "C:\\pilot\\", "x_",   "x^ 2",
                                        "x_{1",       "{a} $b$",     "\xff", ""};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *const text = label_typeset(cases[i]);
        cr_expect_str_eq(text, cases[i]);
        free(text);
    }
}

Test(figure_label_markup, a_mark_that_follows_no_character_is_spelled_out) {
    char *const text = text_metrics_printable(LOW "x" LOW HIGH);
    cr_expect_str_eq(text, "<U+FDD0>x" LOW "<U+FDD1>");
    free(text);
}

Test(figure_label_markup, a_line_breaks_outside_parentheses_if_it_can) {
    const double width = text_metrics_width("worst 1.0 at (6.38, 1e", SMALL_TEXT_SIZE);
    char *const lines = text_metrics_wrap("worst 1.0 at (6.38, 1e-20)", SMALL_TEXT_SIZE, width);
    cr_expect_str_eq(lines, "worst 1.0 at \n(6.38, 1e-20)\n");
    free(lines);
}
