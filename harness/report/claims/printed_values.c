/* Claims that are values of V and L: Table 2, and those quoted in section 6.2. */
#include "algorithms/methods/alg916_2011.h"
#include "harness/report/claims/probe.h"
#include "harness/report/claims/topics.h"
#include "harness/report/printed.h"
#include "harness/support/number.h"

#include <math.h>

static void judge_mathematica(Ledger *ledger, const Table *table2) {
    Score score = {0};
    mpc_t w;
    mpc_init2(w, NUMERAL_BITS);
    for (size_t row = 0; row < table_rows(table2); row++) {
        const char *const V = printed_text(table2, row, "mathematica_V");
        const char *const L = printed_text(table2, row, "mathematica_L");
        if (V[0] != '\0') {
            probe_decimal_truth(w, printed_text(table2, row, "x"), printed_text(table2, row, "y"));
            score_add(&score, matches_numeral_finely(mpc_realref(w), V));
            score_add(&score, matches_numeral_finely(mpc_imagref(w), L));
        }
    }
    mpc_clear(w);
    ledger_add(ledger, (Statement){"Table 2", "Mathematica's V and L", "64 values"},
               verdict_of_score(ON_THE_SAME, score), "%zu match the true values at decimal x and y",
               score.met);
}

typedef struct {
    Score score;
    double farthest;
} Rerun;

static void compare_output(Rerun *rerun, double ours, const char *numeral) {
    const double distance = distance_from_numeral(ours, numeral);
    score_add(&rerun->score, is_same_output(distance));
    rerun->farthest = fmax(rerun->farthest, distance);
}

static Rerun rerun_columns(const Table *table2, const char *V, const char *L, const char *method) {
    Rerun rerun = {0};
    for (size_t row = 0; row < table_rows(table2); row++) {
        const double complex z = printed_point(table2, row);
        const double complex w = probe_value(method, creal(z), cimag(z));
        compare_output(&rerun, creal(w), printed_text(table2, row, V));
        compare_output(&rerun, cimag(w), printed_text(table2, row, L));
    }
    return rerun;
}

/* The program with a = 1/2 exactly, which no tiny gives it. */
static Rerun rerun_with_half(const Table *table2) {
    Alg916Program program;
    alg916_2011_prepare(&program, 0);
    program.a = 0.5;
    program.a_squared = 0.25;
    for (int n = 0; n <= ALG916_2011_MAX_STEPS; n++) {
        program.gaussian[n] = exp(-0.25 * n * n);
    }
    Rerun rerun = {0};
    for (size_t row = 0; row < table_rows(table2); row++) {
        const double complex w = alg916_2011_at(&program, printed_point(table2, row));
        compare_output(&rerun, creal(w), printed_text(table2, row, "alg916_V"));
        compare_output(&rerun, cimag(w), printed_text(table2, row, "alg916_L"));
    }
    return rerun;
}

static void judge_columns(Ledger *ledger, const Table *table2, const char *program) {
    const Rerun doubles = rerun_columns(table2, "alg680_V", "alg680_L", "alg680");
    const Rerun singles = rerun_columns(table2, "alg680_V", "alg680_L", "alg680:literals=single");
    ledger_add(ledger, (Statement){"Table 2", "Algorithm 680's V and L", "74 values"},
               verdict_of_score(ON_THE_SAME, doubles.score),
               "%zu match; %zu with the Fortran's single-precision constants", doubles.score.met,
               singles.score.met);
    const Rerun own = rerun_columns(table2, "alg916_V", "alg916_L", program);
    ledger_add(ledger, (Statement){"Table 2", "The program's V and L", "74 values"},
               verdict_of_score(ON_THE_SAME, own.score),
               "%zu match, and the largest difference is %s; %zu match with a = 1/2 in place of "
               "the published program's 0.5000004",
               own.score.met, number_rounded(own.farthest, 2).text,
               rerun_with_half(table2).score.met);
}

static void judge_output(Ledger *ledger, Statement statement, EvidenceKind evidence, double ours) {
    const bool same = is_same_output(distance_from_numeral(ours, statement.printed));
    ledger_add(ledger, statement, verdict_of_one(evidence, same), "%s",
               number_rounded(ours, 16).text);
}

static void judge_quoted_truth(Ledger *ledger) {
    const Statement statement = {"§6.2", "Mathematica's V(5.76, 1e-20)", "3.900779639194697e-15"};
    mpc_t w;
    mpc_init2(w, NUMERAL_BITS);
    probe_decimal_truth(w, "5.76", "1e-20");
    char ours[32];
    mpfr_snprintf(ours, sizeof ours, "%.15Re", mpc_realref(w));
    ledger_add(
        ledger, statement,
        verdict_of_one(ON_THE_PAGE, matches_numeral_finely(mpc_realref(w), statement.printed)),
        "%s at decimal x and y", ours);
    mpc_clear(w);
}

void judge_printed_values(Ledger *ledger, const Table *table2, const char *program) {
    judge_mathematica(ledger, table2);
    judge_columns(ledger, table2, program);
    judge_output(ledger,
                 (Statement){"Table 2", "The 2007 method's V(6.3, 1e-20) is the limit exp(−x²)",
                             "5.792312885394871e-18"},
                 ON_THE_SAME, exp(-6.3 * 6.3));
    judge_output(ledger,
                 (Statement){"§6.2", "The program's V(5.76, 1e-20)", "3.900779639194698e-15"},
                 ON_THE_SAME, creal(probe_value(program, 5.76, 1e-20)));
    judge_output(ledger,
                 (Statement){"§6.2", "The 2007 method's V(5.76, 1e-20)", "3.900779639194698e-15"},
                 ON_A_STAND_IN, creal(probe_value("zaghloul2007", 5.76, 1e-20)));
    judge_quoted_truth(ledger);
}
