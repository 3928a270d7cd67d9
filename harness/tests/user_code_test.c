/* lib:, cmd: and file:, well and badly behaved. */
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

static void setup_with_library(void) {
    run_setup();
    run_output("${CC:-cc} -shared -fPIC -I\"$SOURCE\" -o 'w,1.so' "
               "\"$SOURCE/harness/tests/fixtures/user_library.c\" -lm");
}

TestSuite(library, .init = setup_with_library, .fini = run_teardown);
TestSuite(command, .init = run_setup, .fini = run_teardown);
TestSuite(file, .init = run_setup, .fini = run_teardown);

#define LINE "--x lin:0:9999:10000 --y 3"
#define FAILING_INPUT "it fails on the input x = 700, y = 3"

/* Any process that a test started has the test's folder as its working folder. */
static void expect_no_process_left(void) {
    cr_expect_eq(run("here=$PWD; cd /; for try in 1 2 3 4 5 6 7 8 9 10; do "
                     "test $(readlink /proc/[0-9]*/cwd | grep -cxF \"$here\") = 1 && exit; "
                     "sleep 0.1; done; exit 1")
                     .status,
                 0);
}

Test(library, every_abi_passes_the_numbers) {
    static const char *const options[] = {"", ",abi=c99,symbol=by_value", ",symbol=split,abi=split",
                                          ",symbol=chatters,abi=split",
                                          ",symbol=by_reference,abi=fortran"};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        cr_expect_str_eq(
            run_output("fadbench eval lib:w,1.so%s " LINE " | sed -n '2p;$p'", options[i]),
            "0,3,1,6\n9999,3,10000,6\n");
    }
    cr_expect_gt(json_number_at(run_json("fadbench bench lib:w,1.so --set table2 --json"),
                                "results/0/ns_per_point"),
                 0);
}

Test(library, an_unset_result_is_not_a_number) {
    json_t *const report =
        run_json("fadbench accuracy lib:w,1.so,symbol=forgets_im,abi=split --json " LINE);
    cr_expect_eq(json_number_at(report, "results/0/nonfinite"), 1);
}

Test(library, a_crash_exit_or_hang_names_the_input) {
    expect_refusal("fadbench accuracy lib:w,1.so,symbol=crashes,abi=split " LINE,
                   "abi=split crashed with signal 11 (Segmentation fault); " FAILING_INPUT);
    expect_refusal("fadbench bench lib:w,1.so,symbol=exits,abi=split " LINE,
                   "exited with status 0; " FAILING_INPUT);
    expect_refusal("fadbench eval lib:w,1.so,symbol=hangs,abi=split --timeout 1 "
                   "--x lin:698:701:4 --y 3",
                   "no progress in 1 s (the limit set by --timeout); " FAILING_INPUT);
    expect_no_process_left();
}

Test(library, a_slow_input_is_not_blamed_for_a_crash) {
    expect_refusal(
        "fadbench eval lib:w,1.so,symbol=dawdles_then_crashes,abi=split --x lin:698:701:4 --y 3",
        FAILING_INPUT);
}

Test(library, a_broken_contract_is_pointed_out) {
    expect_refusal("fadbench bench lib:w,1.so,symbol=scribbles --set table2",
                   "writes to its input");
    cr_expect_not_null(
        strstr(run("fadbench eval lib:w,1.so,symbol=by_value 1 1").err, "is abi= right?"));
}

Test(library, a_crash_leaves_no_earlier_pass_in_the_junit_file) {
    const char *const check =
        "fadbench check --max-rel 1e308 --junit r.xml --x 700 --y 3 lib:w,1.so";
    run_output("%s", check);
    cr_expect_eq(run("%s,symbol=crashes,abi=split", check).status, 2);
    cr_expect_not_null(strstr(read_file("r.xml"), "errors=\"1\""));
    expect_refusal("fadbench check lib:w,1.so --max-rel 1 --junit w,1.so", "is not XML");
}

Test(library, its_floating_point_modes_do_not_reach_ours) {
    const char *const points = "--x lin:26:28:500 --y log:1e-320:1e-300:3 --json";
    json_t *const alone = run_json("fadbench accuracy alg916 %s", points);
    json_t *const beside =
        run_json("fadbench accuracy lib:w,1.so,symbol=changes_modes,abi=split alg916 %s", points);
    cr_expect(json_equal(json_at(alone, "results/0"), json_at(beside, "results/1")));
}

Test(library, its_errno_is_seen) {
    const char *const check = "fadbench check --set table2 --max-rel 1e300 --fail-on errno";
    cr_expect_eq(run("%s lib:w,1.so,symbol=split,abi=split", check).status, 0);
    cr_expect_eq(run("%s lib:w,1.so,symbol=sets_errno,abi=split", check).status, 1);
}

Test(library, mistakes_are_named) {
    expect_refusal("fadbench eval lib:none.so 1 1", "lib:none.so cannot be loaded: ");
    expect_refusal("fadbench eval lib:w,1.so,symbol=none 1 1", "has no symbol 'none'");
    expect_refusal("fadbench eval lib:w,1.so,abi=c 1 1", "choose from batch, c99, split, fortran");
    expect_refusal("fadbench eval lib:w,1.so,sym=f 1 1", "choose from symbol, abi");
    expect_refusal("fadbench eval lib: 1 1", "needs the path");
}

Test(command, a_million_points_do_not_deadlock_however_it_buffers) {
    static const char *const echoes[] = {"cat", "tac | tac"};
    for (size_t i = 0; i < COUNT_OF(echoes); i++) {
        json_t *const report =
            run_json("fadbench accuracy 'cmd:%s' --x lin:1:1e6:1e6 --y inf --json", echoes[i]);
        cr_expect_eq(json_number_at(report, "results/0/nonfinite"), 1e6);
    }
}

Test(command, doubles_pass_both_ways_unchanged) {
    cr_expect_str_eq(run_output("fadbench eval cmd:cat --set special | sed 1d | cut -d, -f3,4"),
                     run_output("fadbench points --set special | sed 1d"));
    cr_expect_str_eq(run_output("fadbench eval 'cmd:printf \"\\n1.5D0 5.5-300\"' 0 0"),
                     "x,y,re,im\n0,0,1.5,5.5e-300\n");
}

Test(command, short_printing_is_pointed_out) {
    const char *const eval = "fadbench eval --set core --samples 20";
    cr_expect_not_null(strstr(run("%s \"cmd:awk '{ print \\$1 / 3, \\$2 / 3 }'\"", eval).err,
                              "only 6 significant digits"));
    cr_expect_str_empty(run("%s cmd:cat", eval).err);
}

Test(command, missing_digits_are_not_blamed_on_the_method) {
    write_file("w.sh", "fadbench eval reference --points - | "
                       "awk -F, -v f=$1 -v k=$2 'NR > 1 { printf f \" \" f \"\\n\", k * $3, $4 }'");
    const char *const check = "fadbench check --set core --samples 200 --skip all --max-ulp 4";
    expect_refusal(short_text("%s 'cmd:sh w.sh %%.15g 1'", check).text,
                   "only 15 significant digits");
    expect_refusal(short_text("%s 'cmd:sh w.sh %%.9f 1'", check).text, "in its smallest value");
    run_output("%s 'cmd:sh w.sh %%.17g 1'", check);
    cr_expect_eq(run("%s 'cmd:sh w.sh %%.15g 1.000000001'", check).status, 1);
    cr_expect_not_null(strstr(run_output("fadbench accuracy 'cmd:sh w.sh %%.15g 1' --set table2"),
                              "only 15 significant digits"));
}

Test(command, nothing_but_nan_is_explained) {
    const Outcome broken = run("fadbench accuracy \"cmd:sed 's/.*/nan nan/'\" --set table2");
    cr_expect_eq(broken.status, 2);
    cr_expect_not_null(strstr(broken.err, "gave no finite result: for example (nan, nan) at"));
    cr_expect_not_null(strstr(broken.err, "abi="));
    /* A NaN at one extreme input is a measurement like any other. */
    const Outcome measured = run("fadbench accuracy hui --x 1e60 --y 1e60");
    cr_expect_eq(measured.status, 0);
    cr_expect_not_null(strstr(measured.err, "gave no finite result"));
    cr_expect_not_null(strstr(run("fadbench accuracy hui --x 1 --y -1").err, "its domain is"));
}

Test(command, each_failure_is_named_with_its_input) {
    static const char *const cases[][2] = {
        {"awk '$1 == 700 { exit 3 } 1'",
         "exited with status 3 after 700 of 10,000 lines; " FAILING_INPUT},
        {"awk '$1 == 700 { system(\"kill -ABRT $PPID\") } 1'", FAILING_INPUT},
        {"grep -v '^700 ' || true",
         "too few lines: it ended after 9,999 of 10,000 lines; " FAILING_INPUT},
        {"sed 's/^700 .*/oops/'", "wrote 'oops' where \"re im\" was due, for the input x = 700"},
        {"head -n 5", "after 5 of 10,000 lines; no single input was found"},
        {"false", "it fails on an ordinary input too"},
        {"cat; exit 1", "exited with status 1 after 10,000 of 10,000 lines"},
        {"yes 1 1", "wrote more lines than the 10,000"},
        {"yes | tr -d '\\n'", "wrote a line of over 4096 bytes"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *const word = text_shell_word(cases[i][0]);
        char *const line = text_format("fadbench accuracy cmd:'exec 2>/dev/null; '%s " LINE, word);
        expect_refusal(line, cases[i][1]);
        free(line);
        free(word);
    }
    expect_no_process_left();
}

Test(command, nothing_but_nan_makes_no_baseline) {
    expect_refusal(
        "fadbench check \"cmd:sed 's/.*/nan nan/'\" --x lin:0:1:5 --y 1 --baseline b.json --update",
        "no errors to record");
    run_output("! test -e b.json");
}

Test(library, is_timed_on_one_core) {
    if (is_plain_posix()) {
        cr_skip_test("POSIX has no way to choose a core");
    }
    write_file("cores.c",
               "#include <stdlib.h>\n"
               "double f(double x) {\n"
               "    return x + system(\"grep Cpus_allowed_list /proc/self/status >> cores\");\n"
               "}\n");
    run_output("${CC:-cc} -shared -fPIC cores.c -o cores.so && fadbench bench "
               "lib:./cores.so,symbol=f,abi=real --function real-erf --x 1 --rounds 3");
    /* The first call is not timed, and may run anywhere. */
    cr_expect_str_eq(run_output("sed 1d cores | sort -u | sed 's/.*\t[0-9]*$/one/'"), "one\n");
}

Test(command, a_hang_is_given_up) {
    expect_refusal("fadbench eval 'cmd:sleep 99 & sleep 99' 1 1 --timeout 0.2", "hung");
    expect_refusal("fadbench eval \"cmd:yes ''\" 1 1 --timeout 0.2", "hung");
    expect_refusal("fadbench eval 'cmd:cat; exec >&-; sleep 99' 1 1 --timeout 0.2", "hung");
    expect_no_process_left();
}

Test(command, a_process_that_leaves_its_group_is_ended_too) {
    if (is_plain_posix()) {
        cr_skip_test("POSIX has no way to find it");
    }
    expect_refusal("fadbench eval 'cmd:timeout 99 sleep 99' 1 1 --timeout 0.2", "hung");
    run_output("fadbench eval 'cmd:setsid sleep 99 & cat' 1 1");
    expect_no_process_left();
}

Test(command, nothing_outlives_a_killed_run) {
    run("fadbench eval 'cmd:sleep 99 & touch started; sleep 99' 1 1 & "
        "until test -e started; do sleep 0.02; done; kill -KILL $!");
    expect_no_process_left();
}

Test(file, is_graded_like_the_method_that_wrote_it) {
    run_output("fadbench eval hui --set axis --samples 3000 > w.csv");
    json_t *const report = run_json("fadbench accuracy file:w.csv hui --json");
    json_t *const stored = json_at(report, "results/0");
    json_object_set(stored, "impl", json_at(report, "results/1/impl"));
    cr_expect(json_equal(stored, json_at(report, "results/1")));
    cr_expect_str_eq(run_output("fadbench eval file:- < w.csv"), read_file("w.csv"));
    run_output("fadbench map file:w.csv -o w.png && test -s w.png");
}

Test(file, has_only_its_own_points_and_no_time) {
    run_output("fadbench eval hui --set core --samples 9 > w.csv");
    run_output("fadbench accuracy file:w.csv --set core --samples 9");
    expect_refusal("fadbench accuracy file:w.csv --set core --samples 8", "its own 9 points");
    expect_refusal("fadbench accuracy file:w.csv --set axis --samples 9", "and number 1 is");
    expect_refusal("fadbench bench file:w.csv", "cannot be timed");
    expect_refusal("fadbench map file:w.csv --part time -o w.png", "cannot be timed");
}

Test(file, missing_digits_are_not_blamed_on_the_method) {
    run_output("fadbench eval reference --x lin:1:4:13 --y 0.5 --digits 8 > w.csv");
    cr_expect_not_null(strstr(run_output("fadbench accuracy file:w.csv"), "only 8 significant"));
    expect_refusal("fadbench check file:w.csv --max-rel 1e-12", "only 8 significant");
    run_output("fadbench check file:w.csv --max-rel 1e-6");
    run_output("echo 5,0.5,1.2345678e-01,1.2345678e-01 >> w.csv");
    cr_expect_eq(run("fadbench check file:w.csv --max-rel 1e-12").status, 1);
}

Test(file, rounded_points_excuse_only_what_they_can_cause) {
    run_output("fadbench eval reference --set core --samples 40 | "
               "awk -F, 'NR > 1 { printf \"%%.9g %%.9g %%s %%s\\n\", $1, $2, $3, $4 }' > w.txt");
    expect_refusal("fadbench check file:w.txt --max-rel 1e-13", "look rounded to 9 digits");
    run_output("echo 1.23456789 1.23456789 -7 0.1 >> w.txt");
    cr_expect_eq(run("fadbench check file:w.txt --max-rel 1e-13").status, 1);
    run_output("fadbench eval hui --x 1.234567 --y 1 > g.csv");
    cr_expect_eq(run("fadbench check file:g.csv --max-rel 1e-9 --x 1.234567 --y 1").status, 1);
}
