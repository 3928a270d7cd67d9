/* The claims by topic, a file for each. `program` names Algorithm 916 as published, and a Table is
 * one of the paper's, as printed. */
#ifndef CLAIMS_TOPICS_H
#define CLAIMS_TOPICS_H

#include "harness/report/claims/ledger.h"
#include "harness/report/paper_figures/slope.h"
#include "harness/report/study.h"

/* Sections 3 to 6.1: the formulas, and how far they reach. */
void judge_series(Ledger *ledger, const Table *table1);
void judge_formulas(Ledger *ledger, const char *program);

/* Tables 2 and 3, and the values quoted in section 6.2. */
void judge_printed_values(Ledger *ledger, const Table *table2, const char *program);
void judge_printed_errors(Ledger *ledger, const Table *table2, const Table *table3);

/* What is said of the whole grid. */
void judge_grid(Ledger *ledger, const Study *study, const Table *table4);

/* Section 6.2: the failures of other methods. */
void judge_rivals(Ledger *ledger);
void judge_slope(Ledger *ledger, const SlopeWindow *window, const char *whose,
                 EvidenceKind evidence);

void judge_times(Ledger *ledger, const Study *study);
void judge_printed_times(Ledger *ledger, const Table *table4, const Table *table5);

#endif
