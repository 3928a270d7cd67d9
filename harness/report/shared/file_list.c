#include "harness/report/shared/file_list.h"

#include "harness/support/staging.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LIST_NAME ".fadbench-files"

/* What a report can write. A line of any other form is ignored, so a damaged list cannot reach
 * outside the report's folders. */
#define ENTRY_FORM "^((\\.\\./)?results/|figures/|tables/|methods/)?[\\w-]+\\.\\w+$"

/* A report of release 1 has no list. Only its files on users' code varied from run to run. */
#define RELEASE_1_LINK                                                                             \
    "\\]\\(((?:\\.\\./)?\\w+/(?:map|errors|worst)-guest-(?:file-)?\\d+\\.(?:png|tex|csv))\\)"

/* What follows "folder/" in the path, or NULL if it does not begin so. */
static const char *below(const char *folder, const char *path) {
    const size_t length = strlen(folder);
    return strncmp(path, folder, length) == 0 && path[length] == '/' ? path + length + 1 : NULL;
}

/* The file's text, or NULL. */
static char *text_in_folder(const ReportOutput *output, const char *name) {
    char *const path = text_format("%s/%s", output->folder, name);
    char *text = NULL;
    g_file_get_contents(path, &text, NULL, NULL);
    free(path);
    return text;
}

static void add_leftover(GPtrArray *paths, const ReportOutput *output, const char *entry) {
    const char *const result = below(output->results_link, entry);
    if (!g_regex_match_simple(ENTRY_FORM, entry, 0, 0) || (result == NULL && entry[0] == '.')) {
        return;
    }
    char *const path = result != NULL ? text_format("%s/%s", output->results_folder, result)
                                      : text_format("%s/%s", output->folder, entry);
    if (staging_replaces(path)) {
        free(path);
    } else {
        g_ptr_array_add(paths, path);
    }
}

/* The paths of the earlier report's files that this one will not overwrite. */
static GPtrArray *find_leftovers(const ReportOutput *output) {
    char *const list = text_in_folder(output, LIST_NAME);
    char *const page = text_in_folder(output, "README.md");
    /* Splitting at a pattern also returns what its group matched. */
    char **const entries =
        list != NULL
            ? g_strsplit(list, "\n", 0)
            : g_regex_split_simple(RELEASE_1_LINK, page != NULL ? page : "", G_REGEX_RAW, 0);
    GPtrArray *const paths = g_ptr_array_new_with_free_func(free);
    for (char **entry = entries; *entry != NULL; entry++) {
        if (g_str_is_ascii(*entry)) {
            add_leftover(paths, output, *entry);
        }
    }
    g_strfreev(entries);
    g_free(page);
    g_free(list);
    return paths;
}

static void stage_list(const ReportOutput *output) {
    const char **const paths = staging_paths();
    char *const list_path = text_format("%s/" LIST_NAME, output->folder);
    FILE *const out = staging_open(list_path);
    fputs("# The files of this report. The next one here removes those that it lacks.\n", out);
    for (const char **path = paths; *path != NULL; path++) {
        const char *const result = below(output->results_folder, *path);
        if (result != NULL) {
            fprintf(out, "%s/%s\n", output->results_link, result);
        } else if (below(output->folder, *path) != NULL) {
            fprintf(out, "%s\n", below(output->folder, *path));
        }
    }
    free(list_path);
    free((void *)paths);
}

void file_list_commit(const ReportOutput *output) {
    GPtrArray *const leftovers = find_leftovers(output);
    stage_list(output);
    staging_commit();
    for (unsigned i = 0; i < leftovers->len; i++) {
        unlink(g_ptr_array_index(leftovers, i));
    }
    g_ptr_array_unref(leftovers);
}
