/* `check` for every function and precision, and against the code's own promise. */
#include "harness/checks/default_points.h"
#include "harness/checks/region.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

TestSuite(check_functions, .init = run_setup, .fini = run_teardown);

static void expect_in(const char *text, const char *fragment) {
    cr_expect_not_null(strstr(text, fragment), "no '%s' in: %s", fragment, text);
}

static void build_library(void) {
    run_output("cc -shared -fPIC -I\"$SOURCE\" -o u.so "
               "\"$SOURCE/harness/tests/fixtures/user_library.c\" -lm");
}

Test(check_functions, every_default_point_lies_in_the_region_that_it_is_given) {
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        FunctionSpec spec;
        Problem problem;
        cr_assert(function_spec_parse((*function)->name, &spec, &problem));
        for (int is_single = 0; is_single < 2; is_single++) {
            spec.precision = is_single ? &single_precision : &double_precision;
            PointSet points = default_check_points(&spec);
            uint64_t misplaced = 0;
            for (uint64_t i = 0; i < points.count; i++) {
                double complex z = 0;
                point_set_fill(&points, i, 1, &z);
                const size_t region = region_of(*function, z);
                const RegionBounds bounds = region < region_finite_count(*function)
                                                ? region_bounds(*function, region)
                                                : (RegionBounds){0};
                misplaced += !(bounds.x_lo <= creal(z) && creal(z) < bounds.x_hi &&
                               bounds.y_lo <= cimag(z) && cimag(z) < bounds.y_hi);
            }
            cr_expect(points.count > 20000 && misplaced == 0, "%s in %s", (*function)->name,
                      spec.precision->name);
            point_set_free(&points);
        }
    }
}

Test(check_functions, a_small_domain_is_sampled_well_with_its_edges_and_corners) {
    FunctionSpec spec = default_function;
    Problem problem;
    cr_assert(domain_parse("x=40.1:40.3,y=0.7:0.8", &spec.domain, &problem));
    /* The nearest float to each of 40.1, 0.7 and 0.8 lies outside; that to 40.3 lies inside. */
    const double ends[2][4] = {{40.1, 40.3, 0.7, 0.8},
                               {(double)nextafterf(40.1F, 41), (double)40.3F,
                                (double)nextafterf(0.7F, 1), (double)nextafterf(0.8F, 0)}};
    for (int is_single = 0; is_single < 2; is_single++) {
        spec.precision = is_single ? &single_precision : &double_precision;
        PointSet points = default_check_points(&spec);
        uint64_t inside = 0;
        uint64_t on_edges[3] = {0};
        for (uint64_t i = 0; i < points.count; i++) {
            double complex z = 0;
            point_set_fill(&points, i, 1, &z);
            const double *const end = ends[is_single];
            inside += domain_contains(&spec.domain, z);
            on_edges[(creal(z) == end[0] || creal(z) == end[1]) +
                     (cimag(z) == end[2] || cimag(z) == end[3])]++;
        }
        cr_expect_eq(inside, points.count);
        cr_expect(on_edges[0] > 20000 && on_edges[1] > 4000);
        cr_expect_eq(on_edges[2], 4);
        point_set_free(&points);
    }
}

Test(check_functions, a_baseline_holds_what_was_graded_and_refuses_anything_else) {
    const char *const points = "--x lin:0:2:9 --y lin:0:2:9 --baseline b.json";
    run_output("fadbench check fast %s --function erf --precision single --domain x=0:1 --part im "
               "--update",
               points);
    json_t *const stored = run_json("cat b.json");
    cr_expect_eq(json_number_at(stored, "format"), 2, "release 1 reads format 1 as w in double");
    expect_in(run_output("fadbench check %s", points), "1 passed");
    const char *const before = read_file("b.json");
    static const char *const others[] = {
        "",
        "--update",
        "--function erfc --precision single --domain x=0:1 --part im",
        "--function erf --domain x=0:1 --part im",
        "--function erf --precision single --domain x=0:2 --part im",
        "--function erf --precision single --domain x=0:1"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        char command[200];
        snprintf(command, sizeof command, "fadbench check fast %s %s", points, others[i]);
        expect_refusal(command,
                       "made for `--function erf --precision single --domain x=0:1 --part im`");
    }
    run_output("fadbench check %s --update", points);
    cr_expect_str_eq(read_file("b.json"), before);
    expect_refusal(
        "fadbench check fast --function erf --baseline \"$SOURCE/results/baseline.json\"",
        "made for w in double");
}

Test(check_functions, a_loss_in_single_precision_fails_with_a_command_that_runs) {
    const char *const options =
        "--function voigt-h --precision single --set core --samples 2000 --baseline b.json --as v";
    run_output("fadbench check fast %s --update", options);
    cr_expect_eq(run("fadbench check alg916 %s", options).status, 0);
    const Outcome outcome = run("fadbench check humlicek-w4 %s --json >out.json", options);
    cr_assert_eq(outcome.status, 1);
    const char *const command =
        json_string_value(json_at(run_json("cat out.json"), "results/0/failures/0/command"));
    expect_in(command, "--function voigt-h --precision single");
    run_output("%s", command);
}

/* At z = 0 the library gives (1, 0), and at z = 0.5i it gives (1, 1), where w is 0.61569. */
Test(check_functions, an_absolute_limit_applies_to_the_part_that_is_named) {
    build_library();
    const char *const check =
        "fadbench check lib:./u.so,symbol=split,abi=split --x 0 --y lin:0:0.5:2";
    cr_expect_eq(run("%s --part re --max-abs 0.385", check).status, 0);
    cr_expect_eq(run("%s --part re --max-abs 0.384", check).status, 1);
    const Outcome outcome = run("%s --max-abs 0.385", check);
    cr_expect_eq(outcome.status, 1);
    expect_in(outcome.out, "the largest absolute error in im is 1");
}

Test(check_functions, a_crash_in_a_property_names_the_cures_and_they_work) {
    write_file("a.c", "#include <math.h>\n#include <stdlib.h>\n"
                      "void f(double x, double y, double *re, double *im) {\n"
                      "    if (!(fabs(x) <= 2)) abort();\n    *re = 1; *im = 0; }\n");
    run_output("cc -shared -fPIC -o a.so a.c");
    const char *const check = "fadbench check lib:./a.so,symbol=f,abi=split --max-abs 10";
    const Outcome outcome = run("%s --x 1 --y 1", check);
    cr_expect_eq(outcome.status, 2);
    expect_in(outcome.err, "--domain, or use --skip special");
    run_output("%s --x 1 --y 1 --skip special", check);
    run_output("%s --domain x=-1:2,y=0:1", check);
}

Test(check_functions, all_means_the_properties_that_the_function_has) {
    run_output("fadbench check fast --function real-erf --x lin:-1:1:5 --max-ulp 9 --fail-on all");
    expect_refusal("fadbench check fast --function real-erf --x 1 --max-ulp 9 --fail-on negative",
                   "may be negative");
}

Test(check_functions, what_cannot_be_checked_is_refused) {
    expect_refusal("fadbench check fast --function voigt-h --x 1 --y -1 --max-ulp 0", "--part re");
    expect_refusal("fadbench check fast --precision single --domain x=0.1:0.1 --max-ulp 1",
                   "holds no finite input");
    expect_refusal("fadbench check zaghloul2007 --part im --max-ulp 1", "computes no L");
    expect_refusal("fadbench check fast --max-abs 1 --max-ulp 1", "exactly one");
}

Test(check_functions, a_pass_mentions_large_improvements_only) {
    const char *const options = "--set core --samples 2000 --baseline b.json --as a";
    run_output("fadbench check humlicek-w4 %s --update", options);
    cr_expect_null(strstr(run_output("fadbench check humlicek-w4 %s", options), "Much better"));
    expect_in(run_output("fadbench check fast %s", options), "Much better than the baseline");
}

Test(check_functions, the_library_keeps_its_baseline_in_every_other_function) {
    for (const Function *const *function = all_functions + 1; *function != NULL; function++) {
        run_output("fadbench check fast --function %s --fail-on all --baseline "
                   "\"$SOURCE/results/baselines/%s.json\"",
                   (*function)->name, (*function)->name);
    }
}
