#include "harness/report/shared/output.h"

#include "harness/figures/figure.h"
#include "harness/report/shared/file_list.h"
#include "harness/support/asset.h"
#include "harness/support/staging.h"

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
    report_output_check_page(output, name);
    char *const path = text_format("%s/%s", output->folder, name);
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
    ReportOutput output = {.folder = text_copy(folder == NULL ? "reports" : folder),
                           .results_folder = folder == NULL ? text_copy("results")
                                                            : text_format("%s/results", folder),
                           .results_link = folder == NULL ? "../results" : "results",
                           .to_folder = "",
                           .signature = signature_of(spec),
                           .fields = json_object()};
    staging_make_folder(output.folder);
    require_replaceable(&output, spec, "README.md");
    require_replaceable(&output, spec, "index.html");
    prepare_folder(output.folder, "/methods");
    prepare_folder(output.folder, "/tables");
    prepare_folder(output.folder, "/figures");
    prepare_folder(output.results_folder, "");
    char *const figure = text_format("%s/figures/any.png", output.folder);
    figure_check(&(Figure){.path = figure});
    free(figure);
    report_output_fill(&output, "results", "%s", output.results_link);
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
    fprintf(out, "\nAs [CSV](%s%s/%s.csv) or [LaTeX](%stables/%s.tex).\n", output->to_folder,
            output->results_link, name, output->to_folder, name);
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

/* A {{ within a value, such as a user's name, stays text. */
char *report_output_text_of(const ReportOutput *output, const char *template_name) {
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
    char *const text = report_output_text_of(output, template_name);
    report_output_fill(output, field, "%s", text);
    free(text);
}

void report_output_check_page(const ReportOutput *output, const char *name) {
    char *const path = text_format("%s/%s", output->folder, name);
    staging_check_kind(path, SIGNATURE_START, "a report");
    free(path);
}

FILE *report_output_open_page(const ReportOutput *output, const char *name) {
    report_output_check_page(output, name);
    char *const path = text_format("%s/%s", output->folder, name);
    FILE *const out = staging_open(path);
    fprintf(out, "%s\n", output->signature.text);
    free(path);
    return out;
}

void report_output_publish(ReportOutput *output) {
    file_list_commit(output);
    free(output->folder);
    free(output->results_folder);
    json_decref(output->fields);
}
