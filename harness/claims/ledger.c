#include "harness/claims/ledger.h"

#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <stdlib.h>

Ledger ledger_open(void) {
    Ledger ledger = {0};
    table_column(&ledger.table, "place", "place");
    table_column(&ledger.table, "claim", "claim");
    table_column(&ledger.table, "paper", "the paper");
    table_column(&ledger.table, "ours", "ours");
    table_column(&ledger.table, "verdict", "verdict");
    return ledger;
}

void ledger_add(Ledger *ledger, Statement statement, ClaimVerdict verdict, const char *ours, ...) {
    va_list arguments;
    va_start(arguments, ours);
    char *const measured = text_format_list(ours, arguments);
    va_end(arguments);
    table_text(&ledger->table, statement.place);
    table_text(&ledger->table, statement.claim);
    table_text(&ledger->table, statement.printed);
    table_text(&ledger->table, measured);
    table_text(&ledger->table, verdict_words(verdict));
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

char *ledger_tally(const Ledger *ledger) {
    static const struct {
        ClaimVerdict first, last;
        const char *opening;
    } groups[] = {{CLAIM_HOLDS, CLAIM_DOES_NOT_HOLD, ""},
                  {CLAIM_REPRODUCED, CLAIM_NOT_REPRODUCED, "on other versions of the codes, "},
                  {CLAIM_CARRIES_OVER, CLAIM_DOES_NOT_CARRY_OVER, "from MATLAB to compiled code, "},
                  {CLAIM_NOT_RUN, CLAIM_NOT_RUN, "in this trial "}};
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    fprintf(out, "Of %zu claims checked", table_rows(&ledger->table));
    const char *joint = ", ";
    for (size_t g = 0; g < COUNT_OF(groups); g++) {
        const size_t total = count_between(ledger, groups[g].first, groups[g].last);
        size_t written = 0;
        for (ClaimVerdict verdict = groups[g].first; verdict <= groups[g].last; verdict++) {
            const size_t count = ledger->counts[verdict];
            if (count == 0) {
                continue;
            }
            if (written == 0) {
                fprintf(out, "%s%s", joint, groups[g].opening);
            } else {
                fputs(written + count == total ? " and " : ", ", out);
            }
            fprintf(out, "%zu %s", count, verdict_words_for(verdict, count));
            written += count;
            joint = "; ";
        }
    }
    fputc('.', out);
    return text_close(&buffer);
}
