#include "harness/report/claims/claim_table.h"

#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tables/markdown.h"

#include <stdlib.h>
#include <string.h>

ClaimTable claim_table_open(void) {
    ClaimTable claim_table = {0};
    table_columns(&claim_table.table, "place", "place", "verdict", "verdict", "claim", "claim",
                  "paper", "the paper", "ours", "ours", NULL);
    return claim_table;
}

void claim_table_add(ClaimTable *claim_table, Claim claim, ClaimVerdict verdict, const char *ours,
                     ...) {
    va_list arguments;
    va_start(arguments, ours);
    char *const measured = text_format_list(ours, arguments);
    va_end(arguments);
    table_text(&claim_table->table, claim.place);
    table_text(&claim_table->table, verdict_words(verdict));
    table_text(&claim_table->table, claim.text);
    table_text(&claim_table->table, claim.printed);
    table_text(&claim_table->table, measured);
    claim_table->counts[verdict]++;
    free(measured);
}

void claim_table_skip(ClaimTable *claim_table, Claim claim) {
    claim_table_add(claim_table, claim, CLAIM_NOT_RUN, "needs the full grid");
}

static size_t count_between(const ClaimTable *claim_table, ClaimVerdict first, ClaimVerdict last) {
    size_t count = 0;
    for (ClaimVerdict verdict = first; verdict <= last; verdict++) {
        count += claim_table->counts[verdict];
    }
    return count;
}

static void write_counts(FILE *out, const ClaimTable *claim_table, const char *opening,
                         ClaimVerdict first, ClaimVerdict last) {
    const size_t total = count_between(claim_table, first, last);
    size_t written = 0;
    for (ClaimVerdict verdict = first; verdict <= last; verdict++) {
        const size_t count = claim_table->counts[verdict];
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

static void write_names(FILE *out, const ClaimTable *claim_table, const char *opening,
                        ClaimVerdict verdict) {
    const Table *const table = &claim_table->table;
    size_t written = 0;
    for (size_t row = 0; row < table_rows(table); row++) {
        if (strcmp(table_cell(table, row, CLAIM_COLUMN_VERDICT)->shown, verdict_words(verdict)) ==
            0) {
            if (written++ == 0) {
                fprintf(out, "    - %s: ", opening);
            }
            markdown_write_text(out, table_cell(table, row, CLAIM_COLUMN_TEXT)->shown);
            fprintf(out, " (%s)%s", table_cell(table, row, CLAIM_COLUMN_PLACE)->shown,
                    written == claim_table->counts[verdict] ? ".\n" : "; ");
        }
    }
}

char *claim_table_overview(const ClaimTable *claim_table) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    write_counts(out, claim_table, "Tested as stated", CLAIM_HOLDS, CLAIM_MISPRINTED);
    write_names(out, claim_table, "Does not hold", CLAIM_DOES_NOT_HOLD);
    write_names(out, claim_table, "Misprinted", CLAIM_MISPRINTED);
    write_counts(out, claim_table, "Tested on other versions of the codes", CLAIM_REPRODUCED,
                 CLAIM_NOT_REPRODUCED);
    write_counts(out, claim_table, "Times in MATLAB, tested on arrays in C", CLAIM_CARRIES_OVER,
                 CLAIM_TOO_CLOSE);
    write_counts(out, claim_table, "In this trial", CLAIM_NOT_RUN, CLAIM_NOT_RUN);
    return text_close(&buffer);
}
