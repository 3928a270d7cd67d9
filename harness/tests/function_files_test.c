/* Files and commands have only the columns of the function, in the digits of the precision. */
#include "harness/functions/function.h"
#include "harness/support/memory.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(function_files, .init = run_setup, .fini = run_teardown);

Test(function_files, what_points_and_eval_print_reads_back) {
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        for (int single = 0; single < 2; single++) {
            const Outcome outcome =
                run("set -e; f() { fadbench \"$@\" --function %s --precision %s; }; "
                    "f points --set core --samples 200 > p; f points --points p | cmp - p; "
                    "f eval fast --points p > v; f eval file:v | cmp - v; "
                    "sed 1d v > bare; f eval file:bare | cmp - v; "
                    "f eval 'cmd:cat > in; cut -d, -f%d- bare' --points p | cmp - v; "
                    "tr ' ' , < in > sent; f points --points sent | cmp - p",
                    (*function)->name, single ? "single" : "double", (*function)->takes_y ? 3 : 2);
            cr_expect(outcome.status == 0 && outcome.err[0] == '\0', "%s: %s%s", (*function)->name,
                      outcome.out, outcome.err);
        }
    }
}

Test(function_files, a_real_result_may_have_any_name) {
    static const char *const files[] = {
        "x,erf(x)\n2,0.5\n",     "x y\n2 0.5\n",
        "# x erf\n2 0.5\n",      "re;x\n0,5;2\n",
        ",x,f\n0,2,0.5\n",       "Table\n2\t0.5\n",
        "n,x,re,t\n1,2,0.5,9\n", "re x (mpmath, 5 digits)\n0.5 2\n"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        write_file("f", files[i]);
        cr_expect_str_eq(run_output("fadbench eval file:f --function real-erf"), "x,re\n2,0.5\n",
                         "%s", files[i]);
    }
}

Test(function_files, v_alone_or_w_serves_as_voigt_h) {
    static const char *const files[] = {"1 2 0.5\n", "x,y,K\n1,2,0.5\n", "1 2 0.5 7\n",
                                        "x,y,re,im\n1,2,0.5,\n", "z w\n1+2j 0.5+7j\n"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        write_file("f", files[i]);
        cr_expect_str_eq(run_output("fadbench eval file:f --function voigt-h"), "x,y,re\n1,2,0.5\n",
                         "%s", files[i]);
    }
    cr_expect_str_eq(run_output("fadbench eval 'cmd:echo 0.5 nan' 1 2 --function voigt-h"),
                     "x,y,re\n1,2,0.5\n");
}

Test(function_files, columns_that_could_be_misread_are_refused) {
    static const char *const cases[][2] = {{"1 2 0.5\n", "more numbers than x and re"},
                                           {"x,y,re,im\n1,2,3,4\n", "takes x alone"},
                                           {"x,a,b\n1,2,3\n", "no column for re"},
                                           {"n,x\n1,2\n", "no column for re"},
                                           {"1\n2\n", "too few fields (1) for x and re"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_file("f", cases[i][0]);
        expect_refusal("fadbench eval file:f --function real-erf", cases[i][1]);
    }
    write_file("f", "x\nn/a\n2\n");
    expect_refusal("fadbench points --points f --function real-erf", "line 2: x is 'n/a'");
    write_file("f", "x,\n2,\n");
    cr_expect_str_eq(run_output("fadbench points --points f --function real-erf"), "x\n2\n");
    write_file("f", "0 0.5\n1 0.7\n2 0.9\n");
    expect_refusal("fadbench points --points f --function real-erf", "x or a row number");
    expect_refusal("fadbench eval 'cmd:echo 1 0.5' 1 --function real-erf",
                   "where one real number was due, for the input x = 1\n");
    expect_refusal("fadbench eval 'cmd:echo 0,5' 1 2 --function voigt-h", "one real number");
}

Test(function_files, nine_digits_or_binary_floats_are_full_single_precision) {
    run_output(
        "fadbench eval reference --function real-erf --precision single --set core --samples 99 > "
        "v && "
        "/usr/bin/python3 -c \"import numpy as n; v = n.loadtxt('v', delimiter=',', skiprows=1); "
        "n.save('v', v.astype('f4')); n.save('x', v[:, 0]); "
        "n.savetxt('9', v, '%%.9g'); n.savetxt('6', v, '%%.6g')\"");
#define SINGLE " --function real-erf --precision single"
    static const char *const sources[] = {"file:9", "file:v.npy",
                                          "'cmd:cut -d\\  -f2 9' --points x.npy"};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        const Outcome outcome = run("fadbench eval %s" SINGLE, sources[i]);
        cr_expect_str_eq(outcome.out, read_file("v"), "%s", sources[i]);
        cr_expect_str_empty(outcome.err, "%s", outcome.err);
    }
    expect_refusal("fadbench check file:6 --max-ulp 1" SINGLE, "write 9 digits");
    cr_expect_not_null(
        strstr(run("fadbench eval file:9 --function real-erf").err, "write 17 digits"));
    expect_refusal("fadbench eval file:x.npy" SINGLE, "holding x, re");
}

/* The value is exp(-x^2) at x = 20.0000449, which differs from that at 20 by 0.18%. */
Test(function_files, rounded_points_excuse_what_the_condition_explains) {
    write_file("f", "1.23457 0 0.217804\n20.0000 0 1.91173e-174\n");
    expect_refusal("fadbench check file:f --function voigt-h --max-rel 1e-4", "no verdict");
    write_file("f", "1.23457 0 0.217804\n20.0000 0 1.81173e-174\n");
    cr_expect_eq(run("fadbench check file:f --function voigt-h --max-rel 1e-4").status, 1);
}
