/* Table 3, whose errors are those of Table 2's values against its Mathematica columns. */
#include "algorithms/libfaddeyeva/alg916_steps.h"
#include "harness/report/claims/topics.h"
#include "harness/report/printed.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <float.h>
#include <math.h>
#include <string.h>

typedef struct {
    const char *error, *value, *standard;
} Columns;

static const Columns columns[] = {{"alg680_dV", "alg680_V", "mathematica_V"},
                                  {"alg680_dL", "alg680_L", "mathematica_L"},
                                  {"zaghloul2007_dV", "zaghloul2007_V", "mathematica_V"},
                                  {"alg916_dV", "alg916_V", "mathematica_V"},
                                  {"alg916_dL", "alg916_L", "mathematica_L"}};

typedef struct {
    Score score;
    double least, greatest;
} Entries;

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

/* The paper subtracted doubles, of which Table 2 shows 16 digits. So an entry is known only to the
 * last of those, to the rounding of a double, and to its own last digit. */
static void compare_entry(Entries *entries, const Table *table2, const Table *table3, size_t row,
                          const Columns *column) {
    const size_t row2 = row_of_point(table2, printed_point(table3, row));
    const char *const standard = printed_text(table2, row2, column->standard);
    const double ours = relative_difference(printed_text(table2, row2, column->value), standard);
    const double printed = printed_number(table3, row, column->error);
    const double resolution =
        last_digit_unit(standard) / printed_number(table2, row2, column->standard) + DBL_EPSILON +
        (printed == 0 ? 0 : last_digit_unit(printed_text(table3, row, column->error)));
    score_add(&entries->score, fabs(ours - printed) < resolution);
    entries->least = fmin(entries->least, ours);
    entries->greatest = fmax(entries->greatest, ours);
}

static void judge_terms(Ledger *ledger, const Table *table3) {
    FaddeyevaAlg916Plan plan;
    faddeyeva_alg916_plan(&plan, FADDEYEVA_ALG916_TINY_MIN);
    Score score = {0};
    for (size_t row = 0; row < table_rows(table3); row++) {
        const int steps = faddeyeva_alg916_steps(&plan, printed_point(table3, row));
        score_add(&score, steps == printed_number(table3, row, "max_terms"));
    }
    ledger_add(ledger, (Statement){"Table 3", "The number of terms", "12 or 13, in 32 rows"},
               verdict_of_score(ON_THE_SAME, score), "%zu match those of alg916", score.met);
}

void judge_printed_errors(Ledger *ledger, const Table *table2, const Table *table3) {
    Entries block = {.least = HUGE_VAL};
    Entries others = {.least = HUGE_VAL};
    for (size_t row = 0; row < table_rows(table3); row++) {
        for (size_t i = 0; i < COUNT_OF(columns); i++) {
            const bool in_block = printed_number(table3, row, "x") == 6.3 &&
                                  strcmp(columns[i].error, "alg916_dL") == 0;
            compare_entry(in_block ? &block : &others, table2, table3, row, &columns[i]);
        }
    }
    ledger_add(ledger, (Statement){"Table 3", "The program's δL at x = 6.3", "0 to 2.4e-16"},
               verdict_of_score(ON_THE_PAGE, block.score), "%s to %s, from Table 2's digits",
               number_rounded(block.least, 2).text, number_rounded(block.greatest, 2).text);
    ledger_add(ledger, (Statement){"Table 3", "The other errors", "150 values"},
               verdict_of_score(ON_THE_PAGE, others.score), "%zu follow from Table 2's digits",
               others.score.met);
    judge_terms(ledger, table3);
}
