/* The report's pages of advice and of related functions. One report serves for both. */
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(report_advice, .init = run_setup, .fini = run_teardown);

/* A libcerf of a later soname. Its erfcx is off by 0.1%, its dawson aborts beyond `core`, and it
 * has nothing else. The python3 beside it has no SciPy. */
static void install_faulty_rivals(void) {
    write_file("cerf.c", "#include <math.h>\n#include <stdlib.h>\n"
                         "double erfcx(double x) { return 1.001 * exp(x * x) * erfc(x); }\n"
                         "double dawson(double x) { if (x > 100) abort(); return x; }\n");
    write_file("python3", "#!/bin/sh\nexit 1\n");
    run_output("chmod +x python3 && cc -shared -fPIC cerf.c -o libcerf.so.7 -lm");
}

static void expect_related_page(void) {
    const char *const page = read_file("r/related.md");
    cr_expect_not_null(strstr(page, "libcerf.so.7"));
    cr_expect_not_null(
        strstr(page, is_plain_posix() ? "**Absent:** glibc, SciPy." : "**Absent:** SciPy."));
    run_output("grep 'libcerf failed.*real-dawson' r/related.md | grep -q 'signal 6'");
    run_output("grep -q '^real-dawson,libcerf,.*,failed$' r/results/related-real.csv");
    cr_expect_str_eq(run_output("awk -F, '/^real-erfcx,libcerf/ { printf \"%%.3g\", $4 }' "
                                "r/results/related-real.csv"),
                     "0.001");
    /* The others are graded and timed all the same. */
    cr_expect_str_eq(run_output("awk -F, '/^real-dawson,/ && $3 > 0 && $4 < 1e-14 && $5 > 0 "
                                "{ print $2 }' r/results/related-real.csv"),
                     "libfaddeyeva (ours)\nGSL\n");
}

static void expect_advice_page(void) {
    /* Humlicek states 1e-4 for w4, and on the real axis its V is 0 beyond x = 5.5. */
    cr_expect_str_eq(run_output("awk -F, '$1 == \"humlicek-w4\" { print ($3 < 2e-4) }' "
                                "r/results/frontier-lines-V.csv r/results/frontier-core.csv"),
                     "1\n0\n");
    /* Each method is either ranked or listed with a reason. */
    cr_expect_str_eq(
        run_output("for d in centre lines wings core paper everywhere; do echo $(("
                   "$(awk -F, 'NR > 1 && $(NF - 3) <= 0.1' r/results/frontier-$d.csv | wc -l) + "
                   "$(wc -l < r/results/left-out-$d.csv))); done | uniq | wc -l"),
        "1\n");
    /* One that computes no L can be advised for V alone. */
    run_output("grep -q '^zaghloul2007,' r/results/frontier-lines-V.csv");
    run_output("! grep -q '^zaghloul2007,' r/results/frontier-lines.csv");
    run_output("grep -q 'gives no L' r/results/left-out-lines.csv");
}

Test(report_advice, says_what_it_leaves_out_and_outlives_a_faulty_library) {
    install_faulty_rivals();
    run_output("PATH=$PWD:$PATH LD_LIBRARY_PATH=$PWD fadbench report --quick --sets core --out r");
    expect_related_page();
    expect_advice_page();
}
