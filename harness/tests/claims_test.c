/* The expected figures were measured apart from this project: with Arb and mpmath for true values,
 * and with the authors' programs, or ports checked against them, for the methods. */
#include "harness/report/claims/topics.h"
#include "harness/report/shared/one_method.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/memory.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static ClaimTable claim_table;
static Table printed[6];

static void setup(void) {
    claim_table = claim_table_open();
    for (int number = 1; number <= 5; number++) {
        printed[number] = printed_table(number);
    }
}

static void teardown(void) {
    table_free(&claim_table.table);
    for (int number = 1; number <= 5; number++) {
        table_free(&printed[number]);
    }
}

TestSuite(claims, .init = setup, .fini = teardown);

static const char *cell(size_t row, ClaimColumn column) {
    return table_cell(&claim_table.table, row, column)->exact;
}

/* Checks the last row whose claim contains these words. */
static void expect_row(const char *claim, const char *ours, const char *verdict) {
    size_t row = table_rows(&claim_table.table);
    do {
        cr_assert_gt(row, 0, "no claim has '%s'", claim);
    } while (strstr(cell(--row, CLAIM_COLUMN_TEXT), claim) == NULL);
    cr_expect_not_null(strstr(cell(row, CLAIM_COLUMN_OURS), ours), "%s: %s", claim,
                       cell(row, CLAIM_COLUMN_OURS));
    cr_expect_str_eq(cell(row, CLAIM_COLUMN_VERDICT), verdict, "%s: %s", claim,
                     cell(row, CLAIM_COLUMN_VERDICT));
}

static void alter_printed_cell(Table *table, size_t row, const char *column, const char *text) {
    for (size_t i = 0; i < table->column_count; i++) {
        if (strcmp(table->columns[i].key, column) == 0) {
            TableCell *const entry = &table->cells[row * table->column_count + i];
            free(entry->exact);
            entry->exact = text_copy(text);
        }
    }
}

Test(claims, a_numeral_may_be_rounded_or_cut) {
    cr_expect(matches_numeral(4.98e-7, "4.9e-007"));
    cr_expect(matches_numeral(4.86e-7, "4.9e-007"));
    cr_expect_not(matches_numeral(5.01e-7, "4.9e-007"));
    cr_expect_not(matches_numeral(4.79e-7, "4.9e-007"));
    cr_expect(matches_numeral(14.9, "14"));
    cr_expect_not(matches_numeral(15, "14"));
    cr_expect_not(matches_numeral(nan(""), "14"));
    cr_expect(differs_only_in_exponent(1.16e-12, "1.2e-013"));
    cr_expect_not(differs_only_in_exponent(1.36e-12, "1.2e-013"));
    cr_expect_not(is_same_output(distance_from_numeral(nan(""), "14")));
}

Test(claims, the_overview_counts_the_rows_and_names_what_fails) {
    const Claim any = {"", "", ""};
    claim_table_add(&claim_table, any, verdict_of_two(EVIDENCE_DIRECT, true, true), "-");
    claim_table_add(&claim_table, any, verdict_of_one(EVIDENCE_PRINTED, true), "-");
    claim_table_add(&claim_table, any, verdict_of_two(EVIDENCE_DIRECT, false, true), "-");
    claim_table_add(&claim_table, (Claim){"§1", "A", ""},
                    verdict_of_two(EVIDENCE_DIRECT, false, false), "-");
    claim_table_add(&claim_table, (Claim){"§2", "B", ""}, verdict_of_one(EVIDENCE_PRINTED, false),
                    "-");
    claim_table_add(&claim_table, (Claim){"§3", "C", ""}, verdict_of_one(EVIDENCE_PRINTED, false),
                    "-");
    claim_table_add(&claim_table, any, verdict_of_one(EVIDENCE_TIME_IN_C, false), "-");
    claim_table_add(&claim_table, any, verdict_of_count(EVIDENCE_DIRECT, (PassCount){0}), "-");
    char *const overview = claim_table_overview(&claim_table);
    cr_expect_str_eq(
        overview,
        "  - Tested as stated: 2 hold, 1 holds in part, 1 does not hold and 2 are misprints.\n"
        "    - Does not hold: A (§1).\n"
        "    - Misprinted: B (§2); C (§3).\n"
        "  - Times in MATLAB, tested on arrays in C: 1 does not carry over.\n"
        "  - In this trial: 1 was not run.\n");
    free(overview);
}

Test(claims, a_bound_is_rounded_up) {
    cr_expect_str_eq(numeral_of_bound(1.03e-15).text, "1.1e-15");
    cr_expect_str_eq(numeral_of_bound(9.39e-15).text, "9.4e-15");
    cr_expect_str_eq(numeral_of_bound(9.91e-15).text, "1.0e-14");
    cr_expect_str_eq(numeral_of_bound(0.1).text, "0.10");
    cr_expect_str_eq(numeral_of_bound(0).text, "0");
}

Test(claims, formulas) {
    judge_formulas(&claim_table, PUBLISHED_PROGRAM);
    expect_row("below the real axis", "e-14", "holds");
    expect_row("sinh", "e-14", "holds");
    expect_row("brace", "6.5e-16 of erfcx(5) at the smallest tiny; 1.5e-4", "holds in part");
    expect_row("range of tiny", "0.500000391 to 0.99829", "holds");
    expect_row("where Mathematica failed", "e-11 for such x", "holds");

    judge_formulas(&claim_table, PUBLISHED_PROGRAM_AT_LOWEST);
    expect_row("below the real axis", "", "does not hold");
    expect_row("sinh", "", "does not hold");
}

Test(claims, table_1) {
    judge_series(&claim_table, &printed[1]);
    expect_row("series' error", "8 match", "holds");
    alter_printed_cell(&printed[1], 0, "E", "1.05e-4");
    judge_series(&claim_table, &printed[1]);
    expect_row("series' error", "7 match", "holds in part");
}

Test(claims, table_2_and_the_quoted_values) {
    judge_printed_values(&claim_table, &printed[2], PUBLISHED_PROGRAM);
    expect_row("Mathematica's V and L", "64 match", "holds");
    expect_row("680's V and L", "74 match", "holds");
    expect_row("program's V and L", "5.4e-12; 74 match with a = 1/2", "holds in part");
    expect_row("program's V and L", "published program's 0.5000004", "holds in part");
    expect_row("limit exp", "5.792312885394871e-18", "holds");
    expect_row("program's V(5.76", "3.900779639194698e-15", "holds");
    expect_row("2007 method's V(5.76", "3.9007796391946", "is reproduced");
    expect_row("Mathematica's V(5.76", "3.900779639194690e-15 at the decimal", "holds");
    expect_row("Mathematica's V(5.76", "3.900779639194700e-15 at the nearest doubles", "holds");
    judge_quoted_truth(&claim_table, "3.900779639194687e-15");
    expect_row("Mathematica's V(5.76", "", "is a misprint");
    judge_quoted_truth(&claim_table, "3.900779639194703e-15");
    expect_row("Mathematica's V(5.76", "", "is a misprint");

    alter_printed_cell(&printed[2], 0, "mathematica_V", "9.960388660702478e-001");
    alter_printed_cell(&printed[2], 0, "alg680_V", "9.960388660702499e-001");
    judge_printed_values(&claim_table, &printed[2], "hui");
    expect_row("Mathematica's V and L", "63 match", "holds in part");
    expect_row("680's V and L", "73 match", "holds in part");
    expect_row("program's V(5.76", "", "does not hold");
}

Test(claims, table_3) {
    judge_printed_errors(&claim_table, &printed[2], &printed[3]);
    expect_row("δL at x = 6.3", "6.0e-15 to 6.5e-15", "is a misprint");
    expect_row("other errors", "150 follow", "holds");
    expect_row("terms", "32 match", "holds");

    for (size_t row = 10; row < 20; row++) {
        alter_printed_cell(&printed[3], row, "alg916_dL", "6.3e-015");
    }
    alter_printed_cell(&printed[3], 0, "alg916_dL", "0");
    alter_printed_cell(&printed[3], 0, "max_terms", "13");
    judge_printed_errors(&claim_table, &printed[2], &printed[3]);
    expect_row("δL at x = 6.3", "", "holds");
    expect_row("other errors", "149 follow", "holds in part");
    expect_row("terms", "31 match", "holds in part");
}

Test(claims, table_5_against_table_4) {
    judge_printed_times(&claim_table, &printed[4], &printed[5]);
    expect_row("time at tiny", "5.83 s", "is a misprint");
    alter_printed_cell(&printed[5], 1, "run_time_s", "5.83");
    judge_printed_times(&claim_table, &printed[4], &printed[5]);
    expect_row("time at tiny", "5.83 s", "holds");
}

/* The program's largest errors on the grid lie between x = 25 and 27. */
Test(claims, the_whole_grid) {
    Measurements measurements = {0};
    Problem problem;
    cr_assert(point_set_named(&measurements.grid, &default_function, "paper", &problem));
    implementation_list_include(&measurements.implementations, PUBLISHED_PROGRAM);
    measurements.summaries = allocate(1, sizeof *measurements.summaries);
    measurements.summaries->tally = one_method_tally(
        PUBLISHED_PROGRAM, points_on_grid((Axis){AXIS_LINEAR, 25, 27, 201}, measurements.grid.y));
    judge_grid(&claim_table, &measurements, &printed[4]);
    expect_row("number of points", "2,840,071", "is a misprint");
    expect_row("accurate over the grid", "δV up to 3.0e-13, δL up to 3.0e-13", "holds");
    expect_row("matches Algorithm 680", "L within 3.0e-13; V at 98.4%", "holds in part");
    expect_row("matches Algorithm 680", " to 8.86", "holds in part");
    expect_row("each tiny", "19 match; δL at tiny = 1e-14 is misprinted", "holds");
    expect_row("δL at tiny = 1e-14", "1.2e-12: only the exponent", "is a misprint");
    expect_row("No negative", "none", "holds");

    /* This grid has no point near x = 6.3, where Algorithm 680 fails. It has points with y < 0,
     * where V can be negative. */
    point_set_free(&measurements.grid);
    measurements.grid =
        points_on_grid((Axis){AXIS_LINEAR, -1, 1, 3}, (Axis){AXIS_LINEAR, -1, 1, 2});
    measurements.summaries->tally.nonfinite.count = 1;
    judge_grid(&claim_table, &measurements, &printed[4]);
    expect_row("accurate over the grid", "inf", "does not hold");
    expect_row("matches Algorithm 680", "100.0%", "holds");
    expect_row("each tiny", ", not 4.6e-13", "does not hold");
    expect_row("No negative", "11 on the grid", "does not hold");
    measurements_free(&measurements);
}

Test(claims, other_methods) {
    judge_other_methods(&claim_table);
    expect_row("680's δV", "99.997%", "holds");
    expect_row("680's V(6.3", "4.6 orders", "holds");
    expect_row("680's ∂V/∂x", "34 of 41 points; the program is within 8.9e-9", "holds");
    expect_row("Hui's largest", "14.9 orders", "holds");
    expect_row("Hui's V(4", "-6.49e-8; with p = 6, 6.51e-7", "holds");
    expect_row("Hui's ∂V/∂x", "801 points, 692 in sign; the program is within 4.5e-3", "holds");
    expect_row("Humlíček's V", "8.57 and 3.57", "holds");
    expect_row("Humlíček's ∂V/∂x", "91 of 101 points; the program is within 3.5e-9", "holds");
    expect_row("goes negative", "255 of the 255", "holds");
    expect_row("with N = 256", "orders", "holds");
    expect_row("smaller N", "8.4, 14.2 orders", "holds in part");
    expect_row("(N = 128)", "of 901 points", "holds");
    expect_row("(N = 32)", "901 points, 228 in sign; the program is within 4.5e-3", "holds");
    expect_row("Read's V fails", "99.997%", "is reproduced");
    expect_row("Read's V or L", "at 0 of", "is not reproduced");
    expect_row("Benner's V(5.76", "1.7839003234914", "is reproduced");
    expect_row("Benner's V(5.76", "outside the range of their relative claim", "is reproduced");
    expect_row("Benner's V(5.76", "3.9e-15, is within", "is reproduced");

    judge_slope(&claim_table, &(SlopeWindow){"2", "alg916", 6.1, 6.5, 1e-20}, "A sound",
                EVIDENCE_DIRECT);
    expect_row("A sound", "fails at 0 of 41", "does not hold");
}

static const char *const timed[] = {"alg916:variant=2011",
                                    "alg916:variant=2011,tiny=1e-4",
                                    "alg680",
                                    "hui",
                                    "humlicek-w4:constants=short",
                                    "weideman:n=256"};

/* The quartiles lie a fraction `noise` from each median. Every scalar form takes the same time. */
static void judge_with_times(const double *times, double noise, bool quick) {
    Measurements measurements = {.quick = quick};
    for (size_t i = 0; i < COUNT_OF(timed); i++) {
        implementation_list_include(&measurements.implementations, timed[i]);
    }
    measurements_prepare_bench(&measurements);
    measurements.bench.timings = allocate(measurements.bench.count, sizeof(Timing));
    for (size_t i = 0; i < measurements.bench.count; i++) {
        const double median = i < COUNT_OF(timed) ? times[i] : 1000;
        const double low = median * (1 - noise);
        const double high = median * (1 + noise);
        measurements.bench.timings[i] = (Timing){.median = median,
                                                 .lower_quartile = low,
                                                 .upper_quartile = high,
                                                 .least = low,
                                                 .greatest = high};
    }
    judge_times(&claim_table, &measurements);
    measurements_free(&measurements);
}

static const double table5_times[] = {8.42, 4.66, 107.43, 0.42, 23.21, 12.7};

Test(claims, times_carry_over_only_if_the_ratios_do) {
    judge_with_times(table5_times, 0.001, false);
    cr_expect_eq(claim_table.counts[CLAIM_CARRIES_OVER], 6);
    expect_row("over 680's", "0.078 on arrays", "carries over");
    expect_row("saves", "0.45", "carries over");
    expect_row("Humlíček's time", "2.8", "carries over");

    judge_with_times((const double[]){100, 90, 25, 20, 12, 70}, 0.001, false);
    cr_expect_eq(claim_table.counts[CLAIM_DOES_NOT_CARRY_OVER], 6);
    expect_row("over 680's", "4.0", "does not carry over");
}

Test(claims, an_unsteady_time_gives_no_verdict_near_its_bound) {
    judge_with_times((const double[]){8.42, 4.66, 107.43, 0.42, 23.21, 8.6}, 0.03, false);
    expect_row("over 680's", "0.078", "is too close to call");
    expect_row("Weideman's time", "1.0", "is too close to call");
    expect_row("Humlíček's time", "2.8", "carries over");
}

Test(claims, a_quick_run_gives_no_verdict_that_needs_the_grid) {
    judge_with_times(table5_times, 0.001, true);
    judge_grid(&claim_table, &(Measurements){.quick = true}, &printed[4]);
    expect_row("number of points", "2,840,071", "is a misprint");
    cr_expect_eq(claim_table.counts[CLAIM_NOT_RUN], table_rows(&claim_table.table) - 1);
}
