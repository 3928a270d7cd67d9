#include "harness/report/shared/html.h"
#include "harness/report/shared/measurements.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

TestSuite(report, .init = run_setup, .fini = run_teardown);

/* The first address of another host, with or without a scheme, or NULL. */
static const char *outside_link(const char *html) {
    const char *const address = strstr(html, "://");
    return address != NULL ? address : strstr(html, "=\"//");
}

Test(report, an_outside_link_is_seen_anywhere_in_a_page) {
    cr_expect_null(outside_link("<meta http-equiv=\"a\"><img src=\"figures/a.png\">"));
    cr_expect_not_null(outside_link("<meta http-equiv=\"a\"><a href=\"https://example.org\">"));
    cr_expect_not_null(outside_link("<meta http-equiv=\"a\"><img src=\"//example.org/a.png\">"));
}

/* Every link and picture of every page leads to a file, and to a heading in it if it names one. */
static void expect_whole_pages(const char *folder) {
    cr_expect_str_eq(
        run_output("cd '%s' && for page in *.html methods/*.html; do "
                   "grep -oE '(href|src)=\"[^\"]*' $page | cut -d'\"' -f2 | grep -v '^data:' | "
                   "while IFS='#' read -r file id; do to=${file:+$(dirname $page)/$file}; "
                   "test -f ${to:=$page} && { test -z \"$id\" || grep -q \"id=.$id\\\"\" $to; } || "
                   "echo $page $file $id; done; done; "
                   "for page in *.md methods/*.md; do grep -oE '\\]\\([^)#]+' $page | cut -c3- | "
                   "while read -r file; do test -f $(dirname $page)/$file || echo $page $file; "
                   "done; done; "
                   "grep -l '{{' *.md methods/*.md; grep -lE 'href=\"[^\"]*[.]md' *.html "
                   "methods/*.html; true",
                   folder),
        "");
    const char *const html = run_output("cd '%s' && cat *.html methods/*.html", folder);
    cr_expect_null(strstr(html, "<b>"));
    cr_expect_null(outside_link(html), "%.60s", outside_link(html));
}

Test(report, no_number_can_break_and_links_lead_to_html) {
    char *const html = html_of_markdown(
        "# 1e-3 & `<`\n\n4.0 ns at -5.5, 2.8e-16 in w4-2 [a](../README.md#b-1e-3) [c](d.md)");
    cr_expect_not_null(
        strstr(html,
               "<p><span class=\"number\">4.0 ns</span> at <span class=\"number\">-5.5</span>, "
               "<span class=\"number\">2.8e-16</span> in w4-2 <a "
               "href=\"../index.html#b-1e-3\">a</a> <a href=\"d.html\">c</a>"),
        "%s", html);
    char *const title = html_title(html);
    cr_expect_str_eq(title, "1e-3 &amp; &lt;");
    free(title);
    free(html);
}

Test(report, is_complete_and_agrees_with_the_paper) {
    run_output("fadbench eval hui --set core --samples 50 > '<b>`w`|.csv'");
    run_output("fadbench report weideman:n=8 fast:isa=best,tol=1e-9 'file:<b>`w`|.csv' --quick "
               "--out 'my report'");
    expect_whole_pages("my report");
    cr_expect_not_null(strstr(read_file("my report/methods/guest-file-1.html"),
                              "<code>file:&lt;b&gt;`w`|.csv</code></h1>"));
    cr_expect_not_null(strstr(read_file("my report/methods/guest-file-1.md"),
                              "\n# <code>file:\\<b\\>\\`w\\`\\|.csv</code>\n"));
    run_output("grep -q '^\"fast:isa=best,tol=1e-9\",' 'my report/results/summary.csv'");
    cr_expect_not_null(strstr(read_file("my report/README.md"), "a thinned copy"));
    cr_expect_not_null(strstr(read_file("my report/methods.md"), "\n| Weideman, n=8 |"));
    /* Humlíček's w4 has his four digits down to y = 1e-6, loses V below, and does not cover y < 0.
     */
    run_output("grep -q '^humlicek-w4,4,4,4,0,,4,' 'my report/results/overview.csv'");

    /* Table 1: the summed series gives the printed figure in all eight rows. */
    cr_expect_str_eq(
        run_output("awk -F, 'NR > 1 && sprintf(\"%%.2e\", $3) == sprintf(\"%%.2e\", $4)'"
                   " 'my report/results/table1.csv' | wc -l"),
        "8\n");
    /* Table 2: our Algorithm 680 fails with the very digits that the paper prints. */
    cr_expect_str_eq(
        run_output("grep '^6.3,1e-20,' 'my report/results/table2-V.csv' | cut -d, -f5"),
        "1.478934492449188e-22\n1.478934492449188e-22\n");
    cr_expect_str_eq(run_output("wc -l < 'my report/results/table4.csv'"), "12\n");
}

/* A method's time depends mostly on whether |z| is small, so the sample must have the grid's share
 * of such points. */
Test(report, times_a_fair_sample_of_the_papers_grid) {
    Measurements measurements = {.has_paper = true, .grid = points_named("paper")};
    measurements_prepare_bench(&measurements);
    const PointSet *const sets[] = {&measurements.grid, measurements.bench.points};
    cr_expect_lt(sets[1]->count, sets[0]->count / 7);
    double shares[2] = {0};
    for (size_t k = 0; k < 2; k++) {
        for (uint64_t i = 0; i < sets[k]->count; i++) {
            double complex z = 0;
            point_set_fill(sets[k], i, 1, &z);
            shares[k] += (fabs(creal(z)) < 8 && cimag(z) < 8) / (double)sets[k]->count;
        }
    }
    cr_expect_float_eq(shares[1], shares[0], 0.03 * shares[0]);
    measurements_free(&measurements);
}

static void expect_true_advice(void) {
    /* Each of these is fast, and loses every digit somewhere along an edge of the square. */
    run_output("! cut -d, -f2 r/results/advice.csv | grep -E 'cpf12|shippony|alg985|alg680'");
    cr_expect_str_eq(run_output("awk -F, '/^(cpf12|shippony-read),/ { print ($3 > 0.1), $4 }' "
                                "r/results/frontier-core.csv"),
                     "1 no\n1 no\n");
    /* Ours is marked, and the fastest published method that is as accurate stands beside it. */
    run_output("grep -qE 'grid,1e-15,fast,[^,]*,[a-z0-9]+,ours,.*none,' "
               "r/results/advice-with-published.csv");
    /* All three reach 1e-13 on the quick grid, so the timing decides between them. */
    run_output("grep -qE 'grid,1e-13,.*,(trapezoid|mit|abrarov-quine),' "
               "r/results/advice-with-published.csv");
    cr_expect_str_eq(
        run_output("grep ',ours' r/results/frontier-paper.csv | cut -d, -f1 | LC_ALL=C sort"),
        "alg916\nalg916:tiny=1e-4\nalg916:tiny=1e-8\nfast\nfast:tol=1e-6\n");
    run_output("grep -q ',yes,' r/results/frontier-core.csv");
    /* With neither `hard` nor `wide` in --sets, only the hunt finds trapezoid's fault at 1e120. */
    cr_expect_str_eq(run_output("awk -F, '$1 == \"trapezoid\" { print ($3 > 0.1) }' "
                                "r/results/frontier-paper.csv r/results/frontier-everywhere.csv"),
                     "0\n1\n");
}

static void expect_fair_headlines(const char *page) {
    const char *const misses = run_output("grep 'Exceed the error' r/methods.md");
    cr_expect_not_null(strstr(misses, "Humlíček w4 has δV = 1.0 at"));
    cr_expect(strstr(misses, "916") == NULL && strstr(misses, "Ali") == NULL &&
              strstr(misses, "Shippony") == NULL && strstr(misses, "short") == NULL);
    cr_expect_not_null(
        strstr(page, "reaches 23% for x between 1e14 and 1e15, and at (1, 1e155) it returns NaN"));
    run_output("grep 'A search of' r/methods.md | grep -q 'e-14 in Revised 916 (ours)'");
    /* 1 / (sqrt(pi) DBL_MAX DBL_MIN), where DBL_MAX DBL_MIN is 4. */
    cr_expect_not_null(strstr(page, "counts as an error of 0.141."));
    cr_expect_not_null(strstr(page, "**The most accurate:** libfaddeyeva (ours) has"));
    cr_expect_not_null(strstr(page, "**The most accurate published method:** Johnson has"));
    cr_expect_not_null(strstr(page, "in V and L is **libfaddeyeva (ours)**, with"));
    cr_expect_not_null(strstr(page, "- `n`, by default `32`: "));
    cr_expect_not_null(strstr(page, "- `core`, 1,000 points: "));
}

/* Each of these was compared with the paper's text. */
static void expect_only_the_papers_words_in_quotes(const char *page) {
    cr_expect_null(strstr(page, "“"));
    cr_expect_str_eq(
        run_output("cat r/*.md r/methods/*.md | tr -s '\\n ' ' ' | grep -o '\"[^\"]*\"' | tr -d "
                   "'\"' | LC_ALL=C sort -u"),
        "(probably) not designed for such extreme values of y\n"
        "Algorithm 916: computing the Faddeyeva and Voigt functions\n"
        "High accuracy\n"
        "In the vicinity of\n"
        "around 13 significant digits\n"
        "depend on both hardware and the version of the software used and can change "
        "significantly\n"
        "fails\n"
        "machine accuracy\n"
        "modified\n"
        "several\n");
}

static void expect_the_published_program(void) {
    /* The authors' own code is off by 5.4e-12 here, and the revision is not. */
    cr_expect_str_eq(run_output("awk -F, '/^39000,1,ours/ { printf \"%%.1e %%d\", $7 / $4 - 1, ($8 "
                                "/ $4 - 1) ^ 2 < 1e-30 }' r/results/table2-V.csv | tr -d -"),
                     "5.4e12 1");
    run_output(
        "grep -q '^Algorithm 916 at the smallest tiny,alg916:variant=2011,' r/results/table5.csv");
    run_output("grep -q 'revision,alg916,' r/results/table5.csv");
}

/* The number in that column of the first row of a CSV file that has this text. */
static double csv_number(const char *file, const char *row, const char *column) {
    return strtod(
        run_output("awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == \"%s\") c = i } "
                   "/%s/ { print $c; exit }' r/results/%s",
                   column, row, file),
        NULL);
}

static double median_in_json(const char *name) {
    json_t *const document = json_loads(read_file("r/results/timing.json"), 0, NULL);
    const json_t *const results = json_object_get(document, "results");
    double median = 0;
    for (size_t i = 0; i < json_array_size(results); i++) {
        const json_t *const result = json_array_get(results, i);
        if (strcmp(json_string_value(json_object_get(result, "impl")), name) == 0) {
            median = json_number_value(json_object_get(result, "ns_per_point"));
        }
    }
    json_decref(document);
    return median;
}

static void expect_two_times(const char *page) {
    const bool has_vectors =
        strstr(run_output("grep '^fast,' r/results/summary.csv"), ",scalar,") == NULL;
    const double scalar = median_in_json(has_vectors ? "fast:isa=scalar" : "fast");
    cr_expect_gt(scalar, 0);
    cr_expect_eq(csv_number("summary.csv", "^fast,", "ns_per_point"), median_in_json("fast"));
    cr_expect_eq(csv_number("summary.csv", "^fast,", "scalar_ns_per_point"), scalar);
    const double seconds = csv_number("summary.csv", "^hui,", "scalar_ns_per_point") * 14271e-9;
    cr_expect_gt(seconds, 0);
    cr_expect_float_eq(csv_number("table5.csv", ",hui,", "scalar_seconds"), seconds,
                       1e-12 * seconds);
    cr_expect_eq(csv_number("table4.csv", "^1.43", "scalar_relative_time"), 1);
    cr_expect_not_null(strstr(page, "  - On arrays, libfaddeyeva (ours) with "));
    cr_expect_not_null(strstr(page, ". A point at a time, in portable C, libfaddeyeva (ours) "));
}

Test(report, its_advice_and_headlines_are_true_and_fair) {
    run_output("fadbench report --quick --sets core --out r");
    expect_true_advice();
    const char *const pages = run_output("cat r/*.md r/methods/*.md");
    expect_fair_headlines(pages);
    expect_only_the_papers_words_in_quotes(pages);
    expect_the_published_program();
    expect_two_times(pages);
}

/* Some rows appear only in a full report, so the characters are taken from the sources. */
Test(report, latex_can_spell_every_character_of_its_tables) {
    const char *const sources = run_output("cd \"$SOURCE/harness\" && cat report/*.c report/*/*.c "
                                           "report/paper/* | LC_ALL=C tr -d '\\000-\\177'");
    cr_assert_not_null(strstr(sources, "′"));
    Table table = {0};
    table_column(&table, "all", sources);
    TextBuffer buffer;
    table_write_latex(text_open(&buffer), &table);
    char *const latex = text_close(&buffer);
    cr_expect_null(strstr(latex, "U+"), "%.7s", strstr(latex, "U+"));
    free(latex);
    table_free(&table);
}

static const char *const listing = "find . -type d | sort; find . -type f | sort | xargs cksum";

static void write_earlier_report(void) {
    run_output(
        "mkdir -p reports/figures results && echo old > results/summary.csv && "
        "echo old > reports/figures/map-alg916.png && "
        "echo '<!-- Written by `fadbench report`, which replaces it. -->' > reports/README.md");
}

Test(report, an_interrupted_run_leaves_the_earlier_files) {
    write_earlier_report();
    const char *const before = run_output("%s", listing);
    /* The run is killed once it has two files open in results/. By then it is writing results, and
     * no longer just checking that the folder is writable. */
    const Outcome outcome =
        run("fadbench report --quick & "
            "until test $(readlink /proc/$!/fd/* | grep -cF \"$(pwd -P)/results/\") -ge 2; do "
            "kill -0 $! || exit 9; sleep 0.05; done; kill $!; wait $!");
    cr_expect_eq(outcome.status, 128 + 15);
    cr_expect_str_eq(run_output("%s", listing), before);
}

Test(report, a_failed_run_leaves_the_earlier_files) {
    write_earlier_report();
    run_output("mkdir results/table5.csv");
    const char *const before = run_output("%s", listing);
    expect_refusal("fadbench report --quick", "table5.csv");
    cr_expect_str_eq(run_output("%s", listing), before);
}

Test(report, keeps_a_readme_that_is_not_a_report) {
    write_file("README.md", "# My project\n");
    expect_refusal("fadbench report --out .", "is not a report");
    cr_expect_str_eq(read_file("README.md"), "# My project\n");
    run_output("mkdir r && echo mine > r/paper.md");
    expect_refusal("fadbench report --out r", "paper.md' is not a report");
    cr_expect_str_eq(run_output("find r; cat r/paper.md"), "r\nr/paper.md\nmine\n");
}

Test(report, an_interrupted_run_leaves_no_folders) {
    const Outcome outcome =
        run("fadbench report --quick --out a/b & until test -d a/b/results; do "
            "kill -0 $! || exit 9; sleep 0.05; done; sleep 0.1; kill $!; wait $!");
    cr_expect_eq(outcome.status, 128 + 15);
    run_output("! test -e a");
}

Test(report, removes_the_files_of_the_earlier_report_and_no_others) {
    const char *const report = "fadbench report --quick --function real-erf --out r";
    const char *const mine = "r/notes.md r/figures/map-guest-7.png r/results/mine.csv outside.csv";
    run_output("%s reference --sets small,tail && touch %s", report, mine);
    run_output("ls r/methods/guest-1.html r/results/accuracy-tail.json");
    run_output("printf '../outside.csv\\nresults/../../outside.csv\\n' >> r/.fadbench-files");
    run_output("%s --sets small && ls %s", report, mine);
    cr_expect_str_eq(run_output("find r -name '*guest-1*' -o -name '*tail*'"), "");

    /* A report of release 1 has no list of files, but links to those on users' code. */
    run_output("rm r/.fadbench-files && touch r/figures/map-guest-2.png && "
               "echo '![δ](figures/map-guest-2.png)' >> r/README.md");
    run_output("%s --sets small && ls %s && ! test -e r/figures/map-guest-2.png", report, mine);
}

Test(report, keeps_a_report_on_another_function_precision_or_domain) {
    write_earlier_report();
    const char *const before = run_output("%s", listing);
    expect_refusal("fadbench report --quick --function erf", "not a report on erf in double");
    expect_refusal("fadbench report --quick --precision single", "not a report on w in single");
    expect_refusal("fadbench report --quick --domain y=0:1 --out reports", "with a domain");
    cr_expect_str_eq(run_output("%s", listing), before);
    run_output("f() { fadbench report --quick --function real-erf --sets small --out r; }; f && f");
    expect_refusal("fadbench report --quick --out r", "not a report on w in double");
}

Test(report, on_another_function_opens_with_the_worst_error_of_the_users_code) {
    run_output("fadbench report hui --function voigt-h --precision single --domain x=0:9,y=1e-3:1 "
               "--sets axis --quick --out r");
    const char *const page = read_file("r/README.md");
    cr_expect_not_null(strstr(page, "voigt-h\n\n## Your code\n\n**`hui` has a worst error of "));
    cr_expect_null(strstr(page, "paper's claims"));
    run_output("! test -e r/results/table1.csv && ! test -e r/paper.md");
    expect_whole_pages("r");
    /* The headline's input, graded by another command, has the largest error of any set. */
    const char *const worst =
        run_output("sed 1d r/results/worst-guest-1.csv | cut -d, -f4 | sort -g | tail -1");
    json_t *const again =
        run_json("fadbench accuracy hui --function voigt-h --precision single --json $(sed -n "
                 "'s/.*worst error of.*(x, y) = (\\(.*\\), \\(.*\\))\\*\\*, in the set.*/--x \\1 "
                 "--y \\2/p' r/README.md)");
    cr_expect_eq(json_number_at(again, "results/0/re/max_rel"), strtod(worst, NULL));
    run_output(
        "sed 1d r/results/hunt.csv | awk -F, '$(NF-1) < 0 || $(NF-1) > 9 || $NF > 1 {exit 1}'");
}

Test(report, beside_does_not_open_with_the_users_code) {
    run_output(
        "fadbench report reference --beside --function real-erf --sets small --quick --out r");
    cr_expect_null(strstr(read_file("r/README.md"), "Your code"));
    run_output("grep -q '^reference,' r/results/comparison.csv");
    expect_refusal("fadbench report --function real-erf --sets paper", "choose from core, small");
    expect_refusal("fadbench report --domain x=1:1,y=2:2", "spans no window");
}
