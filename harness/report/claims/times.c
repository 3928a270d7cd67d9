/* Claims about run times. The paper timed MATLAB code on arrays, so they are judged on the array
 * times of Tables 4 and 5. */
#include "harness/report/shared/times.h"
#include "harness/report/claims/topics.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/memory.h"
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

typedef enum { RATIO_UNDER, RATIO_OVER, RATIO_ABOUT, SAVING_ABOUT } TimeRule;

/* A claim on the time of `method` over that of `other`. A saving is 1 less that ratio. */
typedef struct {
    Claim claim;
    const char *method, *other;
    TimeRule rule;
    double printed;
} TimeClaim;

static const TimeClaim time_claims[] = {
    {{"§6.1", "The program's time over 680's", "under 0.08 in MATLAB"},
     FULL,
     "alg680",
     RATIO_UNDER,
     0.08},
    {{"§6.2", "The share of time that tiny = 1e-4 saves", "up to 0.45 in MATLAB"},
     LOWEST,
     FULL,
     SAVING_ABOUT,
     0.45},
    {{"§6.2", "Hui's time over the program's at tiny = 1e-4", "about 0.10 in MATLAB"},
     "hui",
     LOWEST,
     RATIO_ABOUT,
     0.10},
    {{"§6.2", "Hui's time over the program's", "about 0.05 in MATLAB"},
     "hui",
     FULL,
     RATIO_ABOUT,
     0.05},
    {{"§6.2", "Humlíček's time over the program's", "over 1 in MATLAB, and almost 3 unmodified"},
     "humlicek-w4:constants=short",
     FULL,
     RATIO_OVER,
     1},
    {{"§6.2", "Weideman's time, with N = 256, over the program's", "over 1 in MATLAB"},
     "weideman:n=256",
     FULL,
     RATIO_OVER,
     1}};

static double figure_of(const TimeClaim *claim, double ratio) {
    return claim->rule == SAVING_ABOUT ? 1 - ratio : ratio;
}

static bool meets(const TimeClaim *claim, double ratio) {
    if (claim->rule == RATIO_UNDER) {
        return ratio < claim->printed;
    }
    return claim->rule == RATIO_OVER ? ratio > claim->printed
                                     : is_about(figure_of(claim, ratio), claim->printed);
}

/* There is no verdict if the quartiles of the times would give another than their medians. Nor is
 * there one on which of two methods is slower, unless they can be ranked. */
static ClaimVerdict verdict_on(const TimeClaim *claim, const Timing *time, const Timing *other) {
    const bool met = meets(claim, time->median / other->median);
    const bool is_clear = meets(claim, time->lower_quartile / other->upper_quartile) == met &&
                          meets(claim, time->upper_quartile / other->lower_quartile) == met &&
                          (claim->rule != RATIO_OVER || timing_can_rank(time, other));
    return is_clear ? verdict_of_one(EVIDENCE_TIME_IN_C, met) : CLAIM_TOO_CLOSE;
}

static NumberText measured_figure(const Measurements *measurements, const TimeClaim *claim,
                                  TimeKind kind) {
    const double ratio = measurements_time_of(measurements, claim->method, kind)->median /
                         measurements_time_of(measurements, claim->other, kind)->median;
    return number_rounded(figure_of(claim, ratio), 2);
}

static void judge_time(ClaimTable *claim_table, const Measurements *measurements,
                       const TimeClaim *claim) {
    const char *const first =
        implementation_isa(measurements_implementation(measurements, claim->method));
    const char *const second =
        implementation_isa(measurements_implementation(measurements, claim->other));
    const ShortText instructions = strcmp(first, second) == 0
                                       ? short_text("%s", first)
                                       : short_text("%s over %s", first, second);
    claim_table_add(claim_table, claim->claim,
                    verdict_on(claim,
                               measurements_time_of(measurements, claim->method, TIME_ON_ARRAYS),
                               measurements_time_of(measurements, claim->other, TIME_ON_ARRAYS)),
                    "%s on arrays in C (%s); %s a point at a time",
                    measured_figure(measurements, claim, TIME_ON_ARRAYS).text, instructions.text,
                    measured_figure(measurements, claim, TIME_POINT_AT_A_TIME).text);
}

/* --quick times one round on a thinned grid, which is too rough for a verdict. */
void judge_times(ClaimTable *claim_table, const Measurements *measurements) {
    for (size_t i = 0; i < COUNT_OF(time_claims); i++) {
        if (measurements->quick) {
            claim_table_skip(claim_table, time_claims[i].claim);
        } else {
            judge_time(claim_table, measurements, &time_claims[i]);
        }
    }
}
