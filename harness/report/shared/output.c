#include "harness/report/shared/output.h"

#include "harness/figures/figure.h"
#include "harness/report/shared/html.h"
#include "harness/support/asset.h"
#include "harness/support/staging.h"

#include <dirent.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#define SIGNATURE_START "<!-- Written by `fadbench report`"

static ShortText subject_of(const FunctionSpec *spec) {
    return short_text("%s in %s precision with %s domain", spec->function->name,
                      spec->precision->name, domain_is_given(&spec->domain) ? "a" : "no");
}

/* The default subject goes unnamed, as in the reports of release 1. */
static ShortText signature_of(const FunctionSpec *spec) {
    const ShortText subject = subject_of(spec);
    const bool is_default = strcmp(subject.text, subject_of(&default_function).text) == 0;
    return short_text(SIGNATURE_START "%s%s, which replaces it. -->", is_default ? "" : " on ",
                      is_default ? "" : subject.text);
}

static void require_replaceable(const ReportOutput *output, const FunctionSpec *spec,
                                const char *name) {
    char *const path = text_format("%s/%s", output->folder, name);
    staging_check_kind(path, SIGNATURE_START, "a report");
    staging_check_kind(path, output->signature.text,
                       short_text("a report on %s,", subject_of(spec).text).text);
    free(path);
}

static void prepare_folder(const char *folder, const char *subfolder) {
    char *const path = text_format("%s%s", folder, subfolder);
    char *const test_file = text_format("%s/any file", path);
    staging_make_folder(path);
    staging_check(test_file);
    free(path);
    free(test_file);
}

ReportOutput report_output_open(const char *folder, const FunctionSpec *spec) {
    if (folder != NULL && folder[0] == '\0') {
        fail("--out cannot be empty; name a folder");
    }
    const ReportOutput output = {
        .folder = text_copy(folder == NULL ? "reports" : folder),
        .results_folder = folder == NULL ? text_copy("results") : text_format("%s/results", folder),
        .results_link = folder == NULL ? "../results" : "results",
        .signature = signature_of(spec),
        .fields = json_object()};
    staging_make_folder(output.folder);
    require_replaceable(&output, spec, "README.md");
    require_replaceable(&output, spec, "index.html");
    prepare_folder(output.folder, "/tables");
    prepare_folder(output.folder, "/figures");
    prepare_folder(output.results_folder, "");
    char *const figure = text_format("%s/figures/any.png", output.folder);
    figure_check(&(Figure){.path = figure});
    free(figure);
    return output;
}

void report_output_fill(ReportOutput *output, const char *field, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *const text = text_format_list(format, arguments);
    va_end(arguments);
    json_object_set_new(output->fields, field, json_of_text(text));
    free(text);
}

void report_output_fill_from(ReportOutput *output, const char *field, TextBuffer *buffer) {
    char *const text = text_close(buffer);
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == '\n') {
        length--;
    }
    report_output_fill(output, field, "%.*s", (int)length, text);
    free(text);
}

static FILE *stage(const char *folder, const char *name, const char *extension) {
    char *const path = text_format("%s/%s.%s", folder, name, extension);
    FILE *const out = staging_open(path);
    free(path);
    return out;
}

void report_output_store_table(const ReportOutput *output, const char *name, Table *table) {
    char *const folder = text_format("%s/tables", output->folder);
    table_write_csv(stage(output->results_folder, name, "csv"), table);
    table_write_latex(stage(folder, name, "tex"), table);
    free(folder);
    table_free(table);
}

void report_output_write_table(const ReportOutput *output, FILE *out, const char *name,
                               Table *table) {
    table_write_markdown(out, table);
    fprintf(out, "\nAs [CSV](%s/%s.csv) or [LaTeX](tables/%s.tex).\n", output->results_link, name,
            name);
    report_output_store_table(output, name, table);
}

void report_output_add_table(ReportOutput *output, const char *name, Table *table) {
    TextBuffer buffer;
    report_output_write_table(output, text_open(&buffer), name, table);
    report_output_fill_from(output, name, &buffer);
}

void report_output_add_json(const ReportOutput *output, const char *name, json_t *document) {
    json_write(stage(output->results_folder, name, "json"), document);
}

/* The template with its fields filled in. A {{ within a value, such as a user's name, stays text.
 */
static char *fill_template(const ReportOutput *output, const char *template_name) {
    char *const path = text_format("report/templates/%s", template_name);
    const char *text = asset_text(path);
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (const char *placeholder = strstr(text, "{{"); placeholder != NULL;
         placeholder = strstr(text, "{{")) {
        const size_t length = strcspn(placeholder + 2, "}");
        const char *const value =
            json_string_value(json_object_getn(output->fields, placeholder + 2, length));
        if (value == NULL) {
            fail("internal error: nothing fills %.*s in %s", (int)length + 4, placeholder, path);
        }
        fprintf(out, "%.*s%s", (int)(placeholder - text), text, value);
        text = placeholder + length + 4;
    }
    fputs(text, out);
    free(path);
    return text_close(&buffer);
}

void report_output_fill_from_template(ReportOutput *output, const char *field,
                                      const char *template_name) {
    char *const text = fill_template(output, template_name);
    report_output_fill(output, field, "%s", text);
    free(text);
}

/* Adds to `paths` the files that match `pattern` and that this report will not overwrite. An
 * earlier report made them for user code that this one does not include. */
static void find_leftovers(json_t *paths, const char *folder, const char *subfolder,
                           const char *pattern) {
    char *const directory = text_format("%s%s", folder, subfolder);
    DIR *const files = opendir(directory);
    for (const struct dirent *file = NULL; files != NULL && (file = readdir(files)) != NULL;) {
        char *const path = text_format("%s/%s", directory, file->d_name);
        if (fnmatch(pattern, file->d_name, 0) == 0 && !staging_replaces(path)) {
            json_array_append_new(paths, json_string_nocheck(path));
        }
        free(path);
    }
    if (files != NULL) {
        closedir(files);
    }
    free(directory);
}

static void replace_earlier_report(const ReportOutput *output) {
    json_t *const leftovers = json_array();
    find_leftovers(leftovers, output->folder, "/figures", "map-guest-*[0-9].png");
    find_leftovers(leftovers, output->folder, "/tables", "errors-guest-*[0-9].tex");
    find_leftovers(leftovers, output->results_folder, "", "errors-guest-*[0-9].csv");
    find_leftovers(leftovers, output->folder, "/tables", "worst-guest-*[0-9].tex");
    find_leftovers(leftovers, output->results_folder, "", "worst-guest-*[0-9].csv");
    staging_commit();
    for (size_t i = 0; i < json_array_size(leftovers); i++) {
        remove(json_string_value(json_array_get(leftovers, i)));
    }
    json_decref(leftovers);
}

void report_output_publish(ReportOutput *output, const char *template_name) {
    report_output_fill(output, "results", "%s", output->results_link);
    char *const markdown = fill_template(output, template_name);
    fprintf(stage(output->folder, "README", "md"), "%s\n%s", output->signature.text, markdown);
    char *const body = html_of_markdown(markdown);
    report_output_fill(output, "body", "%s", body);
    char *const html = fill_template(output, "page.html");
    fprintf(stage(output->folder, "index", "html"), "%s\n%s", output->signature.text, html);
    replace_earlier_report(output);
    free(html);
    free(body);
    free(markdown);
    free(output->folder);
    free(output->results_folder);
    json_decref(output->fields);
}
