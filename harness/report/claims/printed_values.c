/* Claims that are values of V and L: Table 2, and those quoted in section 6.2. */
#include "algorithms/methods/shared/alg916_program.h"
#include "harness/report/claims/topics.h"
#include "harness/report/shared/one_method.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/number.h"
#include "reference/faddeyeva_mpc.h"

#include <math.h>
#include <stdlib.h>

/* The true w at x and y given in decimal, as Mathematica had them: a double would round them. */
static void true_value_at_decimal(mpc_ptr w, const char *x, const char *y) {
    mpc_t z;
    mpc_init2(z, NUMERAL_BITS);
    mpfr_set_str(mpc_realref(z), x, 10, MPFR_RNDN);
    mpfr_set_str(mpc_imagref(z), y, 10, MPFR_RNDN);
    faddeyeva_mpc_w(w, z, MPC_RNDNN);
    mpc_clear(z);
}

static void judge_mathematica(ClaimTable *claim_table, const Table *table2) {
    PassCount passes = {0};
    mpc_t w;
    mpc_init2(w, NUMERAL_BITS);
    for (size_t row = 0; row < table_rows(table2); row++) {
        const char *const V = printed_text(table2, row, "mathematica_V");
        const char *const L = printed_text(table2, row, "mathematica_L");
        if (V[0] != '\0') {
            true_value_at_decimal(w, printed_text(table2, row, "x"),
                                  printed_text(table2, row, "y"));
            pass_count_add(&passes, matches_numeral_mpfr(mpc_realref(w), V));
            pass_count_add(&passes, matches_numeral_mpfr(mpc_imagref(w), L));
        }
    }
    mpc_clear(w);
    claim_table_add(claim_table, (Claim){"Table 2", "Mathematica's V and L", "64 values"},
                    verdict_of_count(EVIDENCE_DIRECT, passes),
                    "%zu match the true values at decimal x and y", passes.met);
}

typedef struct {
    PassCount passes;
    double largest_difference;
} Table2Agreement;

static void compare_output(Table2Agreement *agreement, double ours, const char *numeral) {
    const double distance = distance_from_numeral(ours, numeral);
    pass_count_add(&agreement->passes, is_same_output(distance));
    agreement->largest_difference = fmax(agreement->largest_difference, distance);
}

static Table2Agreement compare_columns(const Table *table2, const char *V, const char *L,
                                       const char *method) {
    Table2Agreement agreement = {0};
    for (size_t row = 0; row < table_rows(table2); row++) {
        const double complex z = printed_point(table2, row);
        const double complex w = one_method_value(method, creal(z), cimag(z));
        compare_output(&agreement, creal(w), printed_text(table2, row, V));
        compare_output(&agreement, cimag(w), printed_text(table2, row, L));
    }
    return agreement;
}

/* The published program with the spacing of its series set to a = 1/2 exactly. No value of tiny
 * gives that spacing, but the values in Table 2 fit it. */
static Table2Agreement compare_with_half_spacing(const Table *table2, Alg916Program program) {
    program.a = 0.5;
    program.a_squared = 0.25;
    for (int n = 0; n <= ALG916_2011_MAX_STEPS; n++) {
        program.gaussian[n] = exp(-0.25 * n * n);
    }
    Table2Agreement agreement = {0};
    for (size_t row = 0; row < table_rows(table2); row++) {
        const double complex w = alg916_2011_at(&program, printed_point(table2, row));
        compare_output(&agreement, creal(w), printed_text(table2, row, "alg916_V"));
        compare_output(&agreement, cimag(w), printed_text(table2, row, "alg916_L"));
    }
    return agreement;
}

static void judge_columns(ClaimTable *claim_table, const Table *table2, const char *program) {
    const Table2Agreement doubles = compare_columns(table2, "alg680_V", "alg680_L", "alg680");
    const Table2Agreement singles =
        compare_columns(table2, "alg680_V", "alg680_L", "alg680:literals=single");
    claim_table_add(claim_table, (Claim){"Table 2", "Algorithm 680's V and L", "74 values"},
                    verdict_of_count(EVIDENCE_DIRECT, doubles.passes),
                    "%zu match; %zu with the Fortran's single-precision constants",
                    doubles.passes.met, singles.passes.met);
    Alg916Program published;
    alg916_2011_prepare(&published, 0);
    const Table2Agreement own = compare_columns(table2, "alg916_V", "alg916_L", program);
    claim_table_add(
        claim_table, (Claim){"Table 2", "The program's V and L", "74 values"},
        verdict_of_count(EVIDENCE_DIRECT, own.passes),
        "%zu match, and the largest difference is %s; %zu match with a = 1/2 in place of "
        "the published program's %.7f",
        own.passes.met, number_rounded(own.largest_difference, 2).text,
        compare_with_half_spacing(table2, published).passes.met, published.a);
}

static void judge_output(ClaimTable *claim_table, Claim claim, EvidenceKind evidence, double ours) {
    const bool same = is_same_output(distance_from_numeral(ours, claim.printed));
    claim_table_add(claim_table, claim, verdict_of_one(evidence, same), "%s",
                    number_rounded(ours, 16).text);
}

/* The paper does not say whether Mathematica was given the decimal 5.76 or the nearest double. The
 * two true values differ in the last digits, and rounding x explains any value between them. */
void judge_quoted_truth(ClaimTable *claim_table, const char *printed) {
    const Claim claim = {"§6.2", "Mathematica's V(5.76, 1e-20)", printed};
    mpc_t w;
    mpc_init2(w, NUMERAL_BITS);
    true_value_at_decimal(w, "5.76", "1e-20");
    const double at_decimal = mpfr_get_d(mpc_realref(w), MPFR_RNDN);
    mpc_clear(w);
    const double at_double = creal(one_method_value("reference", 5.76, 1e-20));
    const double value = strtod(printed, NULL);
    const double unit = last_digit_unit(printed);
    const bool is_between =
        value > fmin(at_decimal, at_double) - unit && value < fmax(at_decimal, at_double) + unit;
    claim_table_add(claim_table, claim, verdict_of_one(EVIDENCE_PRINTED, is_between),
                    "%s at the decimal x and y, and %s at the nearest doubles",
                    number_rounded(at_decimal, 16).text, number_rounded(at_double, 16).text);
}

void judge_printed_values(ClaimTable *claim_table, const Table *table2, const char *program) {
    judge_mathematica(claim_table, table2);
    judge_columns(claim_table, table2, program);
    judge_output(claim_table,
                 (Claim){"Table 2", "The 2007 method's V(6.3, 1e-20) is the limit exp(−x²)",
                         "5.792312885394871e-18"},
                 EVIDENCE_DIRECT, exp(-6.3 * 6.3));
    judge_output(claim_table,
                 (Claim){"§6.2", "The program's V(5.76, 1e-20)", "3.900779639194698e-15"},
                 EVIDENCE_DIRECT, creal(one_method_value(program, 5.76, 1e-20)));
    judge_output(claim_table,
                 (Claim){"§6.2", "The 2007 method's V(5.76, 1e-20)", "3.900779639194698e-15"},
                 EVIDENCE_OTHER_VERSION, creal(one_method_value("zaghloul2007", 5.76, 1e-20)));
    judge_quoted_truth(claim_table, "3.900779639194697e-15");
}
