#include "harness/report/claims/claims.h"

#include "harness/report/claims/topics.h"
#include "harness/report/printed.h"

#include <stdlib.h>

enum { TABLES = 5 };

void add_claims(Draft *draft, const Study *study) {
    Table printed[TABLES + 1];
    for (int number = 1; number <= TABLES; number++) {
        printed[number] = printed_table(number);
    }
    Ledger ledger = ledger_open();
    judge_series(&ledger, &printed[1]);
    judge_formulas(&ledger, PUBLISHED_PROGRAM);
    judge_printed_values(&ledger, &printed[2], PUBLISHED_PROGRAM);
    judge_printed_errors(&ledger, &printed[2], &printed[3]);
    judge_grid(&ledger, study, &printed[4]);
    judge_rivals(&ledger);
    judge_printed_times(&ledger, &printed[4], &printed[5]);
    judge_times(&ledger, study);

    char *const tally = ledger_tally(&ledger);
    draft_define(draft, "claims_tally", "%s", tally);
    draft_define(draft, "claims_count", "%zu", table_rows(&ledger.table));
    draft_add_table(draft, "claims", &ledger.table);
    free(tally);
    for (int number = 1; number <= TABLES; number++) {
        table_free(&printed[number]);
    }
}
