/* --precision, --domain, --part and --max-abs in the commands that print errors and times. */
#include "harness/points/point_set.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>

TestSuite(promise, .init = run_setup, .fini = run_teardown);

Test(promise, a_correctly_rounded_float_is_within_half_an_ulp_of_every_function) {
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        json_t *const result =
            json_at(run_json("fadbench accuracy reference --function %s --precision single --set "
                             "core --samples 300 --json",
                             (*function)->name),
                    "results/0");
        cr_expect_leq(json_number_at(result, "re/max_ulp"), 0.5, "%s", (*function)->name);
        cr_expect_gt(json_number_at(result, "re/max_ulp"), 0.4, "%s", (*function)->name);
        cr_expect_eq(json_number_at(result, "nonfinite"), 0);
    }
}

/* w(-10i) = 2 exp(100) - w(10i) is 5.4e43, and V(10, 0) = exp(-100) is 26.5 subnormal floats. */
Test(promise, floats_have_their_own_range) {
    cr_expect_str_eq(run_output("fadbench eval fast --precision single 0 -10"),
                     "x,y,re,im\n0,-10,inf,0\n");
    cr_expect_eq(
        json_number_at(run_json("fadbench accuracy fast --precision single --x 0 --y -10 --json"),
                       "results/0/nonfinite"),
        0);
    json_t *const tiny = run_json("fadbench accuracy fast --precision single --x 10 --y 0 --json");
    const double units = exp(-100) / (double)FLT_TRUE_MIN;
    cr_expect_float_eq(json_number_at(tiny, "results/0/re/max_ulp"), fabs(units - round(units)),
                       1e-9);
}

Test(promise, no_point_outside_the_domain_reaches_the_code) {
    write_file("strict.sh", "awk -F'[ ,]' '$1 < 1 || $1 > 2 { exit 3 } { print 0.5, 0.5 }'");
    json_t *const graded =
        run_json("fadbench accuracy 'cmd:sh strict.sh' --x lin:0:4:9 --y 1 --domain x=1:2 --json");
    cr_expect_eq(json_number_at(graded, "results/0/outside"), 6);
    cr_expect_eq(json_number_at(graded, "results/0/re/points"), 3);
    cr_expect_eq(json_number_at(run_json("fadbench bench 'cmd:sh strict.sh' --x lin:0:4:9 --y 1 "
                                         "--domain x=1:2 --rounds 1 --json"),
                                "results/0/points"),
                 3);
}

/* w(0) = 1 */
Test(promise, the_absolute_error_and_one_part_alone) {
    write_file("values.csv", "0,0,1.25,nan\n");
    json_t *const result = json_at(
        run_json("fadbench accuracy file:values.csv --part V --max-abs 0.3 --json"), "results/0");
    cr_expect_eq(json_number_at(result, "re/max_abs"), 0.25);
    cr_expect_eq(json_number_at(result, "nonfinite"), 0);
    cr_expect(json_is_true(json_at(result, "within_max_abs")));
    cr_expect(json_is_false(
        json_at(run_json("fadbench accuracy file:values.csv --part re --max-abs 0.2 --json"),
                "results/0/within_max_abs")));
}

/* V(1, -5) is about 5e10, so its absolute error is large; but no limit applies below the axis. */
Test(promise, accuracy_and_check_apply_an_absolute_limit_to_the_same_errors) {
    const char *const options = "fast --function voigt-h --x 1 --y=-5:1:3 --max-abs 1e-10";
    for (int with_part = 0; with_part < 2; with_part++) {
        const char *const part = with_part ? "--part re" : "";
        json_t *const document = run_json("fadbench accuracy %s %s --json", options, part);
        cr_expect_eq(json_is_true(json_at(document, "results/0/within_max_abs")), !with_part);
        cr_expect_eq(run("fadbench check %s %s", options, part).status, with_part);
    }
}

Test(promise, every_float_is_each_bit_pattern_once) {
    FunctionSpec spec;
    PointSet points;
    Problem problem;
    cr_assert(function_spec_parse("real-erfc", &spec, &problem));
    spec.precision = &single_precision;
    cr_assert(point_set_named(&points, &spec, "every-float", &problem));
    cr_expect(points.count == 4294967296 && points.is_exhaustive);
    double complex z[2];
    point_set_fill(&points, 0x3f800000, 2, z);
    cr_expect(z[0] == 1 && z[1] == 1 + (double)FLT_EPSILON);
    point_set_fill(&points, 0xff7fffff, 2, z);
    cr_expect(creal(z[0]) == -(double)FLT_MAX && creal(z[1]) == -HUGE_VAL);
    point_set_free(&points);
}

Test(promise, an_option_that_does_not_fit_gets_one_line) {
    expect_refusal("fadbench accuracy fast --function real-erf --part im", "whose result is real");
    expect_refusal("fadbench accuracy fast --function real-erf --x 1 --y 1", "of x alone");
    expect_refusal("fadbench accuracy fast --function real-erf --domain y=0:1", "of x alone");
    expect_refusal("fadbench accuracy fast --function real-erf --set every-float",
                   "needs --precision single");
    expect_refusal("fadbench accuracy fast --precision single --set every-float", "takes y too");
    expect_refusal("fadbench accuracy hui --function erfcx", "does not compute erfcx");
    expect_refusal("fadbench accuracy hui --function gamma", "choose from w,");
    expect_refusal("fadbench accuracy hui --domain x=2:1", "LO is above HI");
    expect_refusal("fadbench accuracy hui --domain z=0:1", "x= or y=");
    expect_refusal("fadbench bench hui --set core --domain x=9:10", "nothing can be timed");
}

Test(promise, the_domain_that_a_note_names_is_that_of_the_function) {
    const char *const note =
        run("fadbench accuracy fast --function real-erf --x 1 --domain x=5:6").err;
    cr_expect_not_null(strstr(note, "its domain is x=5:6;"), "%s", note);
    expect_refusal("fadbench hunt hui --function voigt-profile --y -1 --budget 10",
                   "in the argument of w");
}
