#include "harness/support/number.h"
#include "harness/tables/printing.h"
#include "harness/tables/results.h"

static void add_errors_row(Table *table, const Function *function,
                           const Implementation *implementation, const Summary *summary,
                           Measure measure) {
    const MeasureTally *const tally = &summary->tally.measures[measure];
    table_implementation(table, implementation);
    table_text(table, measure_names[measure]);
    table_number(table, tally->rel.error, 3);
    table_number(table, tally->ulp.error, 3);
    table_number(table, summary->p999[measure], 2);
    table_number(table, summary->median[measure], 2);
    table_exact(table, creal(tally->rel.z));
    if (function->takes_y) {
        table_exact(table, cimag(tally->rel.z));
    }
    table_number(table, tally->abs.error, 3);
}

Table results_errors_table(const Sweep *sweep, const Summary *summaries) {
    Table table = {0};
    table_column(&table, "impl", "implementation");
    table_column(&table, "measure", "measure");
    table_column(&table, "max_rel", "max rel");
    table_column(&table, "max_ulp", "max ulp");
    table_column(&table, "p999_rel", "99.9%");
    table_column(&table, "median_rel", "median");
    table_column(&table, "worst_x", "worst x");
    const Function *const function = sweep_function(sweep)->function;
    if (function->takes_y) {
        table_column(&table, "worst_y", "worst y");
    }
    table_column(&table, "max_abs", "max abs");
    for (size_t i = 0; i < sweep->count; i++) {
        for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
            if (summaries[i].tally.measures[measure].points > 0) {
                add_errors_row(&table, function, &sweep->implementations[i], &summaries[i],
                               measure);
            }
        }
    }
    return table;
}

static void add_first(Table *table, const Sweep *sweep, const Occurrence *occurrence) {
    table_text(table,
               occurrence->count == 0
                   ? ""
                   : function_input_text(sweep_function(sweep)->function, occurrence->z).text);
}

Table results_counts_table(const Sweep *sweep, const Summary *summaries) {
    Table table = {0};
    table_column(&table, "impl", "implementation");
    table_column(&table, "points", "points");
    table_column(&table, "outside", "outside");
    table_column(&table, "nonfinite", "nonfinite");
    table_column(&table, "negative", "negative");
    table_column(&table, "first_nonfinite", "first nonfinite");
    table_column(&table, "first_negative", "first negative");
    for (size_t i = 0; i < sweep->count; i++) {
        const Tally *const tally = &summaries[i].tally;
        table_implementation(&table, &sweep->implementations[i]);
        table_count(&table, tally->points);
        table_count(&table, tally->outside);
        table_count(&table, tally->nonfinite.count);
        table_count(&table, tally->negative.count);
        add_first(&table, sweep, &tally->nonfinite);
        add_first(&table, sweep, &tally->negative);
    }
    return table;
}

Table results_bench_table(const Bench *bench) {
    Table table = {0};
    table_column(&table, "impl", "implementation");
    table_column(&table, "ns_per_point", "ns/point");
    table_column(&table, "spread_percent", "spread %");
    table_column(&table, "ns_min", "fastest");
    table_column(&table, "ns_max", "slowest");
    table_column(&table, "relative", "time / first row");
    table_column(&table, "ns_first_pass", "first pass");
    table_column(&table, "isa", "isa");
    for (size_t i = 0; i <= bench->count; i++) {
        const Timing *const timing = &bench->timings[i];
        if (i < bench->count) {
            table_implementation(&table, &bench->implementations[i]);
        } else {
            table_text(&table, "(plain copy)");
        }
        table_number(&table, timing->median, 3);
        table_number(&table, 100 * timing_spread(timing), 2);
        table_number(&table, timing->least, 3);
        table_number(&table, timing->greatest, 3);
        table_number(&table, timing->median / bench->timings[0].median, 3);
        table_number(&table, timing->first_pass, 3);
        const char *const isa =
            i < bench->count ? implementation_isa(&bench->implementations[i]) : NULL;
        table_text(&table, isa == NULL ? "" : isa);
    }
    return table;
}
