/* The hints for user code whose results are wrong nearly everywhere. */
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <string.h>
#include <unistd.h>

static void setup_with_library(void) {
    run_setup();
    run_output("${CC:-cc} -shared -fPIC -I\"$SOURCE\" -o o.so "
               "\"$SOURCE/harness/tests/fixtures/other_conventions.c\" -lcerf -lm");
}

TestSuite(hints, .init = setup_with_library, .fini = run_teardown);

#define ACCURACY "accuracy --set core --samples 300 "

static void expect_hint(const char *command, const char *code, const char *fragment) {
    const char *const said = run("fadbench %s %s", command, code).err;
    const char *const hint = strstr(said, "hint");
    cr_expect(hint != NULL && strstr(hint, fragment) != NULL, "%s %s: %s", command, code, said);
}

Test(hints, another_convention_is_named) {
    static const char *const cases[][2] = {
        {"lib:o.so,symbol=conjugate,abi=c99", "the complex conjugate of w"},
        {"lib:o.so,symbol=rounded,abi=c99", "--precision single"},
        {"lib:o.so,symbol=unit_area --function voigt-h", "times 0.56419, about 1/sqrt(pi)"},
        {"lib:o.so,symbol=lorentz_first --function voigt-profile", "gauss and y swapped"},
        {"lib:libcerf.so,symbol=voigt --function voigt-profile:widths=hwhm", "widths=sigma"},
        {"lib:libcerf.so,symbol=voigt --function voigt-profile:widths=fwhm", "widths=sigma"},
        {"lib:o.so,symbol=forgets_l,abi=split", "--function voigt-h"},
        {"lib:libcerf.so,symbol=cerfcx,abi=c99", "--function erfcx"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_hint(ACCURACY, cases[i][0], cases[i][1]);
    }
}

Test(hints, another_signature_is_found_by_trying_it) {
    static const char *const cases[][2] = {
        {"lib:libcerf.so,symbol=w_of_z", "symbol=w_of_z,abi=c99 --function w"},
        {"lib:o.so,symbol=forgets_l,abi=fortran --function voigt-h", "abi=split"},
        {"lib:o.so,symbol=h_of_a_u --function voigt-h", "abi=real,order=yx"},
        {"lib:libm.so.6,symbol=erfc", "abi=real --function real-erfc"},
        {"lib:libm.so.6,symbol=erfcf --function real-erfc", "--precision single"},
        {"lib:libm.so.6,symbol=erfc --function real-erfc --precision single",
         "--precision double"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_hint(ACCURACY, cases[i][0], cases[i][1]);
    }
}

Test(hints, a_crash_at_every_input_brings_one_too) {
    expect_refusal("fadbench eval lib:o.so,symbol=array,abi=split 1 1", "abi=batch --function w");
}

Test(hints, commands_and_files_get_them) {
    run_output("fadbench eval fast --function plasma-z --set core --samples 100 > z.csv");
    expect_hint("accuracy", "file:z.csv", "--function plasma-z");
    expect_hint(ACCURACY,
                "'cmd:cat > in; fadbench eval fast --function dawson --points in | sed 1d | cut "
                "-d, -f3,4 | tr , \" \"'",
                "--function dawson");
}

Test(hints, no_point_leaves_the_domain) {
    static const char *const commands[] = {"accuracy --set core --samples 3000",
                                           "check --max-rel 1e-9", "hunt --budget 500"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        expect_hint(commands[i], "lib:o.so,symbol=watchful,abi=c99 --domain x=1:2,y=2:4",
                    "w with x and y swapped");
    }
    cr_expect_neq(access("outside", F_OK), 0);
}

Test(hints, nothing_is_guessed) {
    static const char *const codes[] = {"o.so,symbol=unrelated", "o.so,symbol=rough",
                                        "libcerf.so,symbol=w_of_z"};
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        const Outcome outcome = run("fadbench " ACCURACY "lib:%s,abi=c99", codes[i]);
        cr_expect_eq(outcome.status, 0);
        cr_expect_str_empty(outcome.err);
    }
    /* L is 0 here, which is a float in any precision. */
    cr_expect_str_empty(
        run("fadbench accuracy lib:o.so,symbol=nearly,abi=c99 --x 0 --y lin:1:2:30").err);
}
