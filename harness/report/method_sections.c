/* A section for each guest and each built-in method: what it is, its errors, and its maps. */
#include "harness/figures/map_labels.h"
#include "harness/report/error_maps.h"
#include "harness/report/sections.h"
#include "harness/support/number.h"
#include "harness/tables/markdown.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const Draft *draft;
    const Study *study;
    FILE *out;
    const Grid *grids; /* of the featured implementations */
} Writer;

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

static void add_errors_rows(Table *table, const Study *study, size_t place) {
    const char *const name = study->list.members[place].name;
    add_errors_row(table, name, "paper", &study->summaries[place]);
    for (size_t i = 0; i < study->set_count; i++) {
        add_errors_row(table, name, study->sets[i].name, &study->sets[i].summaries[place]);
    }
}

static void write_errors_table(const Writer *writer, const char *stem, Table *table) {
    char *const name = text_format("errors-%s", stem);
    fputc('\n', writer->out);
    draft_write_table(writer->draft, writer->out, name, table);
    free(name);
}

static void write_sentence(FILE *out, const char *opening, const char *text) {
    if (text != NULL) {
        fputs(opening, out);
        markdown_write_text(out, text);
        fputs(".\n", out);
    }
}

static void write_map(const Writer *writer, const char *stem, size_t place) {
    error_maps_write(writer->draft, writer->study, writer->out, stem,
                     writer->study->list.members[place].name, &writer->grids[place * MAPPED_PARTS]);
}

static void write_guest_heading(FILE *out, const Implementation *guest) {
    fputs("\n### ", out);
    markdown_write_code(out, guest->name);
    fputs("\n\n", out);
    if (strcmp(guest->name, guest->typed) != 0) {
        fputs("This is ", out);
        markdown_write_code(out, guest->typed);
        fputs(".\n", out);
    }
}

/* A guest's name may hold anything, so its files are known by number. */
static void write_guest(const Writer *writer, size_t place) {
    const Implementation *const guest = &writer->study->list.members[place];
    write_guest_heading(writer->out, guest);
    write_sentence(writer->out, "The file loaded was ", implementation_loaded_file(guest));
    write_sentence(writer->out, "Note that ", implementation_timing_note(guest));
    char *const stem = text_format("guest-%zu", place + 1);
    Table table = start_errors_table();
    add_errors_rows(&table, writer->study, place);
    write_errors_table(writer, stem, &table);
    write_map(writer, stem, place);
    free(stem);
}

static void write_file(const Writer *writer, size_t place) {
    const Study *const study = writer->study;
    const Implementation *const file = &study->files.members[place];
    const PointSet *const points = &implementation_file(file)->points;
    write_guest_heading(writer->out, file);
    fprintf(writer->out, "A file cannot be timed. All are graded here on its own %s points.\n",
            number_grouped(points->count).text);
    char *const caveat = implementation_caveat(file);
    write_sentence(writer->out, "Note that ", caveat);
    free(caveat);

    const Sweep alone = {.points = points, .implementations = file, .count = 1, .activity = "file"};
    const Sweep others = study_sweep(study, points, "file");
    Summary *const own = summary_of_sweep(&alone);
    Summary *const theirs = summary_of_sweep(&others);
    Table table = start_errors_table();
    add_errors_row(&table, file->name, "the file's", own);
    for (size_t i = 0; i < others.count; i++) {
        add_errors_row(&table, others.implementations[i].name, "the file's", &theirs[i]);
    }
    char *const stem = text_format("guest-file-%zu", place + 1);
    write_errors_table(writer, stem, &table);
    Grid *const grids = error_maps_measure(&alone);
    error_maps_write(writer->draft, study, writer->out, stem, file->name, grids);
    grids_free(grids, MAPPED_PARTS);
    free(stem);
    free(own);
    free(theirs);
}

static void make_plain(char *name) {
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

static void describe_sets(Draft *draft, const Study *study) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (const SetGrades *set = study->sets; set < study->sets + study->set_count; set++) {
        fprintf(out, "- `%s`, %s points", set->name,
                number_grouped(set->summaries[0].tally.points).text);
        write_sentence(out, ": ", set->description);
    }
    draft_define_from(draft, "sets", &buffer);
}

static void write_method(const Writer *writer, const Method *method) {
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
        add_errors_rows(&table, writer->study,
                        implementation_list_find(&writer->study->list, name));
        free(name);
    }
    write_errors_table(writer, method->name, &table);
    for (const Setting *setting = method->settings; setting->parameters != NULL; setting++) {
        char *const name = setting_name(method, setting);
        const size_t place = implementation_list_find(&writer->study->list, name);
        make_plain(name);
        write_map(writer, name, place);
        free(name);
    }
}

void add_method_sections(Draft *draft, const Study *study) {
    PointSet window = error_maps_window(study);
    const Sweep sweep = study_sweep(study, &window, "maps");
    Grid *const grids = error_maps_measure(&sweep);
    TextBuffer buffer;
    const Writer writer = {draft, study, text_open(&buffer), grids};
    for (size_t i = 0; i < study->files.count; i++) {
        write_file(&writer, i);
    }
    for (size_t i = 0; i < study->guests; i++) {
        write_guest(&writer, i);
    }
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        write_method(&writer, *method);
    }
    draft_define_from(draft, "methods", &buffer);
    describe_sets(draft, study);
    draft_define(draft, "map_points", "`%s`", window.options);
    grids_free(grids, sweep.count * MAPPED_PARTS);
    point_set_free(&window);
}
