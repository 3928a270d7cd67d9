/* The files of a report. A template names its gaps as {{field}}, and each part of the report
 * fills some of them with Markdown. Everything is staged, so nothing shows until the end. */
#ifndef REPORT_DRAFT_H
#define REPORT_DRAFT_H

#include "harness/support/json.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"

typedef struct {
    char *folder;             /* what people read */
    char *results_folder;     /* what programs read */
    const char *results_link; /* the second, as seen from the first */
    json_t *fields;
} Draft;

/* In `folder` and its subfolder results/; with NULL, in reports/ and results/. It fails at once if
 * they cannot be written, or if the page would replace someone else's file. */
Draft draft_open(const char *folder);

void draft_define(Draft *draft, const char *field, const char *format, ...) PRINTF_LIKE(3);

/* Closes the buffer and fills the field with its text, less the final newlines. */
void draft_define_from(Draft *draft, const char *field, TextBuffer *buffer);

/* Stores the table as name.csv among the results and as tables/name.tex, and frees it. */
void draft_store_table(const Draft *draft, const char *name, Table *table);

/* Writes it as Markdown first, with links to those. */
void draft_write_table(const Draft *draft, FILE *out, const char *name, Table *table);

/* The same, into the field `name`. */
void draft_add_table(Draft *draft, const char *name, Table *table);

/* Stores name.json and releases the document. */
void draft_add_json(const Draft *draft, const char *name, json_t *document);

/* The template with its gaps filled. What fills them is not searched for more. */
char *draft_fill(const Draft *draft, const char *template_name);

/* Writes the page, as Markdown and as HTML, and puts all the files in place. */
void draft_publish(Draft *draft);

#endif
