/* Each function judges the paper's claims on one topic, and adds a row for each. `program` is the
 * name of the method to run as the paper's program, and `tableN` is the paper's Table N as printed.
 */
#ifndef CLAIMS_TOPICS_H
#define CLAIMS_TOPICS_H

#include "harness/report/claims/claim_table.h"
#include "harness/report/paper_figures/slope.h"
#include "harness/report/shared/measurements.h"

/* Sections 3 to 6.1: the formulas, and the range of arguments in which they work. */
void judge_series(ClaimTable *claim_table, const Table *table1);
void judge_formulas(ClaimTable *claim_table, const char *program);

/* Tables 2 and 3, and the values quoted in section 6.2. */
void judge_printed_values(ClaimTable *claim_table, const Table *table2, const char *program);
void judge_quoted_truth(ClaimTable *claim_table, const char *printed);
void judge_printed_errors(ClaimTable *claim_table, const Table *table2, const Table *table3);

/* What the paper says of its whole grid of points. */
void judge_grid(ClaimTable *claim_table, const Measurements *measurements, const Table *table4);

/* Section 6.2: the failures of other methods. */
void judge_other_methods(ClaimTable *claim_table);
void judge_slope(ClaimTable *claim_table, const SlopeWindow *window, const char *whose,
                 EvidenceKind evidence);

/* Run times: their ratios against ours, and Table 5 against Table 4. */
void judge_times(ClaimTable *claim_table, const Measurements *measurements);
void judge_printed_times(ClaimTable *claim_table, const Table *table4, const Table *table5);

#endif
