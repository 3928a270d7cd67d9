/* Each compared implementation's errors and time on the paper's grid, and whether it has the
 * accuracy that its authors state. */
#include "harness/figures/map_labels.h"
#include "harness/report/sections.h"
#include "harness/report/shared/authorship.h"
#include "harness/report/shared/times.h"
#include "harness/support/text.h"

static void add_stated_accuracy(Table *table, StatedAccuracy stated, const Tally *tally) {
    if (stated.kind == STATES_NOTHING) {
        table_blank(table);
        return;
    }
    static const char *const parts[] = {
        [STATES_EACH_PART] = "V and L", [STATES_V_ALONE] = "V", [STATES_MODULUS] = "w"};
    const ShortText text =
        short_text("%s in %s: %s", number_shortest(stated.max_rel).text, parts[stated.kind],
                   meets_stated_accuracy(stated, tally) ? "met" : "missed");
    table_text(table, text.text);
}

void add_summary(ReportOutput *output, const Measurements *measurements) {
    Table table = {0};
    table_columns(&table, "impl", "method", "max_dV", "max δV", "max_dL", "max δL", "max_dw",
                  "max δw", "median_dV", "median δV", "negative", "V < 0", "nonfinite", "NaN or ∞",
                  "ns_per_point", "ns, on arrays", "claim", "authors' claim", "isa", "arrays use",
                  "scalar_ns_per_point", "ns, a point at a time", "whose", "whose", NULL);
    for (size_t i = 0; i < measurements->compared_count; i++) {
        const Implementation *const implementation = &measurements->implementations.members[i];
        const Summary *const summary = &measurements->summaries[i];
        add_method_name(&table, implementation);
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
        table_number(&table, measurements->bench.timings[i].median, 3);
        add_stated_accuracy(&table, stated_accuracy_of(implementation), &summary->tally);
        add_instructions(&table, implementation);
        if (implementation_isa(implementation) == NULL) {
            table_blank(&table);
        } else {
            table_number(&table, measurements_time(measurements, i, TIME_POINT_AT_A_TIME)->median,
                         3);
        }
        add_authorship(&table, implementation);
    }
    report_output_add_table(output, "summary", &table);
}
