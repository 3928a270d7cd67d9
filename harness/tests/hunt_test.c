#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "harness/hunt/bisection.h"
#include "harness/hunt/hunt.h"
#include "harness/support/memory.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

TestSuite(hunt, .init = run_setup, .fini = run_teardown);

/* Algorithm 916, but wrong by `error` in a strip of x. */
typedef struct {
    FaddeyevaAlg916Plan plan;
    double least_x, width, error;
} FaultyStrip;

static double complex faulty_at(const void *state, double complex z) {
    const FaultyStrip *const strip = state;
    double complex w = 0;
    faddeyeva_alg916(&strip->plan, z, &w);
    const double depth = creal(z) - strip->least_x;
    return depth >= 0 && depth <= strip->width ? w * (1 + strip->error) : w;
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    for (size_t i = 0; i < n; i++) {
        w[i] = faulty_at(state, z[i]);
    }
}

static bool covers(const void *state, double x, double y) {
    (void)state;
    return !isnan(x + y);
}

Test(hunt, finds_a_thin_strip_unaided_and_reports_it_once) {
    static const double places[] = {0.31416, 2.71828, 7.38906};
    const Method method = {.name = "planted", .covers = covers, .evaluate = evaluate};
    const Axis side = {AXIS_LINEAR, 0, 8, 0};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        FaultyStrip strip = {.least_x = places[i], .width = 1e-4, .error = 1e-9};
        faddeyeva_alg916_plan(&strip.plan, FADDEYEVA_ALG916_TINY_MIN);
        const HuntResult result = hunt_run(
            &(Hunt){.implementation = &(Implementation){.method = &method, .state = &strip},
                    .x = &side,
                    .y = &side,
                    .seed = i,
                    .budget = 3000000,
                    .skips_hard_set = true,
                    .screened = true,
                    .most_findings = 10});
        int in_strip = 0;
        for (size_t k = 0; k < result.ordinary_count; k++) {
            in_strip += fabs(creal(result.findings[k].z) - places[i] - 5e-5) <= 5.1e-5;
        }
        cr_expect_eq(in_strip, 2, "%d findings at %g, not one each in V and L", in_strip,
                     places[i]);
        cr_expect(fabs(result.findings[0].error.rel[MEASURE_MODULUS] / 1e-9 - 1) < 1e-3);
        cr_expect_eq(result.tally.points, 3000000);
        free(result.findings);
    }
}

Test(hunt, a_bisection_closes_in_on_a_jump_in_either_precision) {
    const Precision *const precisions[] = {&double_precision, &single_precision};
    for (size_t k = 0; k < COUNT_OF(precisions); k++) {
        FunctionSpec spec = default_function;
        const Precision *const precision = spec.precision = precisions[k];
        const SearchWindow window = search_window_of(&spec, NULL, NULL);
        Bisection bisection = {true,
                               true,
                               {ordinal_of(precision, 1e-3), ordinal_of(precision, 30)},
                               ordinal_of(precision, 1)};
        Random noise = {1};
        for (int step = 0; bisection.is_active; step++) {
            cr_assert_lt(step, 25);
            uint64_t log_errors[BISECTION_POINTS];
            for (size_t i = 0; i < BISECTION_POINTS; i++) {
                const double complex z = bisection_point(&window, &bisection, i);
                log_errors[i] = bisection_log_error((creal(z) < 5.5 ? 1e-14 : 1e-10) *
                                                    (0.1 + random_unit(&noise)));
            }
            bisection_narrow(&bisection, log_errors);
        }
        const Ordinal jump = ordinal_of(precision, 5.5);
        cr_expect(bisection.range.lo < jump && jump <= bisection.range.hi);
        cr_expect_leq(bisection.range.hi - bisection.range.lo, 3);
    }
    cr_expect_eq(value_of_ordinal(&single_precision, ordinal_of(&single_precision, -1) - 1),
                 -1 - 0x1p-23);
}

/* Builds planted.so, whose w is libcerf's with the given statement after it. */
static void plant_fault(const char *statement) {
    write_file(
        "planted.c",
        short_text("#include <complex.h>\n#include <math.h>\n"
                   "double complex w_of_z(double complex), cerf(double complex);\n"
                   "#define PLANTED(name, f) double complex name(double complex z) {"
                   " double x = creal(z), y = cimag(z); double complex w = f(z); %s return w; }\n"
                   "PLANTED(planted_w, w_of_z) PLANTED(planted_erf, cerf)\n",
                   statement)
            .text);
    run_output("cc -shared -fPIC planted.c -o planted.so -lcerf -lm");
}
#define PLANTED_W "lib:./planted.so,symbol=planted_w,abi=c99"

Test(hunt, extreme_findings_neither_crowd_out_nor_outrank_an_ordinary_one) {
    plant_fault("if (fabs(x - atan(1)) < 1e-3) w *= 1 + 1e-9;"
                "if (fabs(x) > 1e99) w *= 2;"
                "if (fabs(x) >= 1e160) w = NAN;");
    const char *const command = "fadbench hunt " PLANTED_W " --no-hard --budget 2e5 --findings 1";
    json_t *const findings = json_at(run_json("%s --json", command), "results/0/findings");
    cr_assert_eq(json_array_size(findings), 2);
    cr_expect(fabs(json_number_at(findings, "0/input/0") - atan(1)) < 1e-3);
    cr_expect(json_is_false(json_at(findings, "0/extreme")));
    cr_expect(json_is_true(json_at(findings, "1/extreme")));
    const char *const texts[] = {run_output("%s0 --save f.txt", command), read_file("f.txt")};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const char *const fault = strstr(texts[i], "off by 1.00e-9");
        const char *const heading = strstr(texts[i], "At extreme arguments");
        const char *const nan = strstr(texts[i], "NaN or infinity");
        cr_expect(fault != NULL && heading > fault && nan > heading, "%s", texts[i]);
    }
    cr_expect_eq(run("fadbench check " PLANTED_W " --points f.txt --max-rel 1e-10").status, 1);
}

Test(hunt, searches_every_quadrant_of_a_function_that_is_not_hunted_above_the_axis) {
    plant_fault("if (x < -1 && x > -1.5 && y < -1 && y > -1.5) w *= 1 + 1e-3;");
    json_t *const answer =
        run_json("fadbench hunt lib:./planted.so,symbol=planted_erf,abi=c99 --function erf "
                 "--domain x=-5:5 --y lin:-5:5 --budget 5000 --json");
    cr_expect_str_eq(json_string_value(json_at(answer, "function")), "erf");
    json_t *const first = json_at(answer, "results/0/findings/0");
    cr_expect(fabs(json_number_at(first, "input/0") + 1.25) < 0.25);
    cr_expect(fabs(json_number_at(first, "input/1") + 1.25) < 0.25);
    cr_expect(fabs(json_number_at(first, "rel") / 1e-3 - 1) < 1e-6);
    FunctionSpec spec;
    cr_assert(function_spec_parse("erf", &spec, &(Problem){0}));
    const SearchWindow window = search_window_of(&spec, NULL, NULL);
    cr_expect(search_window_contains(&window, complex_of(-1, -1)));
}

Test(hunt, spends_its_whole_budget_inside_the_domain) {
    /* The nearest floats to 0.7 and 1.1 lie outside it. */
    plant_fault("if (x < 0.7 || x > 1.1 || y < -1 || y > 2) __builtin_trap();");
    const char *const codes[] = {PLANTED_W, "fast --precision single"};
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        json_t *const result = json_at(
            run_json("fadbench hunt %s --domain x=0.7:1.1,y=-1:2 --budget 20000 --json", codes[i]),
            "results/0");
        cr_expect_eq(json_number_at(result, "scaled/points"), 20000);
        cr_expect_lt(json_number_at(result, "re/points"), 20000, "no point was below the axis");
    }
}

Test(hunt, seeks_the_absolute_error_in_a_part_and_says_whether_it_is_over_the_limit) {
    /* The relative error is the larger in the wing, where V is below 1e-3. */
    plant_fault("if (x > 1 && x < 2) w += 1e-6; if (x > 50) w += 1e-7; if (x < 1) w += 1e-3 * I;");
    const char *const command = "fadbench hunt " PLANTED_W " --domain x=0:100,y=0:1 --budget 10000";
    json_t *const result =
        json_at(run_json("%s --part V --max-abs 2e-6 --json", command), "results/0");
    cr_expect(json_is_false(json_at(result, "exceeded")));
    cr_expect(fabs(json_number_at(result, "max_abs") / 1e-6 - 1) < 1e-6);
    cr_expect_eq(json_number_at(result, "findings/0/abs"), json_number_at(result, "max_abs"));
    const Outcome both = run("%s --max-abs 2e-6", command);
    cr_expect(both.status == 1 && strstr(both.out, "was exceeded: L off by 1.00e-3") != NULL, "%s",
              both.out);
    json_t *const whole = run_json("%s --part modulus --json", command);
    cr_expect_str_eq(json_string_value(json_at(whole, "results/0/findings/0/kind")), "modulus");
}

Test(hunt, findings_of_every_function_and_precision_can_be_reproduced_and_read_back) {
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        for (int is_single = 0; is_single < 2; is_single++) {
            const ShortText options =
                short_text("--function %s --precision %s --json", (*function)->name,
                           is_single ? "single" : "double");
            json_t *const first = json_at(
                run_json(
                    "fadbench hunt fast %s --x lin:-6:6 %s --budget 300 --findings 1 --save f.txt",
                    options.text, (*function)->takes_y ? "--y lin:0:6" : ""),
                "results/0/findings/0");
            cr_expect_eq(json_array_size(json_at(first, "input")), 1U + (*function)->takes_y);
            const ShortText path =
                short_text("results/0/%s/max_rel", json_string_value(json_at(first, "kind")));
            json_t *const again =
                run_json("%s --json", json_string_value(json_at(first, "command")));
            cr_expect_eq(json_number_at(again, path.text), json_number_at(first, "rel"), "%s",
                         options.text);
            json_t *const saved =
                run_json("fadbench accuracy fast %s --points f.txt", options.text);
            cr_expect_geq(json_number_at(saved, path.text), json_number_at(first, "rel"), "%s",
                          options.text);
        }
    }
}

Test(hunt, finds_the_published_programs_error_at_large_x_unaided) {
    json_t *const findings =
        json_at(run_json("fadbench hunt alg916:variant=2011 --no-hard --budget 1e6 --json"),
                "results/0/findings");
    int matches = 0;
    for (size_t i = 0; i < json_array_size(findings); i++) {
        json_t *const finding = json_array_get(findings, i);
        const double x = fabs(json_number_at(finding, "input/0"));
        matches += x > 1e14 && x <= 1e15 && json_number_value(json_at(finding, "rel")) > 0.1;
    }
    cr_expect(matches >= 1 && matches <= 4, "%d findings there", matches);
}

Test(hunt, is_the_same_for_any_number_of_threads) {
    const char *const command = "fadbench hunt alg680 --y lin:-30:30 --budget 60000 --json";
    const char *const alone = run_output("%s --threads 1", command);
    cr_expect_str_eq(run_output("%s --threads 3", command), alone);
    cr_expect_str_neq(run_output("%s --seed 2", command), alone);
}

Test(hunt, findings_stay_in_the_window_and_can_be_reproduced_and_checked) {
    json_t *const result = json_at(run_json("fadbench hunt humlicek-w4 --x lin:-7:-5 "
                                            "--y log:1e-9:1e-8 --budget 30000 --json --save f.txt"),
                                   "results/0");
    json_t *const first = json_at(result, "findings/0");
    /* The jump at |x| + y = 5.5 is where w4 drops exp(-x^2). */
    cr_expect(fabs(json_number_at(first, "input/0") + 5.5) < 1e-6);
    cr_expect(fabs(json_number_at(first, "input/1") / 1e-9 - 1) < 1e-3);
    cr_expect_eq(strtod(json_string_value(json_at(first, "input_hex/0")), NULL),
                 json_number_at(first, "input/0"));
    json_t *const again = run_json("%s --json", json_string_value(json_at(first, "command")));
    cr_expect_eq(json_number_at(again, "results/0/re/max_rel"), json_number_at(first, "rel"));
    cr_expect_eq(json_number_at(result, "re/max_rel"), json_number_at(first, "rel"));
    cr_expect_eq(run("fadbench check humlicek-w4 --points f.txt --max-rel 1e-4").status, 1);
    run_output("fadbench check alg916 --points f.txt --max-rel 1e-13");
}

Test(hunt, what_it_saves_can_be_checked_even_if_it_found_nothing) {
    run_output("fadbench hunt fast --x 0 --y 0 --budget 10 --save f.txt && fadbench check fast "
               "--points f.txt --max-ulp 0");
}

Test(hunt, a_function_of_x_alone_is_saved_without_y) {
    cr_expect_str_eq(run_output("fadbench hunt fast --function real-erf --x 0.5 --budget 10 "
                                "--save f.txt > out && sed -e 1d -e 's/ *#.*//' f.txt"),
                     "0.5\n");
}

Test(hunt, an_interrupt_prints_what_it_has) {
    const char *const out = run_output("timeout --preserve-status -s INT 1 fadbench hunt hui "
                                       "--seconds 1000 --save f.txt && test -s f.txt");
    cr_expect(strstr(out, "Interrupted.") != NULL && strstr(out, "lower bound") != NULL);
}

Test(hunt, mistakes_are_named) {
    write_file("w.csv", "1,1,1,1\n");
    expect_refusal("fadbench hunt file:w.csv", "cannot be hunted");
    expect_refusal("fadbench hunt hui --save w.csv", "would be overwritten");
    expect_refusal("fadbench hunt hui --seconds 1 --budget 5", "not both");
    expect_refusal("fadbench hunt hui --max-abs 1 --unit ulp", "not both");
    expect_refusal("fadbench hunt hui --domain x=0:1 --x lin:2:3", "outside --domain");
    expect_refusal("fadbench hunt hui --precision single --x 1e50", "range of the precision");
    expect_refusal("fadbench hunt hui --precision single --domain x=0.1:0.1", "no finite x");
    expect_refusal("fadbench hunt zaghloul2007 --part L", "computes no L");
    expect_refusal("fadbench hunt hui --x inf", "must be finite");
    expect_refusal("fadbench hunt hui --y lin:-2:-1 --budget 100", "outside the domain of hui");
}
