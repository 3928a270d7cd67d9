/* The pages of a report. Each is written as NAME.md and NAME.html, under a line of links to the
 * main pages. Templates link to the Markdown names. */
#ifndef SHARED_PAGES_H
#define SHARED_PAGES_H

#include "harness/report/shared/output.h"

#define FRONT_PAGE "README"

typedef struct {
    const char *name, *template_name;
    const char *link;     /* a word or two, for the line of links */
    const char *title;    /* for the front page's list of contents; NULL for the front page */
    const char *contents; /* likewise */
} MainPage;

/* Fails now if the page would overwrite a file that no report wrote. */
void pages_check_name(const ReportOutput *output, const char *name);

/* Writes one page from a template. `main_pages` ends with {0}. */
void pages_write_one(ReportOutput *output, const MainPage *main_pages, const char *name,
                     const char *template_name);

/* Fills {{contents}}, and writes all the main pages. */
void pages_write_main(ReportOutput *output, const MainPage *main_pages);

#endif
