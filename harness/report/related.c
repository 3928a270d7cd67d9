/* The page of related functions: libfaddeyeva beside the libraries that are installed.
 *
 * The grading is done by copies of fadbench, through their JSON. A crash in a library ends the
 * command that called it, and so must not happen in the report's own process. */
#include "harness/implementations/rivals.h"
#include "harness/platform/platform.h"
#include "harness/report/sections.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/origin.h"
#include "harness/support/process.h"
#include "harness/support/scratch.h"
#include "harness/tables/markdown.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ENTRIES = 1 + RIVAL_COUNT, MOST_WORDS = 24 };

/* The points of `core`, and those of each other set. */
static uint64_t samples(const Measurements *measurements) {
    return measurements->quick ? 100 : 10000;
}

typedef enum { TRIAL_CORE, TRIAL_OTHER_SETS, TRIAL_COUNT } Trial;

/* One library's routine for the function. */
typedef struct {
    const char *library;
    ShortText impl;
    json_t *results[TRIAL_COUNT]; /* its item of the command's "results"; NULL if that failed */
    ShortText failure;
} Entry;

typedef struct {
    FunctionSpec spec;
    NumberText samples;
    FILE *other_points;
    Entry entries[MOST_ENTRIES];
    size_t count;
} Comparison;

static const char *measure_name(const Function *function) {
    return measure_names[function->is_complex ? MEASURE_SCALED : MEASURE_RE];
}

/* Far along the diagonals, rounding z^2 loses every digit. No rival promises better, and those few
 * points would hide its errors everywhere else. */
static const double LARGEST_CONDITION = 1e4;

/* Nor does any promise to work near the ends of the doubles, which `hard` reaches. */
static const double LARGEST_ARGUMENT = 1e9;

static bool is_well_conditioned(const FunctionSpec *spec, double complex z) {
    const Function *const function = spec->function;
    return function->condition == NULL ||
           function->condition(spec->parameters, z) <= LARGEST_CONDITION;
}

/* Every set but `core`, `wide` and `special`. The last two have infinities and numbers near the
 * ends of the doubles, for which the other libraries promise nothing. */
static FILE *write_other_points(const FunctionSpec *spec, uint64_t most) {
    FILE *const out = scratch_open();
    for (const NamedSet *const *set = spec->function->sets; *set != NULL; set++) {
        const char *const name = (*set)->name;
        if ((*set)->is_special || strcmp(name, "core") == 0 || strcmp(name, "wide") == 0) {
            continue;
        }
        PointSet whole;
        Problem problem;
        require(point_set_named(&whole, spec, name, &problem), &problem);
        if (whole.layout == POINTS_RANDOM) {
            whole.count = most;
        }
        PointSet points = point_set_thinned(&whole, most);
        for (uint64_t i = 0; i < points.count; i++) {
            double complex z = 0;
            point_set_fill(&points, i, 1, &z);
            if (fabs(creal(z)) <= LARGEST_ARGUMENT && fabs(cimag(z)) <= LARGEST_ARGUMENT &&
                is_well_conditioned(spec, z)) {
                fprintf(out, spec->function->takes_y ? "%a %a\n" : "%a\n", creal(z), cimag(z));
            }
        }
        point_set_free(&points);
        point_set_free(&whole);
    }
    return out;
}

static ProcessResult run_fadbench(const Comparison *comparison, Trial trial, const Entry *entries,
                                  size_t count) {
    const Function *const function = comparison->spec.function;
    const char *const commands[TRIAL_COUNT][10] = {{"choose", "--only", "--max-rel", "1e308",
                                                    "--set", "core", "--samples",
                                                    comparison->samples.text},
                                                   {"accuracy", "--points", "-"}};
    const NumberText threads = number_exact((double)sweep_threads());
    const char *const shared[] = {"--function", function->name, "--part", measure_name(function),
                                  "--threads",  threads.text,   "--json"};
    const char *words[MOST_WORDS] = {origin_program_name()};
    size_t length = 1;
    for (const char *const *word = commands[trial]; *word != NULL; word++) {
        words[length++] = *word;
    }
    for (size_t i = 0; i < COUNT_OF(shared); i++) {
        words[length++] = shared[i];
    }
    for (size_t i = 0; i < count; i++) {
        if (entries[i].failure.text[0] == '\0') {
            words[length++] = entries[i].impl.text;
        }
    }
    return process_run(platform_own_executable(), words, comparison->other_points);
}

/* The last line of a command's messages, less the program's name. */
static ShortText failure_text(const ProcessResult *result) {
    const char *last = NULL;
    for (const char *at = result->err; (at = strstr(at, "fadbench: ")) != NULL; last = at) {
        at += strlen("fadbench: ");
    }
    return last != NULL ? short_text("%.*s", (int)strcspn(last, "\n"), last)
                        : short_text("the grading ended with status %d", result->status);
}

/* Runs the entries that have not failed, side by side. If that fails, it says why in `failure`. */
static bool run_entries(const Comparison *comparison, Trial trial, Entry *entries, size_t count,
                        ShortText *failure) {
    const ProcessResult result = run_fadbench(comparison, trial, entries, count);
    json_t *const document = result.status < EXIT_TROUBLE ? json_loads(result.out, 0, NULL) : NULL;
    const json_t *const results = json_object_get(document, "results");
    for (size_t k = 0; k < json_array_size(results); k++) {
        json_t *const item = json_array_get(results, k);
        for (Entry *entry = entries; entry < entries + count; entry++) {
            if (strcmp(json_string_value(json_object_get(item, "impl")), entry->impl.text) == 0) {
                json_decref(entry->results[trial]);
                entry->results[trial] = json_incref(item);
            }
        }
    }
    const bool succeeded = results != NULL;
    if (!succeeded) {
        *failure = failure_text(&result);
    }
    json_decref(document);
    process_result_free(&result);
    return succeeded;
}

/* After a failure, each rival runs alone to find those at fault, and the rest run again. */
static void run_trial(Comparison *comparison, Trial trial) {
    Entry *const entries = comparison->entries;
    ShortText failure;
    if (run_entries(comparison, trial, entries, comparison->count, &failure)) {
        return;
    }
    for (Entry *entry = entries + 1; entry < entries + comparison->count; entry++) {
        if (entry->failure.text[0] == '\0') {
            run_entries(comparison, trial, entry, 1, &entry->failure);
        }
    }
    if (run_entries(comparison, trial, entries, comparison->count, &failure)) {
        return;
    }
    /* The fault does not show every time, so it cannot be laid on one of them. */
    for (Entry *entry = entries + 1; entry < entries + comparison->count; entry++) {
        json_decref(entry->results[trial]);
        entry->results[trial] = NULL;
        entry->failure = entry->failure.text[0] == '\0' ? failure : entry->failure;
    }
    if (!run_entries(comparison, trial, entries, 1, &failure)) {
        fail("cannot grade libfaddeyeva's %s: %s", comparison->spec.function->name, failure.text);
    }
}

static void add_number(Table *table, const json_t *object, const char *key, int digits) {
    const json_t *const value = json_object_get(object, key);
    if (json_is_number(value)) {
        table_number(table, json_number_value(value), digits);
    } else {
        table_blank(table);
    }
}

static void add_input(Table *table, const Function *function, const json_t *point) {
    const NumberText x = number_rounded(json_number_value(json_array_get(point, 0)), 4);
    const NumberText y = number_rounded(json_number_value(json_array_get(point, 1)), 4);
    if (!json_is_array(point)) {
        table_blank(table);
    } else {
        table_text(table, function->takes_y ? short_text("(%s, %s)", x.text, y.text).text : x.text);
    }
}

static void add_row(Table *table, const Function *function, const Entry *entry) {
    const json_t *const core = entry->results[TRIAL_CORE];
    const json_t *const other = entry->results[TRIAL_OTHER_SETS];
    const json_t *const errors = json_object_get(other, measure_name(function));
    table_code(table, function->name);
    table_text(table, entry->library);
    add_number(table, core, "ns_per_point", 2);
    add_number(table, core, "max_rel", 2);
    add_number(table, errors, "max_rel", 2);
    add_input(table, function, json_object_get(errors, "worst"));
    if (other == NULL) {
        table_text(table, "failed");
    } else {
        table_count(table, (uint64_t)json_number_value(json_object_get(other, "nonfinite")));
    }
}

static void write_note(FILE *notes, const Function *function, const Entry *entry) {
    const json_t *const core = entry->results[TRIAL_CORE];
    if (entry->failure.text[0] != '\0') {
        fprintf(notes, "- **%s failed** in `%s`: ", entry->library, function->name);
        markdown_write_text(notes, entry->failure.text);
        fputc('\n', notes);
    }
    if (core != NULL && !json_is_number(json_object_get(core, "ns_per_point"))) {
        fprintf(
            notes,
            "- **%s was not timed** in `%s`: on `core` it gives a NaN, an infinity or no digit.\n",
            entry->library, function->name);
    }
}

static void compare(const Measurements *measurements, const Function *function, const Rival *rivals,
                    Table *table, FILE *notes) {
    Comparison comparison = {.samples = number_exact((double)samples(measurements)), .count = 1};
    Problem problem;
    require(function_spec_parse(function->name, &comparison.spec, &problem), &problem);
    comparison.other_points = write_other_points(&comparison.spec, samples(measurements));
    comparison.entries[0] = (Entry){.library = "libfaddeyeva (ours)", .impl = short_text("fast")};
    for (const Rival *rival = rivals; rival < rivals + RIVAL_COUNT; rival++) {
        const Entry entry = {.library = rival->name, .impl = rival_routine(rival, function)};
        if (entry.impl.text[0] != '\0') {
            comparison.entries[comparison.count++] = entry;
        }
    }
    for (Trial trial = 0; trial < TRIAL_COUNT; trial++) {
        run_trial(&comparison, trial);
    }
    for (Entry *entry = comparison.entries; entry < comparison.entries + comparison.count;
         entry++) {
        add_row(table, function, entry);
        write_note(notes, function, entry);
        json_decref(entry->results[TRIAL_CORE]);
        json_decref(entry->results[TRIAL_OTHER_SETS]);
    }
    fclose(comparison.other_points);
}

static void describe_rivals(ReportOutput *output, const Rival *rivals) {
    NameList installed = {0};
    NameList absent = {0};
    for (const Rival *rival = rivals; rival < rivals + RIVAL_COUNT; rival++) {
        name_list_add(rival->is_installed ? &installed : &absent,
                      rival->is_installed ? rival->version.text : rival->name);
    }
    TextBuffer buffer;
    markdown_write_text(text_open(&buffer), installed.text[0] != '\0' ? installed.text : "none");
    report_output_fill_from(output, "rivals_installed", &buffer);
    report_output_fill(output, "rivals_absent", "%s",
                       absent.text[0] != '\0' ? absent.text : "none");
}

void add_related(ReportOutput *output, const Measurements *measurements) {
    Rival rivals[RIVAL_COUNT];
    rivals_find(rivals);
    describe_rivals(output, rivals);
    Table tables[2] = {0}; /* of functions with a real result, and with a complex one */
    for (size_t k = 0; k < COUNT_OF(tables); k++) {
        table_columns(&tables[k], "function", "function", "library", "library", "ns_per_point",
                      "ns", "core_max_rel", "error on core", "other_max_rel", "on other sets",
                      "worst", "worst at", "nonfinite", "NaN or inf", NULL);
    }
    TextBuffer notes;
    text_open(&notes);
    for (const Function *const *each = all_functions; *each != NULL; each++) {
        if (*each != default_function.function && !function_is_part_of_w(*each)) {
            compare(measurements, *each, rivals, &tables[(*each)->is_complex], notes.stream);
        }
    }
    report_output_add_table(output, "related-real", &tables[0]);
    report_output_add_table(output, "related-complex", &tables[1]);
    report_output_fill_from(output, "related_failures", &notes);
    report_output_fill(output, "related_points", "%s", number_grouped(samples(measurements)).text);
    report_output_fill(output, "related_condition", "%s",
                       number_grouped((uint64_t)LARGEST_CONDITION).text);
    report_output_fill(output, "related_largest", "%s", number_rounded(LARGEST_ARGUMENT, 1).text);
    const char *const isa = implementation_isa(measurements_implementation(measurements, "fast"));
    report_output_fill(output, "related_isa", "%s", isa);
}
