/* The report's table of the paper's claims, a row for each, and how often each verdict occurs. */
#ifndef CLAIMS_CLAIM_TABLE_H
#define CLAIMS_CLAIM_TABLE_H

#include "harness/report/claims/verdict.h"
#include "harness/tables/table.h"

typedef enum {
    CLAIM_COLUMN_PLACE,
    CLAIM_COLUMN_VERDICT,
    CLAIM_COLUMN_TEXT,
    CLAIM_COLUMN_PAPER,
    CLAIM_COLUMN_OURS
} ClaimColumn;

typedef struct {
    Table table;
    size_t counts[CLAIM_VERDICT_COUNT];
} ClaimTable;

typedef struct {
    const char *place;   /* where the paper makes it, such as "Table 2" */
    const char *text;    /* in our words, so never to be shown in quotation marks */
    const char *printed; /* the paper's figure, or the gist of its words */
} Claim;

ClaimTable claim_table_open(void);

/* Adds a row. `ours` is a printf format for what we measured. */
void claim_table_add(ClaimTable *claim_table, Claim claim, ClaimVerdict verdict, const char *ours,
                     ...) PRINTF_LIKE(4);

/* Adds a row for a claim that cannot be judged under --quick. */
void claim_table_skip(ClaimTable *claim_table, Claim claim);

/* An indented Markdown list, which counts the verdicts and names the claims that fail. The caller
 * frees it. */
char *claim_table_overview(const ClaimTable *claim_table);

#endif
