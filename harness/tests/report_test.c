#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(report, .init = run_setup, .fini = run_teardown);

Test(report, is_complete_and_agrees_with_the_paper) {
    run_output("fadbench eval hui --set core --samples 50 > '<b>`w`|.csv'");
    run_output("mkdir -p 'my report/figures' && touch 'my report/figures/map-guest-7.png'");
    run_output("fadbench report weideman:n=8 'file:<b>`w`|.csv' --quick --out 'my report'");
    const char *const page = read_file("my report/README.md");
    cr_expect_null(strstr(page, "{{"));
    run_output("! test -e 'my report/figures/map-guest-7.png'");
    const char *const html = read_file("my report/index.html");
    cr_expect_not_null(strstr(html, "<code>file:&lt;b&gt;`w`|.csv</code></h3>"));
    cr_expect(strstr(html, "<b>") == NULL && strstr(html, "http") == strstr(html, "http-equiv"));
    run_output("cd 'my report' && for id in $(grep -o 'href=\"#[^\"]*' index.html | cut -c8-); do "
               "grep -q \"id=\\\"$id\\\"\" index.html || exit 1; done");
    cr_expect_not_null(strstr(page, "a thinned copy"));
    cr_expect_not_null(strstr(page, "\n| `weideman:n=8` |"));
    cr_expect_not_null(strstr(page, "\n### <code>file:\\<b\\>\\`w\\`\\|.csv</code>\n"));
    run_output("cd 'my report' && grep -o '](\\(figures\\|tables\\|results\\)/[^)]*' README.md | "
               "cut -c3- |"
               "sort -u > ../links && test $(wc -l < ../links) -gt 20 && xargs ls < ../links");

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

static const char *const listing = "find . -type f | sort | xargs cksum";

static void plant_earlier_report(void) {
    run_output(
        "mkdir -p reports/figures results && echo old > results/summary.csv && "
        "echo old > reports/figures/map-alg916.png && "
        "echo '<!-- Written by `fadbench report`, which replaces it. -->' > reports/README.md");
}

Test(report, an_interrupted_run_leaves_the_earlier_files) {
    plant_earlier_report();
    const char *const before = run_output("%s", listing);
    const Outcome outcome = run("fadbench report & until ls -A results | grep -q '^[.]' && "
                                "sleep 0.1 && ls -A results | grep -q '^[.]'; do "
                                "kill -0 $! || exit 9; sleep 0.1; done; kill $!; wait $!");
    cr_expect_eq(outcome.status, 128 + 15);
    cr_expect_str_eq(run_output("%s", listing), before);
}

Test(report, a_failed_run_leaves_the_earlier_files) {
    plant_earlier_report();
    run_output("mkdir results/table5.csv");
    const char *const before = run_output("%s", listing);
    expect_refusal("fadbench report --quick", "table5.csv");
    cr_expect_str_eq(run_output("%s", listing), before);
}

Test(report, spares_a_readme_that_is_not_a_report) {
    write_file("README.md", "# My project\n");
    expect_refusal("fadbench report --out .", "is not a report");
    cr_expect_str_eq(read_file("README.md"), "# My project\n");
}
