/* The section that opens a user's report: the worst error of each implementation that the user
 * named, over all the sets, and where it occurs. */
#include "harness/figures/map_labels.h"
#include "harness/report/sections.h"
#include "harness/support/number.h"
#include "harness/tables/markdown.h"

#include <stdlib.h>

static ShortText input_text(const Function *function, double complex z) {
    return short_text("%s = %s", function->takes_y ? "(x, y)" : "x",
                      function_input_text(function, z).text);
}

/* "0.0012 (5.4e12 ulp), relative, in V at (x, y) = (6.3, 0)" */
static ShortText error_text(const Function *function, const WorstError *worst) {
    return short_text("%s (%s ulp), %s in %s, at %s", number_rounded(worst->rel, 3).text,
                      number_rounded(worst->ulp, 3).text,
                      worst->measure == MEASURE_SCALED ? "scaled" : "relative",
                      measure_symbol(function, worst->measure),
                      input_text(function, worst->z).text);
}

/* The worst error leaves out NaNs and infinities, so the headline counts them too. */
static void write_headline(FILE *out, const Function *function, const char *name,
                           const WorstError *worst, const Tally *tally) {
    fputs("**", out);
    markdown_write_code(out, name);
    if (worst->found) {
        fprintf(out, " has a worst error of %s**", error_text(function, worst).text);
        if (worst->set != NULL) {
            fprintf(out, ", in the set `%s`", worst->set);
        }
    } else {
        fputs(" has no result that could be graded**", out);
    }
    fprintf(out, ". It was tried at %s points.",
            number_grouped(tally->points - tally->outside).text);
    if (tally->nonfinite.count > 0) {
        fprintf(out, " **At %s of them it wrongly gave a NaN or an infinity**, as at %s.",
                number_grouped(tally->nonfinite.count).text,
                input_text(function, tally->nonfinite.z).text);
    }
    if (tally->negative.count > 0) {
        fprintf(out, " **At %s of them it wrongly gave a negative %s**, as at %s.",
                number_grouped(tally->negative.count).text, measure_symbol(function, MEASURE_RE),
                input_text(function, tally->negative.z).text);
    }
    fputs("\n\n", out);
}

static void write_hunt(FILE *out, const Measurements *measurements, size_t index) {
    const Function *const function = measurements->function->function;
    if (!measurements_may_hunt(measurements, index)) {
        fputs("- It was not searched for worse inputs, since `--sets` lacks `wide`.\n", out);
        return;
    }
    const WorstError *const worst = &measurements->hunt_worst[index];
    const Occurrence *const nonfinite = &measurements->hunt_tallies[index].nonfinite;
    fprintf(out, "- [A search](methods.md#the-worst-inputs) found %s%s.",
            worst->found ? "an error of " : "no error in a finite result",
            worst->found ? error_text(function, worst).text : "");
    if (nonfinite->count > 0) {
        fprintf(out, " It found a wrong NaN or infinity at %s.",
                input_text(function, nonfinite->z).text);
    }
    fputc('\n', out);
}

static void add_set_row(Table *table, const Function *function, const SetErrors *set,
                        size_t index) {
    const Tally *const tally = &set->summaries[index].tally;
    const WorstError *const worst = &set->worst[index];
    table_code(table, set->name);
    table_count(table, tally->points - tally->outside);
    table_count(table, tally->nonfinite.count);
    add_worst_error(table, worst);
    if (worst->found) {
        table_number(table, worst->ulp, 3);
        table_text(table, error_symbol(function, worst->measure).text);
        table_exact(table, creal(worst->z));
        if (function->takes_y) {
            table_exact(table, cimag(worst->z));
        }
    }
    while (table->cell_count % table->column_count != 0) {
        table_blank(table);
    }
}

static void write_requested(FILE *out, const ReportOutput *output, const Measurements *measurements,
                            size_t index) {
    const Function *const function = measurements->function->function;
    const WorstError worst = measurements_worst(measurements, index);
    const Tally tally = measurements_tally(measurements, index);
    write_headline(out, function, measurements->implementations.members[index].name, &worst,
                   &tally);
    write_hunt(out, measurements, index);
    fprintf(out, "- It takes %s ns a point on `%s`.\n\n",
            number_rounded(measurements->bench.timings[index].median, 2).text,
            measurements->grid_errors.name);
    Table table = {0};
    table_columns(&table, "set", "set", "points", "points tried", "nonfinite", "NaN or ∞",
                  "max_rel", "worst error", "ulp", "in ulp", "measure", "measure", "x", "x", NULL);
    if (function->takes_y) {
        table_column(&table, "y", "y");
    }
    for (size_t k = 0; k <= measurements->set_count; k++) {
        add_set_row(&table, function, measurements_set(measurements, k), index);
    }
    report_output_write_table(output, out, short_text("worst-guest-%zu", index + 1).text, &table);
    fputc('\n', out);
}

static void write_value_file(FILE *out, const Implementation *file) {
    const Sweep sweep = {.points = &implementation_file(file)->points,
                         .implementations = file,
                         .count = 1,
                         .screened = true,
                         .activity = "file"};
    WorstError *const worst = worst_errors_of_sweep(sweep, NULL);
    Summary *const summary = summary_of_sweep(&sweep);
    write_headline(out, implementation_function(file)->function, file->name, worst,
                   &summary->tally);
    fputs("- A file is graded on its own points alone, and cannot be searched or timed.\n", out);
    char *const caveat = implementation_caveat(file);
    if (caveat != NULL) {
        fputs("- Note that ", out);
        markdown_write_text(out, caveat);
        fputs(".\n", out);
    }
    fputc('\n', out);
    free(caveat);
    free(summary);
    free(worst);
}

void add_your_code(ReportOutput *output, const Measurements *measurements) {
    if (!measurements_open_with_user(measurements)) {
        report_output_fill(output, "your_code", "%s", "");
        return;
    }
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (size_t i = 0; i < measurements->requested_count; i++) {
        write_requested(out, output, measurements, i);
    }
    for (size_t i = 0; i < measurements->value_files.count; i++) {
        write_value_file(out, &measurements->value_files.members[i]);
    }
    if (measurements->quick) {
        fputs("This is a trial run (`--quick`), on few points.\n", out);
    }
    report_output_fill_from(output, "your_results", &buffer);
    report_output_fill_from_template(output, "your_code", "your_code.md");
}
