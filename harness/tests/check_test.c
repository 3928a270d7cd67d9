/* `fadbench check`, as a user runs it. */
#include "harness/checks/check_output.h"
#include "harness/support/text.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

TestSuite(check, .init = run_setup, .fini = run_teardown);

#define FEW " --set core --samples 1500"

static void expect_in(const char *text, const char *fragment) {
    cr_expect_not_null(strstr(text, fragment), "no '%s' in:\n%s", fragment, text);
}

static const char *text_at(json_t *document, const char *path) {
    return json_string_value(json_at(document, path));
}

/* The JSON of a check that must fail. */
static json_t *failure_of(const char *words) {
    cr_assert_eq(run("fadbench check %s --json > out.json", words).status, 1, "%s", words);
    return run_json("cat out.json");
}

/* Algorithm 680 gives V = 1.4789e-22 here, where it is 5.7925e-18. */
Test(check, a_limit_applies_to_each_part_above_the_axis) {
    json_t *const document = failure_of("alg680 alg916 --x 6.3 --y 1e-20 --max-rel 1e-13");
    cr_expect(json_is_false(json_at(document, "passed")));
    cr_expect(json_is_true(json_at(document, "results/1/passed")));
    cr_assert_eq(json_array_size(json_at(document, "results/0/failures")), 1);
    json_t *const failure = json_at(document, "results/0/failures/0");
    cr_expect_str_eq(text_at(failure, "region"), "6 <= x < 8, 0 <= y < 1e-12");
    cr_expect_str_eq(text_at(failure, "measure"), "re");
    cr_expect_float_eq(json_number_at(failure, "new"), 1 - 1.4789e-22 / 5.7925e-18, 1e-8);
    cr_expect(json_is_null(json_at(failure, "old")));
    run_output("fadbench check alg680 --x 6.3 --y 1e-20 --max-rel 0.99998");
}

Test(check, a_limit_applies_to_the_scaled_error_below_the_axis) {
    const char *const at_a_zero = "alg916 --x 1.99146684283388 --y -1.35481012811201";
    run_output("fadbench check %s --max-rel 1e-13", at_a_zero);
    json_t *const accuracy = run_json("fadbench accuracy %s --json", at_a_zero);
    cr_expect_gt(json_number_at(accuracy, "results/0/modulus/max_rel"), 1e-6);
    json_t *const document = failure_of("alg916:tiny=1e-4 --x 2 --y -1 --max-ulp 100");
    cr_expect_str_eq(text_at(document, "results/0/failures/0/measure"), "scaled");
}

Test(check, correct_rounding_is_within_half_an_ulp_and_no_less) {
    run_output("fadbench check reference --set table2 --max-ulp 0.5 --fail-on "
               "special,symmetry,negative,batch");
    cr_expect_eq(run("fadbench check reference --set table2 --max-ulp 0.3").status, 1);
}

Test(check, a_nan_fails_any_limit) {
    json_t *const document = failure_of("hui --x 1e60 --y 1e60 --max-rel 1e308");
    cr_expect_str_eq(text_at(document, "results/0/failures/0/kind"), "nonfinite");
    expect_in(run_output("%s", text_at(document, "results/0/failures/0/command")), "nan");
}

Test(check, never_passes_with_nothing_graded) {
    expect_refusal("fadbench check alg916 hui --x 1 --y -1 --max-rel 1",
                   "nothing to check for hui");
    expect_refusal("echo nan 1 | fadbench check alg916 --points - --max-rel 1", "nothing to check");
    expect_refusal("fadbench check hui --x 1 --y -1 --baseline b --update", "nothing to check");
    cr_expect_str_eq(run_output("ls -A"), "");
}

Test(check, a_failure_says_where_how_much_and_how_to_see_it) {
    run_output("fadbench check hui:p=6 --as mine --baseline 'b c' --update" FEW);
    run_output("cp 'b c' before");
    json_t *const document = failure_of("hui --as mine --baseline 'b c'" FEW);
    json_t *const failures = json_at(document, "results/0/failures");
    json_t *failure = NULL;
    for (size_t i = json_array_size(failures); i-- > 0;) {
        if (strcmp(text_at(json_array_get(failures, i), "kind"), "max_rel") == 0) {
            failure = json_array_get(failures, i);
        }
    }
    cr_assert_not_null(failure);
    json_t *const again = json_at(run_json("%s --json", text_at(failure, "command")), "results/0");
    cr_expect_eq(json_number_at(json_at(again, text_at(failure, "measure")), "max_rel"),
                 json_number_at(failure, "new"));
    json_t *const stored = json_at(run_json("cat before"), "implementations/mine");
    json_t *const pair =
        json_at(json_at(stored, text_at(failure, "region")), text_at(failure, "measure"));
    cr_expect_eq(json_number_at(pair, "0"), json_number_at(failure, "old"));

    const Outcome outcome = run("fadbench check hui --as mine --baseline 'b c'" FEW);
    expect_in(outcome.out, text_at(failure, "message"));
    expect_in(outcome.out, text_at(failure, "command"));
    expect_in(text_at(failure, "message"), text_at(failure, "region"));
    run_output("cmp 'b c' before");
}

Test(check, a_known_fault_excuses_no_larger_error_in_another_region) {
    run_output("${CC:-cc} -shared -fPIC -I\"$SOURCE\" -o w.so "
               "\"$SOURCE/harness/tests/fixtures/faulty_libcerf.c\" -lcerf -lm");
    const char *const rest = "abi=c99 --as w --baseline b";
    run_output("fadbench check lib:./w.so,symbol=known_fault,%s --update", rest);
    run_output("fadbench check lib:./w.so,symbol=known_fault,%s --skip all", rest);
    static const int factors[] = {4, 15};
    for (size_t i = 0; i < 2; i++) {
        json_t *const failure = json_at(
            failure_of(short_text("lib:./w.so,symbol=known_fault_and_%d_times,%s --skip all",
                                  factors[i], rest)
                           .text),
            "results/0/failures/0");
        expect_in(text_at(failure, "region"), ", 0 <= y < 1e-12");
        cr_expect_str_eq(text_at(failure, "measure"), "re");
    }
}

static ShortText two_rows(const char *first_v, const char *second_v) {
    return short_text("0,0.5,%s,0\n0,1,%s,0\n", first_v, second_v);
}

/* The first failure of a file with these rows, against a baseline of one with the old rows. */
static json_t *failure_after(const char *old_rows, const char *rows) {
    write_file("w.csv", short_text("x,y,re,im\n%s", old_rows).text);
    run_output("fadbench check file:w.csv --baseline b --update");
    write_file("w.csv", short_text("x,y,re,im\n%s", rows).text);
    return json_at(failure_of("file:w.csv --baseline b"), "results/0/failures/0");
}

Test(check, a_count_that_rose_blames_no_input_that_may_be_old) {
    static const char *const bad_values[][2] = {{"nan", "nonfinite"}, {"-0x1p0", "negative"}};
    for (size_t i = 0; i < 2; i++) {
        const char *const bad = bad_values[i][0];
        const ShortText both = two_rows(bad, bad);
        json_t *failure = failure_after(two_rows(bad, "0x1p-1").text, both.text);
        cr_expect_str_eq(text_at(failure, "kind"), bad_values[i][1]);
        expect_in(text_at(failure, "message"),
                  "was 1 and is 2 (allowed: 1); the baseline cannot tell which of them are new");
        cr_expect(json_is_false(json_at(failure, "worst_shows_it")));
        json_at(failure, "worst");

        failure = failure_after(two_rows("0x1p-1", "0x1p-1").text, two_rows("0x1p-1", bad).text);
        expect_in(text_at(failure, "message"), "was 0 and is 1 (allowed: 0); first input (0, 1)");
        cr_expect(json_is_true(json_at(failure, "worst_shows_it")));
    }
}

/* Only the stored figures are edited, so no input has really changed. */
Test(check, a_typical_error_blames_an_input_only_if_it_is_above_the_old_largest) {
    const char *const points = "hui --x lin:1:1.9:40 --y 1 --baseline b";
    run_output("fadbench check %s --update", points);
    json_t *const stored = run_json("cat b");
    json_t *const pair = json_at(stored, "implementations/hui/1 <= x < 2, 0.3 <= y < 2/re");
    json_array_set_new(pair, 1, json_real(json_number_at(pair, "1") / 2));
    static const char *const messages[] = {"cannot tell at which inputs the error grew",
                                           "where the error is above the old largest"};
    for (size_t i = 0; i < 2; i++) {
        cr_assert_eq(json_dump_file(stored, "b", 0), 0);
        json_t *const failure = json_at(failure_of(points), "results/0/failures/0");
        cr_expect_str_eq(text_at(failure, "kind"), "typical_rel");
        expect_in(text_at(failure, "message"), messages[i]);
        cr_expect_eq(json_is_true(json_at(failure, "worst_shows_it")), i == 1);
        json_array_set_new(pair, 0, json_real(json_number_at(pair, "0") / 1.03));
    }
}

Test(check, an_improvement_passes_and_the_tolerance_can_be_widened) {
    run_output("fadbench check alg916:tiny=1e-8 --baseline b --update" FEW);
    run_output("fadbench check alg916 --as alg916:tiny=1e-8 --baseline b" FEW);
    const char *const worse = "fadbench check alg916:tiny=2e-8 --as alg916:tiny=1e-8 --baseline b";
    cr_expect_eq(run("%s" FEW, worse).status, 1);
    run_output("%s --tolerance 1e4" FEW, worse);
}

Test(check, refuses_a_baseline_made_on_other_points) {
    run_output("fadbench check hui --baseline b --update" FEW);
    expect_refusal("fadbench check --baseline b --seed 2" FEW,
                   "made on other points: --set core --samples 1500 --seed 1");
    expect_refusal("fadbench check --baseline b", "not the default points");
    run_output("fadbench points" FEW
               " > same.csv && fadbench check --baseline b --points same.csv");
    expect_refusal("fadbench check alg916 --baseline b --update --set table2", "other points");
    run_output("fadbench check hui --baseline b --update --set table2");
}

Test(check, update_keeps_other_entries_and_any_thread_count_gives_the_same_file) {
    run_output("fadbench check hui weideman --baseline both --update --threads 3" FEW);
    run_output("fadbench check hui:p=6 --as hui --baseline b --update" FEW);
    run_output("fadbench check weideman --baseline b --update --threads 1" FEW);
    run_output("fadbench check hui --baseline b --update --threads 1" FEW);
    cr_expect_str_eq(read_file("b"), read_file("both"));
}

Test(check, takes_the_entries_of_the_baseline_and_misses_none_silently) {
    run_output("fadbench check hui:p=6 --baseline b --update --set table2");
    json_t *const results =
        json_at(run_json("fadbench check --baseline b --set table2 --json"), "results");
    cr_expect_eq(json_array_size(results), 1);
    cr_expect_str_eq(text_at(results, "0/impl"), "hui:p=6");
    expect_refusal("fadbench check --built-in --baseline b --set table2", "no entry 'fast'");
    expect_refusal("fadbench check hui --baseline b --set table2", "no entry 'hui'");
}

Test(check, runs_no_command_that_only_a_baseline_names) {
    run_output("fadbench check hui --as 'cmd:touch ran' --baseline b --update --set table2");
    expect_refusal("fadbench check --baseline b --set table2", "on the command line");
    run_output("fadbench check --baseline b --update --set table2 && test ! -e ran");
}

Test(check, overwrites_nothing_by_mistake) {
    write_file("notes", "mine\n");
    expect_refusal("fadbench check hui --baseline notes --update", "not a usable baseline");
    expect_refusal("fadbench check hui --baseline notes --junit ./notes", "would be overwritten");
    expect_refusal("fadbench check hui --baseline absent", "--update makes one");
    cr_expect_str_eq(run_output("cat notes; ls -A"), "mine\nnotes\n");
}

Test(check, refuses_mistaken_options) {
    expect_refusal("fadbench check hui", "exactly one of --max-ulp");
    expect_refusal("fadbench check hui --max-ulp 1 --max-rel 1", "exactly one of --max-ulp");
    expect_refusal("fadbench check hui --max-rel nan", "--max-rel cannot be");
    expect_refusal("fadbench check hui --max-rel 1 --update", "--update needs --baseline");
    expect_refusal("fadbench check --baseline b --update --junit j", "does not go with");
    expect_refusal("fadbench check hui alg916 --baseline b --as a", "exactly one implementation");
    expect_refusal("fadbench check hui --max-rel 1 --fail-on errno,sym", "'sym'; choose from");
    expect_refusal("fadbench check hui --max-rel 1 --junit no/such.xml", "cannot write");
}

/* Hui's V is negative here. */
#define HUI "hui --x 4 --y 1e-5 --max-rel 2"

Test(check, only_the_chosen_properties_fail_it) {
    expect_in(run_output("fadbench check " HUI), "negative: broken at 1 of 1 points");
    run_output("fadbench check " HUI " --fail-on errno,batch");
    json_t *const document = failure_of(HUI " --fail-on errno,negative --skip batch");
    json_t *const properties = json_at(document, "results/0/properties");
    cr_expect_str_eq(text_at(properties, "negative/status"), "broken");
    cr_expect_str_eq(text_at(properties, "errno/status"), "holds");
    cr_expect_str_eq(text_at(properties, "batch/status"), "skipped");
    expect_in(run_output("%s", text_at(properties, "negative/command")), ",-6.492");
    cr_expect_eq(run("%s", text_at(properties, "symmetry/command")).status, 1);
}

Test(check, fail_on_refuses_a_property_that_was_not_tested) {
    expect_refusal("fadbench check " HUI " --fail-on all --skip errno", "errno cannot be tested");
    expect_refusal("fadbench check alg916 --x 1 --y -1 --max-rel 1 --fail-on negative",
                   "no graded point tests the rule: V is not negative for y >= 0");
}

Test(check, junit_has_a_case_for_each_region_and_property) {
    const char *const command = "fadbench check hui --x 4 --y lin:-1:1:3 --max-rel 0.01";
    cr_assert_eq(run("%s --fail-on negative --skip errno --junit j.xml", command).status, 1);
    cr_expect_str_eq(run_output("grep -c '<test[a-z]* .* time=\"[0-9]*\\.[0-9]*\">' j.xml"), "9\n");
    const char *const xml = run_output("sed 's/ time=\"[0-9.]*\"//' j.xml");
    expect_in(xml,
              "<testsuite name=\"hui\" tests=\"8\" failures=\"2\" errors=\"0\" skipped=\"4\">");
    expect_in(xml, "name=\"4 &lt;= x &lt; 5, 0 &lt;= y &lt; 1e-12\"><failure message=");
    expect_in(xml, "name=\"4 &lt;= x &lt; 5, 0.3 &lt;= y &lt; 2\"></testcase>");
    expect_in(xml, "y &lt; -0.001\"><skipped ");
    expect_in(xml, "name=\"symmetry\"><skipped message=\"symmetry: broken");
    expect_in(xml, "\nfadbench accuracy hui --x 4 --y 0\n</failure>");
}

Test(check, a_name_stays_text_in_xml_and_in_commands) {
    Implementation implementation;
    PointSet points;
    Problem problem;
    cr_assert(implementation_open(&implementation, "hui", NULL, &problem));
    cr_assert(point_set_named(&points, &default_function, "table2", &problem));
    free(implementation.name);
    implementation.name = text_copy("<a>&\"]]>'$(touch ran)\x01\xff");
    const Check check = {.sweep = {&points, &implementation, 1, .activity = "checking"},
                         .limit_kind = FAILURE_MAX_REL,

                         .options = ""};
    CheckResult *const results = check_run(&check);
    check_save_junit("j.xml", &check, results);
    const char *const xml = read_file("j.xml");
    expect_in(xml, "<testsuite name=\"&lt;a&gt;&amp;&quot;]]&gt;'$(touch ran)\\x01\\xff\"");
    cr_expect(!strstr(xml, "<a>") && !strstr(xml, "]]>") && !strpbrk(xml, "\x01\xff"));
    json_t *const document = check_json(&check, results);
    expect_in(run_output("printf %%s, %s", text_at(document, "results/0/failures/0/command")),
              "accuracy,<a>&\"]]>'$(touch ran)");
    json_decref(document);

    check_free_results(&check, results);
    point_set_free(&points);
    implementation_close(&implementation);
}

Test(check, a_file_brings_its_points_and_cannot_be_asked_for_others) {
    run_output("mkdir a b && fadbench eval alg916 --set table2 > a/w.csv");
    run_output("fadbench eval alg680 --set table2 > b/w.csv");
    run_output("fadbench check file:a/w.csv --baseline base --update");
    json_t *const result = json_at(failure_of("file:b/w.csv --baseline base"), "results/0");
    cr_expect_str_eq(text_at(result, "properties/negative/status"), "holds");
    cr_expect_str_eq(text_at(result, "properties/symmetry/status"), "skipped");
    cr_expect_eq(run("%s", text_at(result, "failures/0/command")).status, 1);
    expect_refusal("fadbench check file:a/w.csv --max-rel 1 --fail-on batch", "cannot be tested");
    expect_refusal("fadbench check file:a/w.csv file:b/w.csv --baseline base", "share the entry");
}

Test(check, missing_digits_are_not_blamed_on_the_method) {
    const char *const shorten =
        "--set table2 | awk -F, 'NR > 1 { printf \"%s,%s,%.7e,%.7e\\n\", $1, $2, $3, $4 }'";
    run_output("fadbench eval alg916 %s > good.csv", shorten);
    run_output("fadbench eval hui %s > bad.csv", shorten);
    expect_refusal("fadbench check file:good.csv --max-rel 1e-13", "only 8 significant digits");
    expect_refusal("fadbench check file:good.csv --max-ulp 500", "only 8 significant digits");
    run_output("fadbench check file:good.csv --max-rel 1e-6");
    cr_expect_eq(run("fadbench check file:bad.csv --max-rel 1e-13").status, 1);
}

Test(check, the_errno_of_a_command_is_skipped) {
    write_file("w.sh", "fadbench eval alg916 --points - | sed 1d | cut -d, -f3,4 | tr , ' '\n");
    json_t *const document = run_json("fadbench check 'cmd:sh w.sh' --set table2 --max-rel 1e-13 "
                                      "--skip special --fail-on symmetry,batch --json");
    cr_expect_str_eq(text_at(document, "results/0/properties/errno/status"), "skipped");
    expect_refusal(
        "fadbench check 'cmd:sh w.sh' --set table2 --max-rel 1 --fail-on errno --skip special",
        "errno cannot be seen");
}
