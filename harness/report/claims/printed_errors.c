/* Table 3, whose errors are those of Table 2's values against its Mathematica columns. */
#include "algorithms/libfaddeyeva/alg916/paths.h"
#include "harness/report/claims/topics.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A column of Table 3, and the two columns of Table 2 whose relative difference it gives. */
typedef struct {
    const char *error, *value, *standard;
} ErrorColumn;

static const ErrorColumn columns[] = {{"alg680_dV", "alg680_V", "mathematica_V"},
                                      {"alg680_dL", "alg680_L", "mathematica_L"},
                                      {"zaghloul2007_dV", "zaghloul2007_V", "mathematica_V"},
                                      {"alg916_dV", "alg916_V", "mathematica_V"},
                                      {"alg916_dL", "alg916_L", "mathematica_L"}};

typedef struct {
    PassCount passes;
    double least, greatest;
} RecomputedErrors;

static size_t row_of_point(const Table *table2, double complex z) {
    for (size_t row = 0; row < table_rows(table2); row++) {
        if (printed_point(table2, row) == z) {
            return row;
        }
    }
    fail("internal error: Table 2 has no row for %s", number_point(z).text);
}

static double relative_difference(const char *value, const char *standard) {
    MPFR_DECL_INIT(ratio, NUMERAL_BITS);
    MPFR_DECL_INIT(divisor, NUMERAL_BITS);
    mpfr_set_str(ratio, value, 10, MPFR_RNDN);
    mpfr_set_str(divisor, standard, 10, MPFR_RNDN);
    mpfr_div(ratio, ratio, divisor, MPFR_RNDN);
    mpfr_sub_ui(ratio, ratio, 1, MPFR_RNDN);
    return fabs(mpfr_get_d(ratio, MPFR_RNDN));
}

/* Recomputes one error of Table 3 from Table 2. The paper computed it from doubles, of which Table
 * 2 shows only 16 digits. So the two may differ by the sum of: a unit in that 16th digit, the
 * rounding of a double, and a unit in the last digit that Table 3 prints. */
static void recompute_error(RecomputedErrors *recomputed, const Table *table2, const Table *table3,
                            size_t row, const ErrorColumn *column) {
    const size_t row2 = row_of_point(table2, printed_point(table3, row));
    const char *const standard = printed_text(table2, row2, column->standard);
    const double ours = relative_difference(printed_text(table2, row2, column->value), standard);
    const double printed = printed_number(table3, row, column->error);
    const double resolution =
        last_digit_unit(standard) / printed_number(table2, row2, column->standard) + DBL_EPSILON +
        (printed == 0 ? 0 : last_digit_unit(printed_text(table3, row, column->error)));
    pass_count_add(&recomputed->passes, fabs(ours - printed) < resolution);
    recomputed->least = fmin(recomputed->least, ours);
    recomputed->greatest = fmax(recomputed->greatest, ours);
}

static void judge_terms(ClaimTable *claim_table, const Table *table3) {
    FaddeyevaAlg916Plan plan;
    faddeyeva_alg916_plan(&plan, FADDEYEVA_ALG916_TINY_MIN);
    PassCount passes = {0};
    for (size_t row = 0; row < table_rows(table3); row++) {
        const int steps = faddeyeva_alg916_steps(&plan, printed_point(table3, row));
        pass_count_add(&passes, steps == printed_number(table3, row, "max_terms"));
    }
    claim_table_add(claim_table, (Claim){"Table 3", "The number of terms", "12 or 13, in 32 rows"},
                    verdict_of_count(EVIDENCE_DIRECT, passes), "%zu match those of alg916",
                    passes.met);
}

void judge_printed_errors(ClaimTable *claim_table, const Table *table2, const Table *table3) {
    RecomputedErrors dL_at_6_3 = {.least = HUGE_VAL};
    RecomputedErrors others = {.least = HUGE_VAL};
    for (size_t row = 0; row < table_rows(table3); row++) {
        for (size_t i = 0; i < COUNT_OF(columns); i++) {
            const bool is_dL_at_6_3 = printed_number(table3, row, "x") == 6.3 &&
                                      strcmp(columns[i].error, "alg916_dL") == 0;
            recompute_error(is_dL_at_6_3 ? &dL_at_6_3 : &others, table2, table3, row, &columns[i]);
        }
    }
    claim_table_add(claim_table, (Claim){"Table 3", "The program's δL at x = 6.3", "0 to 2.4e-16"},
                    verdict_of_count(EVIDENCE_PRINTED, dL_at_6_3.passes),
                    "%s to %s, from Table 2's digits", number_rounded(dL_at_6_3.least, 2).text,
                    number_rounded(dL_at_6_3.greatest, 2).text);
    claim_table_add(claim_table, (Claim){"Table 3", "The other errors", "150 values"},
                    verdict_of_count(EVIDENCE_PRINTED, others.passes),
                    "%zu follow from Table 2's digits", others.passes.met);
    judge_terms(claim_table, table3);
}
