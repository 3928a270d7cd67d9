/* Claims about the formulas of Algorithm 916, and the range of arguments in which they work. */
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "harness/report/claims/topics.h"
#include "harness/report/shared/one_method.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/number.h"

#include <float.h>
#include <math.h>

/* As Table 4 gives it. */
static const double SMALLEST_TINY = 0.06447 * DBL_EPSILON;

void judge_series(ClaimTable *claim_table, const Table *table1) {
    PassCount passes = {0};
    for (size_t row = 0; row < table_rows(table1); row++) {
        const double a = printed_number(table1, row, "a");
        const double E = 2 * exp(-M_PI * M_PI / (a * a));
        pass_count_add(&passes, matches_numeral(E, printed_text(table1, row, "E")));
    }
    claim_table_add(claim_table,
                    (Claim){"Table 1", "The series' error is 2 exp(−π²/a²)", "8 values"},
                    verdict_of_count(EVIDENCE_DIRECT, passes), "%zu match", passes.met);
}

static void judge_lower_half(ClaimTable *claim_table, const char *program) {
    enum { SAMPLES = 2000 };
    const Tally tally =
        one_method_tally(program, points_at_random((Axis){AXIS_LINEAR, -8, 8, 0},
                                                   (Axis){AXIS_LINEAR, -8, 0, 0}, SAMPLES));
    const double error = largest_error(&tally, MEASURE_SCALED);
    claim_table_add(claim_table, (Claim){"§3", "(20′) extends w below the real axis", "no figure"},
                    verdict_of_one(EVIDENCE_DIRECT, is_accurate(error)),
                    "scaled error up to %s at %d random points, |x| < 8, −8 < y < 0",
                    number_rounded(error, 2).text, SAMPLES);
}

static void judge_small_x(ClaimTable *claim_table, const char *program) {
    const Tally tally =
        one_method_tally(program, points_on_grid((Axis){AXIS_LOG, 1e-12, 4.9e-4, 10},
                                                 (Axis){AXIS_LINEAR, 0, 10, 1001}));
    const double error = largest_error(&tally, MEASURE_IM);
    claim_table_add(
        claim_table, (Claim){"§4.3", "A series for sinh keeps L accurate at small x", "x ≤ 5e-4"},
        verdict_of_one(EVIDENCE_DIRECT, is_accurate(error)),
        "δL up to %s for x from 1e-12 to 4.9e-4, y ≤ 10", number_rounded(error, 2).text);
}

/* Solves tiny = 2 exp(-pi^2/a^2), as section 4.2 does. */
static double spacing_for(double tiny) {
    return M_PI / sqrt(-log(tiny / 2));
}

/* The term in braces in the paper's equation (31), divided by erfcx(y). That term is
 * (a y / pi) S - erfcx(y), where S sums exp(-a^2 n^2) / (a^2 n^2 + y^2) over all integers n. */
static double brace_fraction(double a, unsigned long y) {
    enum { TERMS = 24 }; /* for a >= 1/2 the next term is below 2^-200 */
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

static void judge_range_of_tiny(ClaimTable *claim_table) {
    const double finest = spacing_for(SMALLEST_TINY);
    const double coarsest = spacing_for(FADDEYEVA_ALG916_TINY_MAX);
    const double fine_brace = brace_fraction(finest, 5);
    const double coarse_brace = brace_fraction(coarsest, 5);
    claim_table_add(claim_table,
                    (Claim){"§4.3", "The brace of (31) vanishes from y = 5", "machine accuracy"},
                    verdict_of_two(EVIDENCE_DIRECT, is_machine_accurate(fine_brace),
                                   is_machine_accurate(coarse_brace)),
                    "%s of erfcx(5) at the smallest tiny; %s at 1e-4, where §4.2 expects errors of "
                    "the order of tiny",
                    number_rounded(fine_brace, 2).text, number_rounded(coarse_brace, 2).text);
    claim_table_add(claim_table,
                    (Claim){"§5", "The range of tiny gives this range of a", "0.5 to 1"},
                    verdict_of_two(EVIDENCE_DIRECT, matches_numeral(finest, "0.5"),
                                   matches_numeral(coarsest, "1.0")),
                    "%.9f to %.5f", finest, coarsest);
}

/* The paper says that Mathematica failed beyond these x and y, and that its program "does not
 * suffer such a limitation". It states no accuracy there, and tries no argument above 1e5. */
static void judge_large_arguments(ClaimTable *claim_table, const char *program) {
    const Axis one = {AXIS_LINEAR, 1, 1, 1};
    const Tally large_x =
        one_method_tally(program, points_on_grid((Axis){AXIS_LOG, 3.9e4, 1e5, 100}, one));
    const Tally large_y =
        one_method_tally(program, points_on_grid(one, (Axis){AXIS_LOG, 2.8e4, 1e5, 100}));
    const double x_error = largest_error(&large_x, MEASURE_MODULUS);
    const double y_error = largest_error(&large_y, MEASURE_MODULUS);
    claim_table_add(
        claim_table,
        (Claim){"§6.1", "The program answers where Mathematica failed", "x > 3.9e4, y > 2.8e4"},
        verdict_of_two(EVIDENCE_DIRECT, !is_failure(x_error), !is_failure(y_error)),
        "δw up to %s for such x at y = 1, and %s for such y at x = 1, as far as 1e5, the paper's "
        "largest argument",
        number_rounded(x_error, 2).text, number_rounded(y_error, 2).text);
}

void judge_formulas(ClaimTable *claim_table, const char *program) {
    judge_lower_half(claim_table, program);
    judge_small_x(claim_table, program);
    judge_range_of_tiny(claim_table);
    judge_large_arguments(claim_table, program);
}
