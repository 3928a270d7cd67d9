/* The commands, run as a user runs them. */
#include "harness/support/memory.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>
#include <sys/resource.h>

TestSuite(commands, .init = run_setup, .fini = run_teardown);

Test(commands, each_has_help_with_an_example) {
    const char *const names = run_output("fadbench --help | sed -n 's/^  \\([a-z]*\\) .*/\\1/p'");
    cr_assert_not_null(strstr(names, "accuracy\n"));
    for (const char *name = names; *name != '\0'; name = strchr(name, '\n') + 1) {
        const int length = (int)strcspn(name, "\n");
        run_output("fadbench %.*s --help | grep '^example: fadbench %.*s'", length, name, length,
                   name);
    }
}

Test(commands, eval_takes_negative_numbers_and_gives_exact_values) {
    /* V(x, 0) = exp(-x^2) and L(x, 0) = 2 / sqrt(pi) times Dawson's integral. */
    cr_expect_str_eq(run_output("fadbench eval reference -1 -0 --digits 20"),
                     "x,y,re,im\n-1,-0,3.6787944117144232160e-01,-6.0715770584139372912e-01\n");
    cr_expect_str_eq(run_output("fadbench eval alg916 0 -inf"), "x,y,re,im\n0,-inf,inf,0\n");
    cr_expect_str_eq(run_output("fadbench eval reference 0 0"), "x,y,re,im\n0,0,1,0\n");
}

Test(commands, eval_says_when_a_point_is_outside_or_a_parameter_is_clamped) {
    cr_expect_not_null(strstr(run("fadbench eval hui 1 -1").err, "outside the domain of hui"));
    const Outcome clamped = run("fadbench eval alg916:tiny=0.5 1 1");
    cr_expect_not_null(strstr(clamped.err, "lowered to 1e-4"));
    cr_expect_str_eq(clamped.out, run_output("fadbench eval alg916:tiny=1e-4 1 1"));
}

Test(commands, accuracy_finds_the_failure_in_the_papers_table_2) {
    json_t *const report = run_json("fadbench accuracy alg680 --set table2 --json");
    cr_expect_eq(json_number_at(report, "format"), 1);
    cr_expect_str_eq(json_string_value(json_at(report, "origin/point_set")), "--set table2");
    json_t *const result = json_at(report, "results/0");
    cr_expect_eq(json_number_at(result, "points"), 37);
    const double printed = 1 - 1.478934492449188e-22 / 5.792460778844102e-18;
    cr_expect(fabs(json_number_at(result, "re/max_rel") - printed) < 1e-12);
    cr_expect_eq(json_number_at(result, "re/worst/0"), 6.3);
    cr_expect_eq(json_number_at(result, "re/worst/1"), 1e-20);
    cr_expect_lt(json_number_at(result, "modulus/max_rel"), 1e-14);
}

Test(commands, accuracy_claims_nothing_where_it_graded_nothing) {
    json_t *const report = run_json("fadbench accuracy hui alg916 --x lin:0:1:5 --y -1 --json");
    cr_expect_eq(json_number_at(report, "results/0/outside"), 5);
    cr_expect(json_is_null(json_at(report, "results/0/scaled/max_rel")));
    cr_expect(json_is_null(json_at(report, "results/1/re/max_rel")));
    cr_expect_gt(json_number_at(report, "results/1/scaled/max_rel"), 0);
}

Test(commands, accuracy_is_the_same_for_any_number_of_threads) {
    const char *const command = "fadbench accuracy alg916 hui --set wide --samples 9000 --json";
    const char *const alone = run_output("%s --threads 1", command);
    cr_expect_str_eq(run_output("%s --threads 2", command), alone);
    cr_expect_str_eq(run_output("%s --threads 7", command), alone);
}

static long peak_kilobytes_of_children(void) {
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return usage.ru_maxrss;
}

Test(commands, memory_does_not_grow_with_the_points) {
    /* The true values are cheap at infinity, so many points take little time. AddressSanitizer, if
     * it is in use, must not hold on to freed memory. */
    const char *const command = "ASAN_OPTIONS=$ASAN_OPTIONS:quarantine_size_mb=0 "
                                "fadbench accuracy alg916 --threads 2 --y inf --x lin:0:1";
    run_output("%s:300000", command);
    const long before = peak_kilobytes_of_children();
    run_output("%s:3000000", command);
    cr_expect_lt(peak_kilobytes_of_children() - before, 10000);
}

Test(commands, bench_reports_each_implementation_and_the_floor) {
    json_t *const report = run_json("fadbench bench hui alg916 --set table2 --rounds 3 --json");
    cr_expect_str_eq(json_string_value(json_at(report, "results/1/impl")), "alg916");
    cr_expect_leq(json_number_at(report, "results/0/ns_min"),
                  json_number_at(report, "results/0/ns_per_point"));
    cr_expect_gt(json_number_at(report, "floor/ns_per_point"), 0);
}

Test(commands, a_mistake_gets_one_line_with_the_choices) {
    static const char *const cases[][2] = {
        {"fadbench", "choose from list, points"},
        {"fadbench acuracy", "unknown command 'acuracy'; choose from list, points"},
        {"fadbench accuracy", "name an implementation"},
        {"fadbench accuracy alg961", "'alg961'; choose from reference, "},
        {"fadbench accuracy hui:q=5", "no parameter 'q'; choose from p"},
        {"fadbench accuracy hui:p=7", "p cannot be '7'; choose from 5, 6"},
        {"fadbench accuracy hui:p=5,p=6", "p is given twice"},
        {"fadbench accuracy lib:w.so,symbol=", "symbol cannot be empty"},
        {"fadbench accuracy reference:p=5", "it takes none"},
        {"fadbench accuracy weideman:n=2.5", "a whole number from 1 to 4096"},
        {"fadbench accuracy alg916:tiny=nan", "tiny cannot be 'nan'"},
        {"fadbench accuracy hui --set cor", "'cor'; choose from paper, table2, core"},
        {"fadbench accuracy hui --sets core", "no option '--sets'; choose from --function, "
                                              "--precision, --domain, --part, --max-abs, --set"},
        {"fadbench accuracy hui --set", "--set needs a value"},
        {"fadbench accuracy hui --set core --x 1 --y 1", "exactly one of"},
        {"fadbench accuracy hui --set line --samples 5", "are for random points"},
        {"fadbench accuracy hui --threads 0", "from 1 to 1,024"},
        {"fadbench accuracy hui --points missing.csv", "'missing.csv': No such file"},
        {"fadbench points --x lin:0:1:5", "--y is missing"},
        {"fadbench points --x lin:0:1 --y 1", "no number of nodes"},
        {"fadbench points --x lim:0:1:5 --y 1", "lin:LO:HI"},
        {"fadbench points --x 1 --y log:0:1:5", "--y: "},
        {"fadbench points --x lin:0:1:1e9 --y lin:0:1:1e9", "over the limit"},
        {"fadbench points core", "unexpected word 'core'"},
        {"fadbench eval hui 1", "either X and Y or POINTS"},
        {"fadbench eval hui 1 1,5", "Y cannot be '1,5'"},
        {"fadbench eval hui 1 1 --digits 30", "--digits is for `reference`"},
        {"fadbench eval \"$(printf 'a\\nb')\" 1 1", "'a\\x0ab'"},
        {"fadbench points --set paper >/dev/full", "No space left"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_refusal(cases[i][0], cases[i][1]);
    }
}

/* exp(-729) = 2.507972e-317. AddressSanitizer objects to preloading unless it is told not to. */
Test(commands, flush_to_zero_at_start_up_changes_no_result) {
    run_output(
        "cc -shared -fPIC -o flush.so \"$SOURCE/harness/tests/fixtures/flush_to_zero.c\" -lm");
    const char *const values = run_output(
        "ASAN_OPTIONS=$ASAN_OPTIONS:verify_asan_link_order=0 LD_PRELOAD=$PWD/flush.so "
        "fadbench eval reference --x lin:27:27:300 --y 0 --threads 2 | cut -d, -f3 | uniq");
    cr_expect_str_eq(values, "re\n2.507972e-317\n");
}
