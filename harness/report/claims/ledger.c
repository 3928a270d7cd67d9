#include "harness/report/claims/ledger.h"

#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tables/markdown.h"

#include <stdlib.h>
#include <string.h>

Ledger ledger_open(void) {
    Ledger ledger = {0};
    table_column(&ledger.table, "place", "place");
    table_column(&ledger.table, "verdict", "verdict");
    table_column(&ledger.table, "claim", "claim");
    table_column(&ledger.table, "paper", "the paper");
    table_column(&ledger.table, "ours", "ours");
    return ledger;
}

void ledger_add(Ledger *ledger, Statement statement, ClaimVerdict verdict, const char *ours, ...) {
    va_list arguments;
    va_start(arguments, ours);
    char *const measured = text_format_list(ours, arguments);
    va_end(arguments);
    table_text(&ledger->table, statement.place);
    table_text(&ledger->table, verdict_words(verdict));
    table_text(&ledger->table, statement.claim);
    table_text(&ledger->table, statement.printed);
    table_text(&ledger->table, measured);
    ledger->counts[verdict]++;
    free(measured);
}

void ledger_skip(Ledger *ledger, Statement statement) {
    ledger_add(ledger, statement, CLAIM_NOT_RUN, "needs the full grid");
}

static size_t count_between(const Ledger *ledger, ClaimVerdict first, ClaimVerdict last) {
    size_t count = 0;
    for (ClaimVerdict verdict = first; verdict <= last; verdict++) {
        count += ledger->counts[verdict];
    }
    return count;
}

static void write_counts(FILE *out, const Ledger *ledger, const char *opening, ClaimVerdict first,
                         ClaimVerdict last) {
    const size_t total = count_between(ledger, first, last);
    size_t written = 0;
    for (ClaimVerdict verdict = first; verdict <= last; verdict++) {
        const size_t count = ledger->counts[verdict];
        if (count == 0) {
            continue;
        }
        if (written == 0) {
            fprintf(out, "  - %s: ", opening);
        } else {
            fputs(written + count == total ? " and " : ", ", out);
        }
        written += count;
        fprintf(out, "%zu %s%s", count, verdict_words_for(verdict, count),
                written == total ? ".\n" : "");
    }
}

static void write_names(FILE *out, const Ledger *ledger, const char *opening,
                        ClaimVerdict verdict) {
    const Table *const table = &ledger->table;
    size_t written = 0;
    for (size_t row = 0; row < table_rows(table); row++) {
        if (strcmp(table_cell(table, row, LEDGER_VERDICT)->shown, verdict_words(verdict)) == 0) {
            if (written++ == 0) {
                fprintf(out, "    - %s: ", opening);
            }
            fputs("“", out);
            markdown_write_text(out, table_cell(table, row, LEDGER_CLAIM)->shown);
            fprintf(out, "” (%s)%s", table_cell(table, row, LEDGER_PLACE)->shown,
                    written == ledger->counts[verdict] ? ".\n" : "; ");
        }
    }
}

char *ledger_tally(const Ledger *ledger) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    write_counts(out, ledger, "Tested as stated", CLAIM_HOLDS, CLAIM_MISPRINTED);
    write_names(out, ledger, "Does not hold", CLAIM_DOES_NOT_HOLD);
    write_names(out, ledger, "Misprinted", CLAIM_MISPRINTED);
    write_counts(out, ledger, "Tested on other versions of the codes", CLAIM_REPRODUCED,
                 CLAIM_NOT_REPRODUCED);
    write_counts(out, ledger, "Times in MATLAB, tested in C", CLAIM_CARRIES_OVER,
                 CLAIM_DOES_NOT_CARRY_OVER);
    write_counts(out, ledger, "In this trial", CLAIM_NOT_RUN, CLAIM_NOT_RUN);
    return text_close(&buffer);
}
