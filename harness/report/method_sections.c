/* A section for each implementation that the user named and for each built-in method: what it is,
 * its errors, and its maps. */
#include "harness/figures/map_labels.h"
#include "harness/report/error_maps.h"
#include "harness/report/sections.h"
#include "harness/support/number.h"
#include "harness/tables/markdown.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const ReportOutput *output;
    const Measurements *measurements;
    FILE *out;
    const Grid *grids; /* MAPPED_PARTS for each compared implementation */
} SectionWriter;

static Table start_errors_table(void) {
    Table table = {0};
    table_column(&table, "impl", "method");
    table_column(&table, "set", "points");
    table_column(&table, "max_dV", "max δV");
    table_column(&table, "max_dL", "max δL");
    table_column(&table, "max_scaled", "max scaled");
    table_column(&table, "negative", "V < 0");
    table_column(&table, "nonfinite", "NaN or ∞");
    table_column(&table, "outside", "outside");
    return table;
}

static void add_errors_row(Table *table, const char *name, const char *set,
                           const Summary *summary) {
    if (summary->tally.outside == summary->tally.points) {
        return;
    }
    table_code(table, name);
    table_text(table, set);
    add_max_rel(table, summary, MEASURE_RE);
    add_max_rel(table, summary, MEASURE_IM);
    add_max_rel(table, summary, MEASURE_SCALED);
    table_count(table, summary->tally.negative.count);
    table_count(table, summary->tally.nonfinite.count);
    table_count(table, summary->tally.outside);
}

static void add_errors_rows(Table *table, const Measurements *measurements, size_t index) {
    const char *const name = measurements->implementations.members[index].name;
    add_errors_row(table, name, "paper", &measurements->summaries[index]);
    for (size_t i = 0; i < measurements->set_count; i++) {
        add_errors_row(table, name, measurements->sets[i].name,
                       &measurements->sets[i].summaries[index]);
    }
}

static void write_errors_table(const SectionWriter *writer, const char *stem, Table *table) {
    char *const name = text_format("errors-%s", stem);
    fputc('\n', writer->out);
    report_output_write_table(writer->output, writer->out, name, table);
    free(name);
}

static void write_sentence(FILE *out, const char *opening, const char *text) {
    if (text != NULL) {
        fputs(opening, out);
        markdown_write_text(out, text);
        fputs(".\n", out);
    }
}

static void write_map(const SectionWriter *writer, const char *stem, size_t index) {
    error_maps_write(writer->output, writer->measurements, writer->out, stem,
                     writer->measurements->implementations.members[index].name,
                     &writer->grids[index * MAPPED_PARTS]);
}

static void write_requested_heading(FILE *out, const Implementation *implementation) {
    fputs("\n### ", out);
    markdown_write_code(out, implementation->name);
    fputs("\n\n", out);
    if (strcmp(implementation->name, implementation->typed) != 0) {
        fputs("This is ", out);
        markdown_write_code(out, implementation->typed);
        fputs(".\n", out);
    }
}

/* The user's name for it may hold any character, so its files are numbered: map-guest-1.png. The
 * word "guest" in file names is part of release 1, and scripts may rely on it. */
static void write_requested(const SectionWriter *writer, size_t index) {
    const Implementation *const implementation =
        &writer->measurements->implementations.members[index];
    write_requested_heading(writer->out, implementation);
    write_sentence(writer->out, "The file loaded was ", implementation_loaded_file(implementation));
    write_sentence(writer->out, "Note that ", implementation_timing_note(implementation));
    char *const stem = text_format("guest-%zu", index + 1);
    Table table = start_errors_table();
    add_errors_rows(&table, writer->measurements, index);
    write_errors_table(writer, stem, &table);
    write_map(writer, stem, index);
    free(stem);
}

static void write_value_file(const SectionWriter *writer, size_t index) {
    const Measurements *const measurements = writer->measurements;
    const Implementation *const file = &measurements->value_files.members[index];
    const PointSet *const points = &implementation_file(file)->points;
    write_requested_heading(writer->out, file);
    fprintf(writer->out, "A file cannot be timed. All are graded here on its own %s points.\n",
            number_grouped(points->count).text);
    char *const caveat = implementation_caveat(file);
    write_sentence(writer->out, "Note that ", caveat);
    free(caveat);

    const Sweep alone = {.points = points, .implementations = file, .count = 1, .activity = "file"};
    const Sweep others = measurements_sweep(measurements, points, "file");
    Summary *const own = summary_of_sweep(&alone);
    Summary *const theirs = summary_of_sweep(&others);
    Table table = start_errors_table();
    add_errors_row(&table, file->name, "the file's", own);
    for (size_t i = 0; i < others.count; i++) {
        add_errors_row(&table, others.implementations[i].name, "the file's", &theirs[i]);
    }
    char *const stem = text_format("guest-file-%zu", index + 1);
    write_errors_table(writer, stem, &table);
    Grid *const grids = error_maps_measure(&alone);
    error_maps_write(writer->output, measurements, writer->out, stem, file->name, grids);
    grids_free(grids, MAPPED_PARTS);
    free(stem);
    free(own);
    free(theirs);
}

static void make_file_stem(char *name) {
    for (; *name != '\0'; name++) {
        *name = (char)(isalnum((unsigned char)*name) ? *name : '-');
    }
}

static void write_parameters(FILE *out, const Method *method) {
    for (size_t i = 0; i < METHOD_MAX_PARAMETERS && method->parameters[i].name != NULL; i++) {
        const Parameter *const parameter = &method->parameters[i];
        fprintf(out, "%s- `%s`, by default `%s`", i == 0 ? "\n" : "", parameter->name,
                parameter->kind == PARAMETER_CHOICE ? parameter->choices[0]
                                                    : number_shortest(parameter->preset).text);
        write_sentence(out, ": ", parameter->meaning);
    }
}

static void describe_sets(ReportOutput *output, const Measurements *measurements) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (const SetErrors *set = measurements->sets;
         set < measurements->sets + measurements->set_count; set++) {
        fprintf(out, "- `%s`, %s points", set->name,
                number_grouped(set->summaries[0].tally.points).text);
        write_sentence(out, ": ", set->description);
    }
    report_output_fill_from(output, "sets", &buffer);
}

static void write_method(const SectionWriter *writer, const Method *method) {
    FILE *const out = writer->out;
    fputs("\n### ", out);
    markdown_write_text(out, method->title);
    write_sentence(out, "\n\n", method->citation);
    markdown_write_text(out, method->outline);
    write_sentence(out, "\nIts domain is ", method->domain);
    write_parameters(out, method);
    Table table = start_errors_table();
    for (const Setting *setting = method->settings; setting->parameters != NULL; setting++) {
        char *const name = setting_name(method, setting);
        add_errors_rows(&table, writer->measurements,
                        implementation_list_find(&writer->measurements->implementations, name));
        free(name);
    }
    write_errors_table(writer, method->name, &table);
    for (const Setting *setting = method->settings; setting->parameters != NULL; setting++) {
        char *const name = setting_name(method, setting);
        const size_t index = implementation_list_find(&writer->measurements->implementations, name);
        make_file_stem(name);
        write_map(writer, name, index);
        free(name);
    }
}

void add_method_sections(ReportOutput *output, const Measurements *measurements) {
    PointSet window = error_maps_window(measurements);
    const Sweep sweep = measurements_sweep(measurements, &window, "maps");
    Grid *const grids = error_maps_measure(&sweep);
    TextBuffer buffer;
    const SectionWriter writer = {output, measurements, text_open(&buffer), grids};
    for (size_t i = 0; i < measurements->value_files.count; i++) {
        write_value_file(&writer, i);
    }
    for (size_t i = 0; i < measurements->requested_count; i++) {
        write_requested(&writer, i);
    }
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        write_method(&writer, *method);
    }
    report_output_fill_from(output, "methods", &buffer);
    describe_sets(output, measurements);
    report_output_fill(output, "map_points", "`%s`", window.options);
    grids_free(grids, sweep.count * MAPPED_PARTS);
    point_set_free(&window);
}
