/* The files that a report writes. Each page comes from a template with placeholders, written
 * {{field}}, which the sections fill with Markdown. Every file is written under a temporary name
 * until report_output_publish, so a run that fails leaves the earlier report as it was. */
#ifndef SHARED_OUTPUT_H
#define SHARED_OUTPUT_H

#include "harness/functions/function.h"
#include "harness/support/json.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"

typedef struct {
    char *folder;             /* for the pages, the figures and the LaTeX tables */
    char *results_folder;     /* for the CSV and JSON files */
    const char *results_link; /* the path from `folder` to `results_folder` */
    const char *to_folder;    /* the path from the page in hand to `folder`: "" or "../" */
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

/* The template with its fields filled in. The caller frees it. */
char *report_output_text_of(const ReportOutput *output, const char *template_name);

/* Opens a page, such as "paper.md", and writes its signature. Fails if that would overwrite a file
 * which is not a page of a report. */
FILE *report_output_open_page(const ReportOutput *output, const char *name);

/* The same failure alone, so that it can come before the measuring. */
void report_output_check_page(const ReportOutput *output, const char *name);

/* Puts all the files in place, removes those of an earlier report that this one lacks, and frees
 * the output. */
void report_output_publish(ReportOutput *output);

#endif
