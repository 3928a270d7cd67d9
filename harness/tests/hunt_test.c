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
        for (size_t k = 0; k < result.finding_count; k++) {
            in_strip += fabs(creal(result.findings[k].z) - places[i] - 5e-5) <= 5.1e-5;
        }
        cr_expect_eq(in_strip, 2, "%d findings at %g, not one each in V and L", in_strip,
                     places[i]);
        cr_expect(fabs(result.findings[0].error.rel[MEASURE_MODULUS] / 1e-9 - 1) < 1e-3);
        cr_expect_eq(result.tally.points, 3000000);
        free(result.findings);
    }
}

Test(hunt, a_bisection_closes_in_on_a_jump) {
    const SearchWindow window = search_window_of(NULL, NULL);
    Bisection bisection = {true, true, {ordinal_of(1e-3), ordinal_of(30)}, ordinal_of(1)};
    Random noise = {1};
    for (int step = 0; bisection.is_active; step++) {
        cr_assert_lt(step, 25);
        uint64_t log_errors[BISECTION_POINTS];
        for (size_t i = 0; i < BISECTION_POINTS; i++) {
            const double complex z = bisection_point(&window, &bisection, i);
            const double size = (creal(z) < 5.5 ? 1e-14 : 1e-10) * (0.1 + random_unit(&noise));
            log_errors[i] =
                bisection_log_error(&(PointError){.rel = {size}, .limited = MEASURES_RE});
        }
        bisection_narrow(&bisection, log_errors);
    }
    cr_expect(bisection.range.lo < ordinal_of(5.5) && ordinal_of(5.5) <= bisection.range.hi);
    cr_expect_leq(bisection.range.hi - bisection.range.lo, 3);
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
    expect_refusal("fadbench hunt hui --x inf", "must be finite");
    expect_refusal("fadbench hunt hui --y lin:-2:-1 --budget 100", "outside the domain of hui");
}
