/* The files that a report writes. Its page comes from a template with placeholders, written
 * {{field}}, which the sections fill with Markdown. Every file is written under a temporary name
 * until report_output_publish, so a run that fails leaves the earlier report as it was. */
#ifndef SHARED_OUTPUT_H
#define SHARED_OUTPUT_H

#include "harness/functions/function.h"
#include "harness/support/json.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"

typedef struct {
    char *folder;             /* for the page, its figures and its LaTeX tables */
    char *results_folder;     /* for the CSV and JSON files */
    const char *results_link; /* the path from `folder` to `results_folder` */
    ShortText signature;      /* the first line of each page */
    json_t *fields;
} ReportOutput;

/* The files will go in `folder` and its subfolder results/; with NULL, in reports/ and results/.
 * Fails at once if these cannot be written, or if they hold a README.md or index.html that is not
 * from an earlier report on the same function and precision, likewise with or without a domain.
 * A report on another has other files, which would be left behind. */
ReportOutput report_output_open(const char *folder, const FunctionSpec *spec);

/* Fills {{field}} with the formatted text. */
void report_output_fill(ReportOutput *output, const char *field, const char *format, ...)
    PRINTF_LIKE(3);

/* Closes the buffer and fills the field with its text, less the final newlines. */
void report_output_fill_from(ReportOutput *output, const char *field, TextBuffer *buffer);

/* Fills the field with one of the templates, whose own fields must be filled already. */
void report_output_fill_from_template(ReportOutput *output, const char *field,
                                      const char *template_name);

/* Stores the table as name.csv among the results and as tables/name.tex, and frees it. */
void report_output_store_table(const ReportOutput *output, const char *name, Table *table);

/* Writes the table to `out` as Markdown, with links to its CSV and LaTeX files, then stores and
 * frees it as report_output_store_table does. */
void report_output_write_table(const ReportOutput *output, FILE *out, const char *name,
                               Table *table);

/* As report_output_write_table, but the Markdown fills the field `name`. */
void report_output_add_table(ReportOutput *output, const char *name, Table *table);

/* Stores name.json and releases the document. */
void report_output_add_json(const ReportOutput *output, const char *name, json_t *document);

/* Writes the page from this template, as Markdown and as HTML, and puts all the files in place. */
void report_output_publish(ReportOutput *output, const char *template_name);

#endif
