#include "harness/report/claims/claims.h"

#include "harness/report/claims/topics.h"
#include "harness/report/shared/printed_tables.h"

#include <stdlib.h>

enum { TABLES = 5 };

void add_claims(ReportOutput *output, const Measurements *measurements) {
    Table printed[TABLES + 1];
    for (int number = 1; number <= TABLES; number++) {
        printed[number] = printed_table(number);
    }
    ClaimTable claim_table = claim_table_open();
    judge_series(&claim_table, &printed[1]);
    judge_formulas(&claim_table, PUBLISHED_PROGRAM);
    judge_printed_values(&claim_table, &printed[2], PUBLISHED_PROGRAM);
    judge_printed_errors(&claim_table, &printed[2], &printed[3]);
    judge_grid(&claim_table, measurements, &printed[4]);
    judge_other_methods(&claim_table);
    judge_printed_times(&claim_table, &printed[4], &printed[5]);
    judge_times(&claim_table, measurements);

    char *const overview = claim_table_overview(&claim_table);
    report_output_fill(output, "claims_overview", "%s", overview);
    report_output_fill(output, "claims_count", "%zu", table_rows(&claim_table.table));
    report_output_add_table(output, "claims", &claim_table.table);
    free(overview);
    for (int number = 1; number <= TABLES; number++) {
        table_free(&printed[number]);
    }
}
