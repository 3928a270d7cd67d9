/* The paper's Tables 4 and 5: errors and run times over its whole grid. */
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "harness/figures/map_labels.h"
#include "harness/report/sections.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/report/shared/times.h"
#include "harness/support/number.h"

#include <stdlib.h>
#include <string.h>

/* paper/table5.csv names Algorithm 916 as "alg916" or "alg916:tiny=...", which is this project's
 * revision. as_published gives the name of the published program with the same tiny. */
static bool is_revision(const char *name) {
    return strncmp(name, "alg916", strlen("alg916")) == 0;
}

static ShortText as_published(const char *name) {
    const char *const colon = strchr(name, ':');
    if (is_revision(name) && colon != NULL) {
        return short_text(PUBLISHED_PROGRAM ",%s", colon + 1);
    }
    return short_text("%s", is_revision(name) ? PUBLISHED_PROGRAM : name);
}

static void add_time_columns(Table *table) {
    table_columns(table, "seconds", "on arrays, s", "spread_percent", "spread, %", "relative_time",
                  "ratio", "paper_seconds", "paper's time, s", "paper_relative_time",
                  "paper's ratio", "isa", "arrays use", "scalar_seconds", "a point at a time, s",
                  "scalar_relative_time", "its ratio", NULL);
}

static void add_seconds(Table *table, const Measurements *measurements, const Timing *timing) {
    table_number(table, timing->median * 1e-9 * (double)measurements->grid.count, 3);
}

/* Both tables begin with the published program at full accuracy, to which the ratios refer. */
static void add_ratio(Table *table, const Measurements *measurements, const char *name,
                      TimeKind kind) {
    table_number(table,
                 measurements_time_of(measurements, name, kind)->median /
                     measurements_time_of(measurements, PUBLISHED_PROGRAM, kind)->median,
                 3);
}

/* `printed` is NULL for a row that the paper does not have. */
static void add_times(Table *table, const Measurements *measurements, const char *name,
                      const Table *printed, size_t row) {
    const Timing *const on_arrays = measurements_time_of(measurements, name, TIME_ON_ARRAYS);
    add_seconds(table, measurements, on_arrays);
    table_number(table, 100 * timing_spread(on_arrays), 2);
    add_ratio(table, measurements, name, TIME_ON_ARRAYS);
    if (printed == NULL) {
        table_blank(table);
        table_blank(table);
    } else {
        add_numeral(table, printed_text(printed, row, "run_time_s"));
        table_number(table,
                     printed_number(printed, row, "run_time_s") /
                         printed_number(printed, 0, "run_time_s"),
                     3);
    }
    add_instructions(table, measurements_implementation(measurements, name));
    add_seconds(table, measurements,
                measurements_time_of(measurements, name, TIME_POINT_AT_A_TIME));
    add_ratio(table, measurements, name, TIME_POINT_AT_A_TIME);
}

static void add_tiny_table(ReportOutput *output, const Measurements *measurements) {
    Table printed = printed_table(4);
    ImplementationList programs = {0};
    include_program_at_each_tiny(&programs, &printed);
    Summary *const changes = summary_of_sweep(&(Sweep){.points = &measurements->grid,
                                                       .implementations = programs.members,
                                                       .count = programs.count,
                                                       .standard = &programs.members[0],
                                                       .activity = "Table 4"});
    Table table = {0};
    table_columns(&table, "tiny", "tiny", "dV", "δV", "paper_dV", "paper's δV", "dL", "δL",
                  "paper_dL", "paper's δL", "true_dV", "true δV", "true_dL", "true δL", NULL);
    add_time_columns(&table);
    for (size_t row = 0; row < programs.count; row++) {
        const char *const name = programs.members[row].name;
        const double tiny =
            row == 0 ? FADDEYEVA_ALG916_TINY_MIN : printed_number(&printed, row, "tiny");
        add_numeral(&table, number_shortest(tiny).text);
        add_max_rel(&table, &changes[row], MEASURE_RE);
        add_numeral(&table, printed_text(&printed, row, "dV_max"));
        add_max_rel(&table, &changes[row], MEASURE_IM);
        add_numeral(&table, printed_text(&printed, row, "dL_max"));
        add_max_rel(&table, measurements_summary(measurements, name), MEASURE_RE);
        add_max_rel(&table, measurements_summary(measurements, name), MEASURE_IM);
        add_times(&table, measurements, name, &printed, row);
    }
    report_output_add_table(output, "table4", &table);
    table_free(&printed);
    free(changes);
    implementation_list_close(&programs);
}

static void add_times_table(ReportOutput *output, const Measurements *measurements) {
    Table table = {0};
    table_columns(&table, "method", "the paper's row", "impl", "run here as", NULL);
    add_time_columns(&table);
    Table printed = printed_table(5);
    for (size_t row = 0; row < table_rows(&printed); row++) {
        const ShortText name = as_published(printed_text(&printed, row, "impl"));
        table_text(&table, printed_text(&printed, row, "method"));
        table_code(&table, name.text);
        add_times(&table, measurements, name.text, &printed, row);
    }
    for (size_t row = 0; row < table_rows(&printed); row++) {
        const char *const name = printed_text(&printed, row, "impl");
        if (is_revision(name)) {
            table_text(&table, "none: this project's revision");
            table_code(&table, name);
            add_times(&table, measurements, name, NULL, 0);
        }
    }
    report_output_add_table(output, "table5", &table);
    table_free(&printed);
}

void add_grid_tables(ReportOutput *output, const Measurements *measurements) {
    add_tiny_table(output, measurements);
    add_times_table(output, measurements);
}
