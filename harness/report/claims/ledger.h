/* The table of claims as it is filled, and the count of its verdicts. */
#ifndef CLAIMS_LEDGER_H
#define CLAIMS_LEDGER_H

#include "harness/report/claims/verdict.h"
#include "harness/tables/table.h"

typedef enum { LEDGER_PLACE, LEDGER_VERDICT, LEDGER_CLAIM, LEDGER_PAPER, LEDGER_OURS } LedgerColumn;

typedef struct {
    Table table;
    size_t counts[CLAIM_VERDICT_COUNT];
} Ledger;

typedef struct {
    const char *place; /* in the paper */
    const char *claim;
    const char *printed;
} Statement;

Ledger ledger_open(void);

/* `ours` is the format of what was measured. */
void ledger_add(Ledger *ledger, Statement statement, ClaimVerdict verdict, const char *ours, ...)
    PRINTF_LIKE(4);

/* For a claim that a trial run cannot judge. */
void ledger_skip(Ledger *ledger, Statement statement);

/* An indented Markdown list, which counts the verdicts and names the claims that fail. The caller
 * frees it. */
char *ledger_tally(const Ledger *ledger);

#endif
