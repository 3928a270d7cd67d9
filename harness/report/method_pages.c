/* A page for each implementation that the user named and for each built-in method: what it is,
 * its errors, and its maps. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/figures/map.h"
#include "harness/figures/map_labels.h"
#include "harness/figures/map_window.h"
#include "harness/figures/measured_grids.h"
#include "harness/implementations/built_in.h"
#include "harness/implementations/label_markup.h"
#include "harness/report/sections.h"
#include "harness/report/shared/authorship.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/tables/markdown.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAP_COLUMNS = 751, MAP_ROWS = 241 };

typedef struct {
    ReportOutput *output;
    const Measurements *measurements;
    const MainPage *main_pages;
    FILE *index; /* the front page's list of these pages */
    TextBuffer page;
    FILE *out;                     /* of the page in hand */
    Measure mapped[MEASURE_COUNT]; /* side by side in each map */
    size_t mapped_count;
    Sweep sweep; /* of the maps */
    Grid *grids; /* mapped_count for each compared implementation */
} PageWriter;

static const Measure TABULATED[] = {MEASURE_RE, MEASURE_IM, MEASURE_SCALED};

static size_t tabulated_count(const Function *function) {
    return function->is_complex ? COUNT_OF(TABULATED) : 1;
}

static Table start_errors_table(const Function *function) {
    Table table = {0};
    table_columns(&table, "impl", "method", "set", "points", NULL);
    for (size_t i = 0; i < tabulated_count(function); i++) {
        const Measure measure = TABULATED[i];
        /* The keys max_dV and max_dL are part of release 1. */
        const ShortText key = function == default_function.function && measure <= MEASURE_IM
                                  ? short_text("max_d%s", measure_symbol(function, measure))
                                  : short_text("max_%s", measure_names[measure]);
        table_column(&table, key.text,
                     short_text("max %s", error_symbol(function, measure).text).text);
    }
    if (function->negative_rule != NULL) {
        table_column(&table, "negative",
                     short_text("%s < 0", measure_symbol(function, MEASURE_RE)).text);
    }
    table_columns(&table, "nonfinite", "NaN or ∞", "outside", "outside", NULL);
    return table;
}

static void add_errors_row(Table *table, const Implementation *implementation, const char *set,
                           const Summary *summary) {
    if (summary->tally.outside == summary->tally.points) {
        return;
    }
    const Function *const function = implementation_function(implementation)->function;
    table_code(table, implementation->name);
    table_text(table, set);
    for (size_t i = 0; i < tabulated_count(function); i++) {
        add_max_rel(table, summary, TABULATED[i]);
    }
    if (function->negative_rule != NULL) {
        table_count(table, summary->tally.negative.count);
    }
    table_count(table, summary->tally.nonfinite.count);
    table_count(table, summary->tally.outside);
}

static void add_errors_rows(Table *table, const Measurements *measurements, size_t index) {
    for (size_t k = 0; k <= measurements->set_count; k++) {
        const SetErrors *const set = measurements_set(measurements, k);
        add_errors_row(table, &measurements->implementations.members[index], set->name,
                       &set->summaries[index]);
    }
}

static void write_errors_table(const PageWriter *writer, const char *stem, Table *table) {
    fputs("\n## Errors\n\n", writer->out);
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

static Grid *measure_maps(const PageWriter *writer, const Sweep *sweep, Unit unit) {
    Quantity quantities[MEASURE_COUNT];
    for (size_t q = 0; q < writer->mapped_count; q++) {
        quantities[q] = (Quantity){writer->mapped[q], unit};
    }
    return error_grids_measure(sweep, quantities, writer->mapped_count,
                               (GridSize){MAP_COLUMNS, MAP_ROWS});
}

/* Draws implementation `index` of the sweep, whose relative errors are among `all_grids`. */
static void write_map(const PageWriter *writer, const char *stem, Sweep sweep, size_t index,
                      const Grid *all_grids) {
    sweep.implementations += index;
    sweep.count = 1;
    sweep.screened = true;
    const Grid *const relative = all_grids + index * writer->mapped_count;
    Grid *const in_ulp = error_grids_are_near_rounding(relative, writer->mapped_count)
                             ? measure_maps(writer, &sweep, UNIT_ULP)
                             : NULL;
    const Grid *const grids = in_ulp != NULL ? in_ulp : relative;
    char *const title = label_of_implementation(sweep.implementations);
    const FunctionSpec *const spec = writer->measurements->function;
    char *const path = text_format("%s/figures/map-%s.png", writer->output->folder, stem);
    ShortText symbols[MEASURE_COUNT];
    MapPanel panels[MEASURE_COUNT];
    size_t count = 0;
    for (size_t q = 0; q < writer->mapped_count; q++) {
        if (q == 0 || grids[q].worst.found) {
            symbols[q] = error_symbol(spec->function, grids[q].quantity.measure);
            panels[count++] = (MapPanel){symbols[q].text, &grids[q]};
        }
    }
    /* Maps of relative error share one colour scale. That of a curve, or in ulp, is fitted. */
    const bool is_fitted = grid_is_cut(grids) || in_ulp != NULL;
    map_draw(&(Map){.panels = panels,
                    .count = count,
                    .title = title,
                    .scale_label = writer->mapped_count == 1 ? NULL
                                   : in_ulp != NULL          ? "error (ulp)"
                                                             : "relative error",
                    .least = is_fitted ? 0 : pow(10, rounding_decade(spec->precision)),
                    .greatest = is_fitted ? 0 : 1},
             &(Figure){.path = path, .dpi = measurements_dpi(writer->measurements)});
    free(path);
    fputs("\n![Errors of ", writer->out);
    markdown_write_text(writer->out, implementation_display_name(sweep.implementations).text);
    fprintf(writer->out, "](../figures/map-%s.png)\n", stem);
    free(title);
    grids_free(in_ulp, in_ulp != NULL ? writer->mapped_count : 0);
}

static ShortText page_name(const char *stem) {
    return short_text("methods/%s", stem);
}

/* The user's name for the code may hold any character, so its files are numbered: map-guest-1.png.
 * The word "guest" in file names is part of release 1, and scripts may rely on it. */
static ShortText guest_stem(size_t index, bool is_file) {
    return short_text("guest-%s%zu", is_file ? "file-" : "", index + 1);
}

static void finish_page(PageWriter *writer, const char *stem) {
    report_output_fill_from(writer->output, "method", &writer->page);
    pages_write_one(writer->output, writer->main_pages, page_name(stem).text, "method.md");
}

static void start_guest_page(PageWriter *writer, const Implementation *implementation,
                             const char *stem) {
    fputs("- [", writer->index);
    markdown_write_code(writer->index, implementation->name);
    fprintf(writer->index, "](%s.md)%s\n", page_name(stem).text,
            implementation->method == NULL ? ", not built in" : "");
    FILE *const out = writer->out = text_open(&writer->page);
    fputs("# ", out);
    markdown_write_code(out, implementation->name);
    fputs("\n\n", out);
    if (strcmp(implementation->name, implementation->typed) != 0) {
        fputs("This is ", out);
        markdown_write_code(out, implementation->typed);
        fputs(".\n", out);
    }
}

static void write_requested(PageWriter *writer, size_t index) {
    const Implementation *const implementation =
        &writer->measurements->implementations.members[index];
    const ShortText stem = guest_stem(index, false);
    start_guest_page(writer, implementation, stem.text);
    write_sentence(writer->out, "The file loaded was ", implementation_loaded_file(implementation));
    write_sentence(writer->out, "Note that ", implementation_timing_note(implementation));
    Table table = start_errors_table(writer->measurements->function->function);
    add_errors_rows(&table, writer->measurements, index);
    write_map(writer, stem.text, writer->sweep, index, writer->grids);
    write_errors_table(writer, stem.text, &table);
    finish_page(writer, stem.text);
}

static void write_value_file(PageWriter *writer, size_t index) {
    const Measurements *const measurements = writer->measurements;
    const Implementation *const file = &measurements->value_files.members[index];
    const PointSet *const points = &implementation_file(file)->points;
    const ShortText stem = guest_stem(index, true);
    start_guest_page(writer, file, stem.text);
    fprintf(writer->out, "A file cannot be timed. All are graded here on its own %s points.\n",
            number_grouped(points->count).text);
    char *const caveat = implementation_caveat(file);
    write_sentence(writer->out, "Note that ", caveat);
    free(caveat);

    const Sweep alone = {.points = points, .implementations = file, .count = 1, .activity = "file"};
    const Sweep others = measurements_sweep(measurements, points, "file");
    Summary *const own = summary_of_sweep(&alone);
    Summary *const theirs = summary_of_sweep(&others);
    Table table = start_errors_table(writer->measurements->function->function);
    add_errors_row(&table, file, "the file's", own);
    for (size_t i = 0; i < others.count; i++) {
        add_errors_row(&table, &others.implementations[i], "the file's", &theirs[i]);
    }
    write_errors_table(writer, stem.text, &table);
    Grid *const grids = measure_maps(writer, &alone, UNIT_RELATIVE);
    write_map(writer, stem.text, alone, 0, grids);
    grids_free(grids, writer->mapped_count);
    finish_page(writer, stem.text);
    free(own);
    free(theirs);
}

static void write_parameters(FILE *out, const Method *method) {
    for (size_t i = 0; i < METHOD_MAX_PARAMETERS && method->parameters[i].name != NULL; i++) {
        const Parameter *const parameter = &method->parameters[i];
        fprintf(out, "%s- `%s`, by default `%s`",
                i == 0 ? "\nWhat follows the colon in a name sets its parameters:\n\n" : "",
                parameter->name,
                parameter->kind == PARAMETER_CHOICE ? parameter->choices[0]
                                                    : number_shortest(parameter->preset).text);
        write_sentence(out, ": ", parameter->meaning);
    }
}

/* The place of a setting among the compared implementations; their count if it is not among them,
 * since it does not offer the function. */
static size_t place_of_setting(const Measurements *measurements, const Method *method,
                               const Setting *setting) {
    char *const name = setting_name(method, setting);
    size_t place = 0;
    while (place < measurements->compared_count &&
           strcmp(measurements->implementations.members[place].name, name) != 0) {
        place++;
    }
    free(name);
    return place;
}

/* Adds the method to the index, with a line for each name under which the report shows it. */
static void list_method(const PageWriter *writer, const Method *method) {
    const Measurements *const measurements = writer->measurements;
    for (const Setting *setting = method->settings; setting->parameters != NULL; setting++) {
        const size_t index = place_of_setting(measurements, method, setting);
        if (index < measurements->compared_count &&
            is_main_setting(&measurements->implementations.members[index])) {
            const Implementation *const implementation =
                &measurements->implementations.members[index];
            fputs("- [", writer->index);
            markdown_write_text(writer->index, implementation_display_name(implementation).text);
            fprintf(writer->index, "](%s.md): `%s`\n", page_name(method->name).text,
                    implementation->name);
        }
    }
}

static void write_settings(FILE *out, const Measurements *measurements, const Method *method) {
    fputs("\nIt was graded as:\n\n", out);
    for (const Setting *setting = method->settings; setting->parameters != NULL; setting++) {
        const size_t index = place_of_setting(measurements, method, setting);
        if (index < measurements->compared_count) {
            const Implementation *const implementation =
                &measurements->implementations.members[index];
            fprintf(out, "- `%s`: ", implementation->name);
            markdown_write_text(out, implementation_display_name(implementation).text);
            fprintf(
                out, ", at %s ns a point on arrays.\n",
                number_rounded(measurements_time(measurements, index, TIME_ON_ARRAYS)->median, 2)
                    .text);
        }
    }
}

static void write_method(PageWriter *writer, const Method *method) {
    const Measurements *const measurements = writer->measurements;
    const Function *const function = measurements->function->function;
    list_method(writer, method);
    FILE *const out = writer->out = text_open(&writer->page);
    fputs("# ", out);
    markdown_write_text(out, method->title);
    write_sentence(out, "\n\n", method->citation);
    fputc('\n', out);
    markdown_write_text(out, method->outline);
    write_sentence(out, "\nIts domain is ", method->domain);
    write_settings(out, measurements, method);
    if (function->from_w != NULL) {
        write_parameters(out, method);
    }
    Table table = start_errors_table(function);
    for (const Setting *setting = method->settings; setting->parameters != NULL; setting++) {
        const size_t index = place_of_setting(measurements, method, setting);
        if (index < measurements->compared_count) {
            add_errors_rows(&table, measurements, index);
        }
    }
    for (const Setting *setting = method->settings; setting->parameters != NULL; setting++) {
        const size_t index = place_of_setting(measurements, method, setting);
        if (index < measurements->compared_count) {
            const char *const name = measurements->implementations.members[index].name;
            char *const stem = text_copy(name);
            write_map(writer, g_strcanon(stem, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '-'),
                      writer->sweep, index, writer->grids);
            free(stem);
        }
    }
    write_errors_table(writer, method->name, &table);
    finish_page(writer, method->name);
}

/* With the paper, the window reaches as high as its grid. */
static PointSet points_of_maps(const Measurements *measurements) {
    MapWindow window = map_default_window(measurements->function);
    window.y.hi = measurements->has_paper ? measurements->grid.y.hi : window.y.hi;
    const bool is_cut = window.x.lo == window.x.hi || window.y.lo == window.y.hi;
    const bool is_coarse = measurements->quick && !is_cut;
    window.x.nodes = window.x.lo == window.x.hi ? 1 : is_coarse ? 31 : MAP_COLUMNS;
    window.y.nodes = window.y.lo == window.y.hi ? 1 : is_coarse ? 25 : MAP_ROWS;
    PointSet points = points_on_grid(window.x, window.y);
    points.function = measurements->function;
    return points;
}

/* The measures that the function limits in the middle of the window, and re if an implementation
 * would otherwise have none. */
static void choose_mapped(PageWriter *writer, const PointSet *window) {
    const Measurements *const measurements = writer->measurements;
    const double complex middle =
        complex_of(window->x.lo / 2 + window->x.hi / 2, window->y.lo / 2 + window->y.hi / 2);
    MeasureSet mapped = measurements->function->function->rules_at(middle).limited;
    for (size_t i = 0; i < measurements->compared_count; i++) {
        if ((mapped & implementation_measures(&measurements->implementations.members[i])) == 0) {
            mapped |= MEASURES_RE;
        }
    }
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        if (measures_have(mapped, m)) {
            writer->mapped[writer->mapped_count++] = m;
        }
    }
}

void check_method_pages(const ReportOutput *output, const Measurements *measurements) {
    for (size_t i = 0; i < measurements->value_files.count; i++) {
        pages_check_name(output, page_name(guest_stem(i, true).text).text);
    }
    for (size_t i = 0; i < measurements->requested_count; i++) {
        pages_check_name(output, page_name(guest_stem(i, false).text).text);
    }
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        pages_check_name(output, page_name((*method)->name).text);
    }
}

void add_method_pages(ReportOutput *output, const Measurements *measurements,
                      const MainPage *main_pages) {
    PointSet window = points_of_maps(measurements);
    if (measurements->function->function->takes_y) {
        report_output_fill(output, "map_points", "`%s`", window.options);
    } else {
        report_output_fill(output, "map_points", "`--x %s`", axis_text(&window.x).text);
    }
    report_output_fill_from_template(
        output, "measures", measurements->has_paper ? "measures.md" : "function_measures.md");
    Sweep sweep = measurements_sweep(measurements, &window, "maps");
    sweep.screened = !measurements->has_paper;
    ReportOutput from_subfolder = *output;
    from_subfolder.to_folder = "../";
    TextBuffer index;
    PageWriter writer = {.output = &from_subfolder,
                         .measurements = measurements,
                         .main_pages = main_pages,
                         .index = text_open(&index)};
    choose_mapped(&writer, &window);
    writer.sweep = sweep;
    writer.grids = measure_maps(&writer, &sweep, UNIT_RELATIVE);
    for (size_t i = 0; i < measurements->value_files.count; i++) {
        write_value_file(&writer, i);
    }
    for (size_t i = 0; i < measurements->requested_count; i++) {
        write_requested(&writer, i);
    }
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        if (built_in_offers(*method, measurements->function->function)) {
            write_method(&writer, *method);
        }
    }
    report_output_fill_from(output, "method_index", &index);
    grids_free(writer.grids, sweep.count * writer.mapped_count);
    point_set_free(&window);
}
