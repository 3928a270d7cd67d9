#include "harness/report/draft.h"

#include "harness/figures/figure.h"
#include "harness/report/html.h"
#include "harness/support/asset.h"
#include "harness/support/staging.h"

#include <dirent.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#define SIGNATURE "<!-- Written by `fadbench report`, which replaces it. -->"

static void require_replaceable(const char *folder, const char *name) {
    char *const path = text_format("%s/%s", folder, name);
    staging_check_kind(path, SIGNATURE, "a report");
    free(path);
}

static void prepare_folder(const char *folder, const char *subfolder) {
    char *const path = text_format("%s%s", folder, subfolder);
    char *const trial = text_format("%s/any file", path);
    staging_make_folder(path);
    staging_check(trial);
    free(path);
    free(trial);
}

Draft draft_open(const char *folder) {
    if (folder != NULL && folder[0] == '\0') {
        fail("--out cannot be empty; name a folder");
    }
    const Draft draft = {.folder = text_copy(folder == NULL ? "reports" : folder),
                         .results_folder = folder == NULL ? text_copy("results")
                                                          : text_format("%s/results", folder),
                         .results_link = folder == NULL ? "../results" : "results",
                         .fields = json_object()};
    staging_make_folder(draft.folder);
    require_replaceable(draft.folder, "README.md");
    require_replaceable(draft.folder, "index.html");
    prepare_folder(draft.folder, "/tables");
    prepare_folder(draft.folder, "/figures");
    prepare_folder(draft.results_folder, "");
    char *const figure = text_format("%s/figures/any.png", draft.folder);
    figure_check(&(Figure){.path = figure});
    free(figure);
    return draft;
}

void draft_define(Draft *draft, const char *field, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *const text = text_format_list(format, arguments);
    va_end(arguments);
    json_object_set_new(draft->fields, field, json_of_text(text));
    free(text);
}

void draft_define_from(Draft *draft, const char *field, TextBuffer *buffer) {
    char *const text = text_close(buffer);
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == '\n') {
        length--;
    }
    draft_define(draft, field, "%.*s", (int)length, text);
    free(text);
}

static FILE *stage(const char *folder, const char *name, const char *extension) {
    char *const path = text_format("%s/%s.%s", folder, name, extension);
    FILE *const out = staging_open(path);
    free(path);
    return out;
}

void draft_store_table(const Draft *draft, const char *name, Table *table) {
    char *const folder = text_format("%s/tables", draft->folder);
    table_write_csv(stage(draft->results_folder, name, "csv"), table);
    table_write_latex(stage(folder, name, "tex"), table);
    free(folder);
    table_free(table);
}

void draft_write_table(const Draft *draft, FILE *out, const char *name, Table *table) {
    table_write_markdown(out, table);
    fprintf(out, "\nAs [CSV](%s/%s.csv) or [LaTeX](tables/%s.tex).\n", draft->results_link, name,
            name);
    draft_store_table(draft, name, table);
}

void draft_add_table(Draft *draft, const char *name, Table *table) {
    TextBuffer buffer;
    draft_write_table(draft, text_open(&buffer), name, table);
    draft_define_from(draft, name, &buffer);
}

void draft_add_json(const Draft *draft, const char *name, json_t *document) {
    json_write(stage(draft->results_folder, name, "json"), document);
}

char *draft_fill(const Draft *draft, const char *template_name) {
    char *const path = text_format("report/templates/%s", template_name);
    const char *text = asset_text(path);
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (const char *gap = strstr(text, "{{"); gap != NULL; gap = strstr(text, "{{")) {
        const size_t length = strcspn(gap + 2, "}");
        const char *const value =
            json_string_value(json_object_getn(draft->fields, gap + 2, length));
        if (value == NULL) {
            fail("internal error: nothing fills %.*s in %s", (int)length + 4, gap, path);
        }
        fprintf(out, "%.*s%s", (int)(gap - text), text, value);
        text = gap + length + 4;
    }
    fputs(text, out);
    free(path);
    return text_close(&buffer);
}

/* Adds the files that an earlier report made for guests that this one does not have. */
static void find_leftovers(json_t *paths, const char *folder, const char *subfolder,
                           const char *pattern) {
    char *const place = text_format("%s%s", folder, subfolder);
    DIR *const files = opendir(place);
    for (const struct dirent *file = NULL; files != NULL && (file = readdir(files)) != NULL;) {
        char *const path = text_format("%s/%s", place, file->d_name);
        if (fnmatch(pattern, file->d_name, 0) == 0 && !staging_replaces(path)) {
            json_array_append_new(paths, json_string_nocheck(path));
        }
        free(path);
    }
    if (files != NULL) {
        closedir(files);
    }
    free(place);
}

static void replace_earlier_report(const Draft *draft) {
    json_t *const leftovers = json_array();
    find_leftovers(leftovers, draft->folder, "/figures", "map-guest-*[0-9].png");
    find_leftovers(leftovers, draft->folder, "/tables", "errors-guest-*[0-9].tex");
    find_leftovers(leftovers, draft->results_folder, "", "errors-guest-*[0-9].csv");
    staging_commit();
    for (size_t i = 0; i < json_array_size(leftovers); i++) {
        remove(json_string_value(json_array_get(leftovers, i)));
    }
    json_decref(leftovers);
}

void draft_publish(Draft *draft) {
    draft_define(draft, "results", "%s", draft->results_link);
    char *const markdown = draft_fill(draft, "report.md");
    fprintf(stage(draft->folder, "README", "md"), SIGNATURE "\n%s", markdown);
    char *const body = html_of_markdown(markdown);
    draft_define(draft, "body", "%s", body);
    char *const html = draft_fill(draft, "page.html");
    fprintf(stage(draft->folder, "index", "html"), SIGNATURE "\n%s", html);
    replace_earlier_report(draft);
    free(html);
    free(body);
    free(markdown);
    free(draft->folder);
    free(draft->results_folder);
    json_decref(draft->fields);
}
