/* Every method against the reference, and against its authors' claim. */
#include "harness/figures/map_labels.h"
#include "harness/report/sections.h"
#include "harness/support/text.h"

#include <stdlib.h>

static void add_claim(Table *table, StatedAccuracy claim, const Tally *tally) {
    if (claim.kind == STATES_NOTHING) {
        table_blank(table);
        return;
    }
    char *const text = text_format("%s in %s: %s", number_shortest(claim.max_rel).text,
                                   claim.kind == STATES_EACH_PART ? "V and L" : "w",
                                   meets_stated_accuracy(claim, tally) ? "met" : "missed");
    table_text(table, text);
    free(text);
}

void add_summary(Draft *draft, const Study *study) {
    Table table = {0};
    table_column(&table, "impl", "method");
    table_column(&table, "max_dV", "max δV");
    table_column(&table, "max_dL", "max δL");
    table_column(&table, "max_dw", "max δw");
    table_column(&table, "median_dV", "median δV");
    table_column(&table, "negative", "V < 0");
    table_column(&table, "nonfinite", "NaN or ∞");
    table_column(&table, "ns_per_point", "ns/point");
    table_column(&table, "claim", "authors' claim");
    for (size_t i = 0; i < study->featured; i++) {
        const Implementation *const member = &study->list.members[i];
        const Summary *const summary = &study->summaries[i];
        table_code(&table, member->name);
        add_max_rel(&table, summary, MEASURE_RE);
        add_max_rel(&table, summary, MEASURE_IM);
        add_max_rel(&table, summary, MEASURE_MODULUS);
        if (summary->tally.measures[MEASURE_RE].points == 0) {
            table_blank(&table);
        } else {
            table_number(&table, summary->median[MEASURE_RE], 2);
        }
        table_count(&table, summary->tally.negative.count);
        table_count(&table, summary->tally.nonfinite.count);
        table_number(&table, study->bench.timings[i].median, 3);
        add_claim(&table, stated_accuracy_of(member), &summary->tally);
    }
    draft_add_table(draft, "summary", &table);
}
