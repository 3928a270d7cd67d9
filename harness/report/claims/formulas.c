/* Claims about the formulas of Algorithm 916, and how far they reach. */
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "harness/report/claims/probe.h"
#include "harness/report/claims/topics.h"
#include "harness/report/printed.h"
#include "harness/support/number.h"

#include <float.h>
#include <math.h>

/* As Table 4 gives it. */
static const double SMALLEST_TINY = 0.06447 * DBL_EPSILON;

void judge_series(Ledger *ledger, const Table *table1) {
    Score score = {0};
    for (size_t row = 0; row < table_rows(table1); row++) {
        const double a = printed_number(table1, row, "a");
        const double E = 2 * exp(-M_PI * M_PI / (a * a));
        score_add(&score, matches_numeral(E, printed_text(table1, row, "E")));
    }
    ledger_add(ledger, (Statement){"Table 1", "The series' error is 2 exp(−π²/a²)", "8 values"},
               verdict_of_score(ON_THE_SAME, score), "%zu match", score.met);
}

static void judge_lower_half(Ledger *ledger, const char *program) {
    enum { SAMPLES = 2000 };
    const Tally tally = probe_tally(program, probe_random((Axis){AXIS_LINEAR, -8, 8, 0},
                                                          (Axis){AXIS_LINEAR, -8, 0, 0}, SAMPLES));
    const double error = largest_error(&tally, MEASURE_SCALED);
    ledger_add(ledger, (Statement){"§3", "(20′) extends w below the real axis", "no figure"},
               verdict_of_one(ON_THE_SAME, is_accurate(error)),
               "scaled error up to %s at %d random points, |x| < 8, −8 < y < 0",
               number_rounded(error, 2).text, SAMPLES);
}

static void judge_small_x(Ledger *ledger, const char *program) {
    const Tally tally = probe_tally(
        program, probe_grid((Axis){AXIS_LOG, 1e-12, 4.9e-4, 10}, (Axis){AXIS_LINEAR, 0, 10, 1001}));
    const double error = largest_error(&tally, MEASURE_IM);
    ledger_add(ledger,
               (Statement){"§4.3", "A series for sinh keeps L accurate at small x", "x ≤ 5e-4"},
               verdict_of_one(ON_THE_SAME, is_accurate(error)),
               "δL up to %s for x from 1e-12 to 4.9e-4, y ≤ 10", number_rounded(error, 2).text);
}

/* Solves tiny = 2 exp(-pi^2/a^2), as section 4.2 does. */
static double spacing_for(double tiny) {
    return M_PI / sqrt(-log(tiny / 2));
}

/* The brace of (31) as a fraction of erfcx(y): it is (a y / pi) S - erfcx(y), where S is the sum
 * of exp(-a^2 n^2) / (a^2 n^2 + y^2) over all integers n. */
static double brace_fraction(double a, unsigned long y) {
    enum { TERMS = 24 }; /* for a >= 1/2 the next is below 2^-200 */
    MPFR_DECL_INIT(sum, NUMERAL_BITS);
    MPFR_DECL_INIT(square, NUMERAL_BITS);
    MPFR_DECL_INIT(term, NUMERAL_BITS);
    mpfr_set_zero(sum, 1);
    for (long n = -TERMS; n <= TERMS; n++) {
        mpfr_set_d(square, a, MPFR_RNDN);
        mpfr_sqr(square, square, MPFR_RNDN);
        mpfr_mul_si(square, square, n * n, MPFR_RNDN);
        mpfr_add_ui(square, square, y * y, MPFR_RNDN);
        mpfr_neg(term, square, MPFR_RNDN); /* with the exp(-y^2) that turns erfcx into erfc */
        mpfr_exp(term, term, MPFR_RNDN);
        mpfr_div(term, term, square, MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
    }
    mpfr_mul_d(sum, sum, a, MPFR_RNDN);
    mpfr_mul_ui(sum, sum, y, MPFR_RNDN);
    mpfr_const_pi(term, MPFR_RNDN);
    mpfr_div(sum, sum, term, MPFR_RNDN);
    mpfr_set_ui(term, y, MPFR_RNDN);
    mpfr_erfc(term, term, MPFR_RNDN);
    mpfr_div(sum, sum, term, MPFR_RNDN);
    mpfr_sub_ui(sum, sum, 1, MPFR_RNDN);
    return fabs(mpfr_get_d(sum, MPFR_RNDN));
}

static void judge_range_of_tiny(Ledger *ledger) {
    const double finest = spacing_for(SMALLEST_TINY);
    const double coarsest = spacing_for(FADDEYEVA_ALG916_TINY_MAX);
    const double fine_brace = brace_fraction(finest, 5);
    const double coarse_brace = brace_fraction(coarsest, 5);
    ledger_add(ledger,
               (Statement){"§4.3", "The brace of (31) vanishes from y = 5", "machine accuracy"},
               verdict_of_two(ON_THE_SAME, is_machine_accurate(fine_brace),
                              is_machine_accurate(coarse_brace)),
               "%s of erfcx(5) at the smallest tiny; %s at 1e-4",
               number_rounded(fine_brace, 2).text, number_rounded(coarse_brace, 2).text);
    ledger_add(ledger, (Statement){"§5", "The range of tiny gives this range of a", "0.5 to 1"},
               verdict_of_two(ON_THE_SAME, matches_numeral(finest, "0.5"),
                              matches_numeral(coarsest, "1.0")),
               "%.9f to %.5f", finest, coarsest);
}

static void judge_large_arguments(Ledger *ledger, const char *program) {
    const Reach reach = probe_reach(program);
    ledger_add(
        ledger,
        (Statement){"§6.1", "The program has no limit at large x or y", "x > 3.9e4, y > 2.8e4"},
        verdict_of_two(ON_THE_SAME, is_accurate(reach.x_error), is_accurate(reach.y_error)),
        "δw up to %s for x from 1e14 to 1e15, y = 1; δV is %s at (1, 1e155)",
        number_rounded(reach.x_error, 2).text,
        isnan(reach.y_error) ? "NaN" : number_rounded(reach.y_error, 2).text);
}

void judge_formulas(Ledger *ledger, const char *program) {
    judge_lower_half(ledger, program);
    judge_small_x(ledger, program);
    judge_range_of_tiny(ledger);
    judge_large_arguments(ledger, program);
}
