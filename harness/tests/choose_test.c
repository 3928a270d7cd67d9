#include "harness/choice/frontier.h"
#include "harness/support/memory.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

TestSuite(choose, .init = run_setup, .fini = run_teardown);

static json_t *result_for(json_t *document, const char *name) {
    json_t *const results = json_at(document, "results");
    size_t i = 0;
    while (strcmp(json_string_value(json_at(json_array_get(results, i), "impl")), name) != 0) {
        i++;
    }
    return json_array_get(results, i);
}

static const char *reason_for(json_t *document, const char *name) {
    const char *const reason = json_string_value(json_at(result_for(document, name), "reason"));
    return reason != NULL ? reason : "qualifies";
}

Test(choose, rules_out_by_the_papers_worst_point_and_sorts_the_rest) {
    json_t *const answer = run_json("fadbench choose --max-rel 1e-6 --set table2 --json");
    cr_expect_str_eq(reason_for(answer, "alg916"), "qualifies");
    cr_expect_str_eq(reason_for(answer, "alg680"), "error");
    cr_expect_str_eq(reason_for(answer, "zaghloul2007"), "no_l");
    cr_expect_eq(json_number_at(result_for(answer, "alg680"), "worst/0"), 6.3);
    cr_expect_eq(json_number_at(result_for(answer, "alg680"), "worst/1"), 1e-20);
    cr_expect_leq(json_number_at(answer, "results/0/ns_per_point"),
                  json_number_at(answer, "results/1/ns_per_point"));
}

Test(choose, heeds_the_part_and_the_domain) {
    json_t *const l_only = run_json("fadbench choose --max-rel 1e-6 --part im --set table2 --json");
    cr_expect_str_eq(reason_for(l_only, "alg680"), "qualifies");
    json_t *const below = run_json("fadbench choose --max-rel 1 --x 1 --y lin:-1:1:3 --json");
    cr_expect_str_eq(reason_for(below, "hui"), "outside");
    cr_expect_eq(json_number_at(result_for(below, "hui"), "worst/1"), -1);
}

Test(choose, below_the_axis_any_part_of_w_means_scaled) {
    const char *const parts[] = {"both", "V", "L", "modulus", "scaled"};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const Outcome outcome = run("fadbench choose --max-rel 0 --part %s --x 2 --y -1", parts[i]);
        cr_expect(strstr(outcome.out, "in w, scaled") != NULL, "%s", parts[i]);
    }
}

Test(choose, points_outside_the_given_domain_rule_nothing_out) {
    json_t *const answer =
        run_json("fadbench choose --max-rel 1e-3 --x 1 --y lin:-1:1:3 --domain y=0.5: --json");
    cr_expect_str_eq(reason_for(answer, "hui"), "qualifies");
    cr_expect_eq(json_number_at(result_for(answer, "hui"), "worst/1"), 1);
    expect_refusal("fadbench choose --max-rel 1 --x 1 --y 1 --domain x=2:3", "--domain");
}

/* Algorithm 680 loses exp(-x^2) here, which is nearly all of V. */
Test(choose, an_absolute_limit_accepts_the_loss_of_a_tiny_value) {
    json_t *const answer =
        run_json("fadbench choose --max-abs 1e-12 --part V --x 6.3 --y 1e-20 --json");
    cr_expect_str_eq(reason_for(answer, "alg680"), "qualifies");
    cr_expect(fabs(json_number_at(result_for(answer, "alg680"), "max_abs") / exp(-6.3 * 6.3) - 1) <
              1e-3);
    expect_refusal("fadbench choose --max-abs 1 --max-rel 1", "not both");
}

Test(choose, code_that_leaves_l_unset_qualifies_for_v_alone) {
    const char *const code = "lib:./v.so,symbol=v,abi=c99";
    write_file(
        "v.c",
        "#include <complex.h>\n#include <math.h>\n"
        "double complex v(double complex z) { return CMPLX(exp(-creal(z) * creal(z)), NAN); }\n");
    run_output("cc -shared -fPIC v.c -o v.so -lm");
    const char *const command = "fadbench choose --max-rel 1e-12 --x 1 --y 0 --json";
    cr_expect_str_eq(reason_for(run_json("%s %s --part V", command, code), code), "qualifies");
    cr_expect_str_eq(reason_for(run_json("%s %s", command, code), code), "nonfinite");
}

Test(choose, other_functions_and_precisions) {
    json_t *const real = run_json("fadbench choose --function real-erfc --precision single "
                                  "--max-rel 1e-7 --samples 200 --json");
    cr_expect_gt(json_number_at(result_for(real, "fast"), "max_rel"), 1e-8);
    const char *const command = "fadbench choose --function erf --max-rel 0 --x 1 --y -1";
    cr_expect(strstr(run("%s", command).out, "in erf, scaled") != NULL);
    cr_expect(strstr(run("%s --part im", command).out, "in Im erf") != NULL);
    json_t *const voigt =
        run_json("fadbench choose --function voigt-h --max-rel 1e-3 --x 1 --y 1 --json");
    cr_expect_str_eq(reason_for(voigt, "zaghloul2007"), "qualifies");
    expect_refusal("fadbench choose --function real-erfc --max-rel 1 --part both", "is real");
}

Test(choose, says_when_nothing_qualifies) {
    const Outcome outcome = run("fadbench choose --max-rel 1e-20 --set table2");
    cr_expect(outcome.status == 1 && strstr(outcome.out, "No method is within 1e-20") != NULL);
    expect_refusal("fadbench choose --set table2", "--max-rel E");
    expect_refusal("fadbench choose --max-rel 1 --x nan --y 1", "nothing can be chosen");
}

Test(choose, names_the_part_and_a_single_point) {
    const char *const out = run_output("fadbench choose --max-rel 1e-6 --x 6.3 --y 1e-20");
    cr_expect(strstr(out, "at this point,") != NULL && strstr(out, "1.00 in V") != NULL);
}

static Timing steady(double ns) {
    return (Timing){ns, ns, ns, ns, ns, .points = 100000};
}

Test(choose, the_frontier_leaves_out_what_is_beaten_both_ways) {
    const Rating ratings[] = {
        {.error = 1e-3, .timing = steady(1)},    {.error = 1e-2, .timing = steady(2)},
        {.error = 1e-9, .timing = steady(9)},    {.error = 0, .rejection = REJECTION_OUTSIDE},
        {.error = 2e-3, .timing = steady(1.01)}, /* too close to rank */
        {.error = 0.5, .timing = steady(0.1)}};
    const Frontier frontier = {.ratings = ratings, .count = COUNT_OF(ratings)};
    for (size_t i = 0; i < COUNT_OF(ratings); i++) {
        cr_expect_eq(frontier_includes(&frontier, &ratings[i]), i % 2 == 0);
    }
    cr_expect_eq(choice_fastest_within(ratings, COUNT_OF(ratings), 1e-4), &ratings[2]);
    cr_expect_null(choice_fastest_within(ratings, COUNT_OF(ratings), 1e-10));
}

Test(choose, draws_the_chosen_methods_and_counts_those_left_out) {
    /* Near the real axis Hui's V has no correct digit, though L has several. */
    const Outcome outcome =
        run("fadbench choose --only fast weideman:n=8 hui --label Mine --label "
            "Other --label Absent --x lin:0:7:50 --y log:1e-12:1:20 --part L -o l.svg && "
            "fadbench choose --only fast hui --label Mine --label Absent "
            "--x lin:0:7:50 --y log:1e-12:1:20 --part V -o v.svg");
    cr_assert_eq(outcome.status, 0, "%s", outcome.err);
    cr_expect_not_null(strstr(outcome.err, "leaves out 1 of the 2 methods"));
    cr_expect_not_null(strstr(read_file("l.svg"), "Other"));
    cr_expect_not_null(strstr(read_file("l.svg"), "relative error in L"));
    cr_expect_not_null(strstr(read_file("v.svg"), "Mine"));
    cr_expect_null(strstr(read_file("v.svg"), "Absent"));
}

Test(choose, a_figure_also_times_those_over_the_limit) {
    json_t *const document =
        run_json("fadbench choose --only fast hui --max-rel 1e-12 --x lin:1:5:50 "
                 "--y lin:1:2:20 --json -o a.svg");
    cr_expect_eq(json_array_size(json_at(document, "results")), 2);
    cr_expect_str_eq(reason_for(document, "hui"), "error");
    cr_expect_gt(json_number_at(result_for(document, "hui"), "ns_per_point"), 0);
    cr_expect_not_null(strstr(read_file("a.svg"), "the limit"));
}

Test(choose, writes_no_empty_or_misnamed_figure) {
    expect_refusal("fadbench choose -o a.txt", "end the name with");
    cr_expect_eq(run("fadbench choose --only hui --x 6.3 --y 1e-20 -o a.svg").status, 2);
    run_output("! test -e a.svg");
}
