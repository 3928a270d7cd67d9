/* py:, on SciPy and on functions that behave badly. */
#include "harness/support/memory.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <string.h>

static void setup(void) {
    run_setup();
    /* Debian's Python is the one that `make deps` gives SciPy. */
    run_output("mkdir bin && ln -s /usr/bin/python3 bin/ && "
               "cp \"$SOURCE/harness/tests/fixtures/user_module.py\" mine.py");
}

TestSuite(python, .init = setup, .fini = run_teardown);

#define FADBENCH "PATH=$PWD/bin:$PATH fadbench "
#define NEAR_700 " --x lin:699:701:3 --y 3"
#define FAILING_INPUT "; it fails on the input x = 700, y = 3"

Test(python, scipy_is_graded_with_no_wrapper) {
    static const char *const codes[] = {"wofz", "dawsn --function real-dawson",
                                        "dawsn --function dawson",
                                        "voigt_profile --function voigt-profile:gauss=2"};
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        for (int single = 0; single < 2; single++) {
            json_t *const report = run_json(
                FADBENCH
                "accuracy py:scipy.special:%s --precision %s --set core --samples 5000 --json",
                codes[i], single ? "single" : "double");
            const double error = json_number_at(report, i == 2 ? "results/0/scaled/max_rel"
                                                               : "results/0/re/max_rel");
            cr_expect(error > 0 && error < (single ? 2e-7 : 1e-11), "%s: %g", codes[i], error);
        }
    }
}

Test(python, the_arrays_fit_the_function_and_the_precision) {
    static const char *const cases[][2] = {
        {"mine.py:item_size 1 2", "1,2,16,0\n"},
        {"./mine.py:item_size 1 2 --precision single", "1,2,8,0\n"},
        {"mine:item_size 1 2 --function voigt-h --precision single", "1,2,4\n"},
        {"mine:in_order 1 3 --function voigt-profile:gauss=2", "1,3,123\n"},
        {"mine:a_third 1 --function real-erf --precision single", "1,0.3333333432674408\n"},
        {"mine:overwrites 1 2", "1,2,2,2\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_expect_str_eq(run_output(FADBENCH "eval py:%s | sed 1d", cases[i][0]), cases[i][1]);
    }
}

Test(python, printing_does_no_harm) {
    const Outcome outcome = run(FADBENCH "eval py:mine.py:chatters 1 2");
    cr_expect_str_eq(outcome.out, "x,y,re,im\n1,2,2,2\n");
    cr_expect(strstr(outcome.err, "from Python") != NULL && strstr(outcome.err, "from C") != NULL);
}

Test(python, the_time_is_that_of_the_call) {
    json_t *const report =
        run_json(FADBENCH "bench py:mine.py:sleeps --x lin:0:1:100 --y 1 --json");
    cr_expect_geq(json_number_at(report, "results/0/ns_per_point"), 2e6 / 100);
    expect_refusal(FADBENCH "bench py:mine.py:overwrites" NEAR_700, "writes to its input");
}

Test(python, a_failure_names_the_cause_and_the_input) {
    expect_refusal(FADBENCH "eval py:mine.py:raises" NEAR_700,
                   "raised ValueError: too far (mine.py, line 29)" FAILING_INPUT);
    expect_refusal(FADBENCH "eval py:mine.py:raises --function real-erf --x 700",
                   "it fails on the input x = 700\n");
    expect_refusal(FADBENCH "eval py:mine.py:exits" NEAR_700, "with status 3" FAILING_INPUT);
    expect_refusal(FADBENCH "eval py:mine.py:calls_exit 700 3", "raised SystemExit");
    expect_refusal(FADBENCH "eval py:mine.py:hangs 700 3 --timeout 2", "--timeout)" FAILING_INPUT);
    expect_refusal(FADBENCH "eval py:mine.py:drops" NEAR_700,
                   "the shape (2,), where (3,) was due" FAILING_INPUT);
    expect_refusal(FADBENCH "eval py:mine.py:forgets 1 2", "returned NoneType");
    expect_refusal(FADBENCH "eval py:numpy:abs 1 2", "float64, but the function is complex");
}

Test(python, what_cannot_be_loaded_is_named) {
    expect_refusal(FADBENCH "eval py:mine.py 1 2", "needs a module and a name");
    expect_refusal(FADBENCH "eval py:lost.py:f 1 2", "there is no file 'lost.py'");
    expect_refusal(FADBENCH "eval py:lost:f 1 2", "No module named 'lost'");
    expect_refusal(FADBENCH "eval py:mine:raise 1 2", "did you mean raises?");
    expect_refusal(FADBENCH "eval py:numpy:pi 1 2", "cannot be called");
    write_file("broken.py", "def f(:\n");
    expect_refusal(FADBENCH "eval py:broken.py:f 1 2", "SyntaxError");
    write_file("numpy.py", "raise ImportError('not here')\n");
    expect_refusal(FADBENCH "eval py:mine.py:f 1 2", "needs NumPy, which");
    expect_refusal("program=$(command -v fadbench); PATH=$PWD $program eval py:mine.py:f 1 2",
                   "needs python3, which is not on the PATH");
}
