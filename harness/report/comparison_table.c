/* Each compared implementation's worst errors and its times, in a report without the paper. */
#include "harness/report/sections.h"
#include "harness/report/shared/authorship.h"
#include "harness/report/shared/times.h"

void add_comparison(ReportOutput *output, const Measurements *measurements) {
    const SetErrors *const timed = &measurements->grid_errors;
    Table table = {0};
    table_columns(&table, "impl", "method", "max_rel_timed",
                  short_text("worst on %s", timed->name).text, "max_rel", "worst on all sets",
                  "points", "points tried", "nonfinite", "NaN or ∞", "ns_per_point",
                  "ns, on arrays", "isa", "arrays use", "scalar_ns_per_point",
                  "ns, a point at a time", "whose", "whose", NULL);
    for (size_t i = 0; i < measurements->compared_count; i++) {
        const Implementation *const implementation = &measurements->implementations.members[i];
        const WorstError worst = measurements_worst(measurements, i);
        const Tally tally = measurements_tally(measurements, i);
        add_method_name(&table, implementation);
        add_worst_error(&table, &timed->worst[i]);
        add_worst_error(&table, &worst);
        table_count(&table, tally.points - tally.outside);
        table_count(&table, tally.nonfinite.count);
        table_number(&table, measurements->bench.timings[i].median, 3);
        add_instructions(&table, implementation);
        if (implementation_isa(implementation) == NULL) {
            table_blank(&table);
        } else {
            table_number(&table, measurements_time(measurements, i, TIME_POINT_AT_A_TIME)->median,
                         3);
        }
        add_authorship(&table, implementation);
    }
    report_output_add_table(output, "comparison", &table);
}
