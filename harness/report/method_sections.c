/* A section for each implementation that the user named and for each built-in method: what it is,
 * its errors, and its maps. */
#include "harness/figures/map.h"
#include "harness/figures/map_labels.h"
#include "harness/figures/measured_grids.h"
#include "harness/report/sections.h"
#include "harness/support/number.h"
#include "harness/tables/markdown.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

/* A map shows the errors in V and L side by side. */
enum { MAPPED_PARTS = 2, MAP_COLUMNS = 751, MAP_ROWS = 241 };

typedef struct {
    const ReportOutput *output;
    const Measurements *measurements;
    FILE *out;
    const Grid *grids; /* MAPPED_PARTS for each compared implementation */
} SectionWriter;

static Table start_errors_table(void) {
    Table table = {0};
    table_columns(&table, "impl", "method", "set", "points", "max_dV", "max δV", "max_dL", "max δL",
                  "max_scaled", "max scaled", "negative", "V < 0", "nonfinite", "NaN or ∞",
                  "outside", "outside", NULL);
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
    fputc('\n', writer->out);
    report_output_write_table(writer->output, writer->out, short_text("errors-%s", stem).text,
                              table);
}

static void write_sentence(FILE *out, const char *opening, const char *text) {
    if (text != NULL) {
        fputs(opening, out);
        markdown_write_text(out, text);
        fputs(".\n", out);
    }
}

/* For each implementation in turn, a grid of its errors in V and one of those in L. */
static Grid *measure_maps(const Sweep *sweep) {
    static const Quantity parts[] = {{MEASURE_RE, UNIT_RELATIVE}, {MEASURE_IM, UNIT_RELATIVE}};
    return error_grids_measure(sweep, parts, MAPPED_PARTS, (GridSize){MAP_COLUMNS, MAP_ROWS});
}

static void write_map(const SectionWriter *writer, const char *stem, const char *title,
                      const Grid *grids) {
    char *const path = text_format("%s/figures/map-%s.png", writer->output->folder, stem);
    const MapPanel panels[] = {{"δV", &grids[0]}, {"δL", &grids[1]}};
    map_draw(&(Map){.panels = panels,
                    .count = grids[1].worst.found ? MAPPED_PARTS : 1,
                    .title = title,
                    .scale_label = "relative error",
                    .least = 1e-16,
                    .greatest = 1},
             &(Figure){.path = path, .dpi = measurements_dpi(writer->measurements)});
    free(path);
    fputs("\n![Errors of ", writer->out);
    markdown_write_text(writer->out, title);
    fprintf(writer->out, "](figures/map-%s.png)\n", stem);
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
    const ShortText stem = short_text("guest-%zu", index + 1);
    Table table = start_errors_table();
    add_errors_rows(&table, writer->measurements, index);
    write_errors_table(writer, stem.text, &table);
    write_map(writer, stem.text, implementation->name, &writer->grids[index * MAPPED_PARTS]);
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
    const ShortText stem = short_text("guest-file-%zu", index + 1);
    write_errors_table(writer, stem.text, &table);
    Grid *const grids = measure_maps(&alone);
    write_map(writer, stem.text, file->name, grids);
    grids_free(grids, MAPPED_PARTS);
    free(own);
    free(theirs);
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
        write_map(writer, g_strcanon(name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '-'),
                  writer->measurements->implementations.members[index].name,
                  &writer->grids[index * MAPPED_PARTS]);
        free(name);
    }
}

void add_method_sections(ReportOutput *output, const Measurements *measurements) {
    const Axis x = {AXIS_LINEAR, 0, 15, measurements->quick ? 31 : MAP_COLUMNS};
    const Axis y = {AXIS_LOG, 1e-20, 1e4, measurements->quick ? 25 : MAP_ROWS};
    PointSet window = points_on_grid(x, y);
    const Sweep sweep = measurements_sweep(measurements, &window, "maps");
    Grid *const grids = measure_maps(&sweep);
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
