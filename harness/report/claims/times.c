/* Claims about run times. The paper's are of MATLAB code, and ours are those of Tables 4 and 5. */
#include "harness/report/claims/topics.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/number.h"

#include <string.h>

#define FULL PUBLISHED_PROGRAM
#define LOWEST PUBLISHED_PROGRAM_AT_LOWEST

static double time_in_row(const Table *printed, const char *column, const char *text) {
    for (size_t row = 0; row < table_rows(printed); row++) {
        if (strcmp(printed_text(printed, row, column), text) == 0) {
            return printed_number(printed, row, "run_time_s");
        }
    }
    fail("internal error: the paper's table has no row for %s", text);
}

void judge_printed_times(ClaimTable *claim_table, const Table *table4, const Table *table5) {
    const double in_table4 = time_in_row(table4, "tiny", "1.0e-08");
    const double in_table5 = time_in_row(table5, "impl", "alg916:tiny=1e-8");
    const ShortText printed = short_text("%.2f s", in_table5);
    claim_table_add(claim_table, (Claim){"Table 5", "The time at tiny = 1e-8", printed.text},
                    verdict_of_one(EVIDENCE_PRINTED, in_table4 == in_table5),
                    "Table 4 prints %.2f s", in_table4);
}

static double time_ratio(const Measurements *measurements, const char *name, const char *other) {
    return measurements_timing(measurements, name)->median /
           measurements_timing(measurements, other)->median;
}

/* --quick times one round on a thinned grid, which is too rough for a verdict. */
static void add_time(ClaimTable *claim_table, const Measurements *measurements, Claim claim,
                     bool met, double ours) {
    if (measurements->quick) {
        claim_table_skip(claim_table, claim);
    } else {
        claim_table_add(claim_table, claim, verdict_of_one(EVIDENCE_TIME_IN_C, met), "%s in C",
                        number_rounded(ours, 2).text);
    }
}

void judge_times(ClaimTable *claim_table, const Measurements *measurements) {
    const double to_680 = time_ratio(measurements, FULL, "alg680");
    add_time(claim_table, measurements,
             (Claim){"§6.1", "The program's time over 680's", "under 0.08 in MATLAB"},
             to_680 < 0.08, to_680);
    const double saved = 1 - time_ratio(measurements, LOWEST, FULL);
    add_time(claim_table, measurements,
             (Claim){"§6.2", "The share of time that tiny = 1e-4 saves", "up to 0.45 in MATLAB"},
             is_about(saved, 0.45), saved);
    const double hui_to_lowest = time_ratio(measurements, "hui", LOWEST);
    add_time(
        claim_table, measurements,
        (Claim){"§6.2", "Hui's time over the program's at tiny = 1e-4", "about 0.10 in MATLAB"},
        is_about(hui_to_lowest, 0.10), hui_to_lowest);
    const double hui_to_full = time_ratio(measurements, "hui", FULL);
    add_time(claim_table, measurements,
             (Claim){"§6.2", "Hui's time over the program's", "about 0.05 in MATLAB"},
             is_about(hui_to_full, 0.05), hui_to_full);
    const double w4 = time_ratio(measurements, "humlicek-w4:constants=short", FULL);
    add_time(claim_table, measurements,
             (Claim){"§6.2", "Humlíček's time over the program's",
                     "over 1 in MATLAB, and almost 3 unmodified"},
             w4 > 1, w4);
    const double weideman = time_ratio(measurements, "weideman:n=256", FULL);
    add_time(
        claim_table, measurements,
        (Claim){"§6.2", "Weideman's time, with N = 256, over the program's", "over 1 in MATLAB"},
        weideman > 1, weideman);
}
