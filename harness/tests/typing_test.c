/* The command line takes what people type, and prints tables in the form that they ask for. */
#include "algorithms/methods/method.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(typing, .init = run_setup, .fini = run_teardown);

Test(typing, other_spellings_give_the_same_output) {
    static const char *const pairs[][2] = {
        {"eval hui 1+2i", "eval hui 1 2"},
        {"eval hui '-1e-3 + 2.5e+1j'", "eval hui -1e-3 25"},
        {"eval fast '( - 1 - 2 * I )'", "eval fast -1 -2"},
        {"eval fast -i", "eval fast 0 -1"},
        {"eval fast 3-0i", "eval fast 3 -0"},
        {"points --x 0:10 --y -1:1:3", "points --x lin:0:10:101 --y lin:-1:1:3"},
        {"ACCURACY Hui:P=6,ISA=Scalar --SET Table2 --Part RE --Function W --domain X=0:9 --format "
         "JSON",
         "accuracy hui:p=6,isa=scalar --set table2 --part re --domain x=0:9 --json"},
        {"points --x LOG:1:10:3 --y 1", "points --x log:1:10:3 --y 1"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        cr_expect_str_eq(run_output("fadbench %s", pairs[i][0]),
                         run_output("fadbench %s", pairs[i][1]));
    }
    run_output("fadbench map hui --x 0:8:5 --y 0:8:5 --out a.svg && test -s a.svg");
}

Test(typing, arithmetic_is_not_taken_for_a_complex_number) {
    static const char *const texts[] = {"1 2i",   "2*3i",  "2*-3i", "-(1+2i)",
                                        "(1+2)i", "(1+2i", "1+*i"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        expect_refusal(short_text("fadbench eval fast -- '%s'", texts[i]).text, "such as 1+2i");
    }
}

Test(typing, a_parameter_must_fit_the_precision) {
    expect_refusal(
        "fadbench eval reference 1 1 --function voigt-profile:gauss=1e39 --precision single",
        "gauss=1e+39 is out of range in single precision");
}

Test(typing, all_is_every_method_and_each_has_a_citation) {
    json_t *const results =
        json_at(run_json("fadbench accuracy all --x 1 --y 1 --json"), "results");
    const char *const entries = run_output("cat \"$SOURCE/docs/methods.bib\"");
    size_t count = 0;
    for (; all_methods[count] != NULL; count++) {
        const char *const name = all_methods[count]->name;
        cr_expect_str_eq(json_string_value(json_at(json_array_get(results, count), "impl")), name);
        cr_expect_not_null(strstr(entries, short_text("{%s,", name).text), "%s", name);
    }
    cr_expect_eq(json_array_size(results), count);
}

Test(typing, all_is_refused_where_it_does_not_fit) {
    expect_refusal("fadbench hunt all --budget 10", "hunt takes one at a time");
    expect_refusal("fadbench eval ALL 1+2i", "eval takes one at a time");
    expect_refusal("fadbench compare hui all --x 1 --y 1", "compare takes two");
    expect_refusal("fadbench report all --quick --out trial", "a report always has them");
}

Test(typing, a_slip_gets_a_suggestion) {
    expect_refusal("fadbench acuracy hui", "did you mean accuracy?");
    expect_refusal("fadbench accuracy wiedeman", "did you mean weideman?");
    expect_refusal("fadbench accuracy w4", "did you mean humlicek-w4?");
    expect_refusal("fadbench accuracy hui --sampels 3", "did you mean --samples?");
    expect_refusal("fadbench accuracy hui --set papr", "did you mean paper?");
    expect_refusal("fadbench accuracy fast --function dowson", "did you mean dawson?");
    expect_refusal("fadbench accuracy alg916:tinny=1", "did you mean tiny?");
    cr_expect_null(strstr(run("fadbench accuracy qqqqqqq").err, "did you mean"));
}

Test(typing, every_table_has_every_format) {
    static const char *const commands[] = {"accuracy hui --set table2",
                                           "bench hui --set table2 --rounds 1",
                                           "check hui --set table2 --max-rel 1e30",
                                           "choose --max-rel 1e-15 --x 1 --y 1",
                                           "compare hui hui:p=6 --set table2 --rounds 1",
                                           "hunt hui --budget 2000"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        /* The first line has commas, and the output has no blank line or remark. */
        run_output("fadbench %s --format csv | awk 'NR == 1 && !/,/ || !/,/ { exit 1 } END { exit "
                   "NR < 2 }'",
                   commands[i]);
        cr_expect_eq(run_output("fadbench %s --format markdown", commands[i])[0], '|');
        cr_expect_not_null(
            strstr(run_output("fadbench %s --format latex", commands[i]), "\\toprule"));
    }
    expect_refusal("fadbench accuracy hui --json --format csv", "does not go with");
}

Test(typing, a_label_names_a_row_and_stays_text) {
    const char *const csv = run_output(
        "fadbench accuracy hui fast --x 1 --y 1 --label '=1+1' --label Ours --format csv");
    cr_expect(strstr(csv, "\n'=1+1,re,") != NULL && strstr(csv, "\nOurs,re,") != NULL, "%s", csv);
    expect_refusal("fadbench accuracy hui fast --label A", "once for each implementation");
}

Test(typing, a_label_is_typeset_in_latex) {
    const char *const latex =
        run_output("fadbench accuracy hui --x 1 --y 1 --label '\\alpha_1 x^2' --format latex");
    cr_expect_not_null(strstr(latex, "$\\alpha$\\textsubscript{1} x\\textsuperscript{2}"), "%s",
                       latex);
}

Test(typing, libcerf_is_the_installed_library) {
    json_t *const result = json_at(
        run_json("fadbench accuracy LibCerf --function erf --x 1 --y 1 --json"), "results/0");
    cr_expect_str_eq(json_string_value(json_at(result, "impl")), "libcerf");
    if (!is_plain_posix()) {
        cr_expect_not_null(strstr(json_string_value(json_at(result, "library")), "libcerf.so"));
    }
    cr_expect_lt(json_number_at(result, "scaled/max_rel"), 1e-14);
    expect_refusal("fadbench accuracy libcerf --function plasma-z", "has no plasma-z");
}
