/* The sections of the report, each in a file of its own. Each fills some {{fields}} of
 * the pages in templates/. Those named function_* are for a report without the paper. "The paper"
 * is Zaghloul and Ali's, on Algorithm 916. */
#ifndef REPORT_SECTIONS_H
#define REPORT_SECTIONS_H

#include "harness/report/shared/measurements.h"
#include "harness/report/shared/pages.h"

/* What opens a user's report; nothing, in any other. */
void add_your_code(ReportOutput *output, const Measurements *measurements);

/* The front page's picture of all the methods, and the sentences beside it. */
void add_overview(ReportOutput *output, const Measurements *measurements);

/* One row for each implementation, in a report without the paper. */
void add_comparison(ReportOutput *output, const Measurements *measurements);

/* The findings on the paper's grid. */
void add_headlines(ReportOutput *output, const Measurements *measurements);
void add_speed_headlines(ReportOutput *output, const Measurements *measurements);

/* Which method to use when. */
void add_advice(ReportOutput *output, const Measurements *measurements);

/* libfaddeyeva's other functions, beside those of the libraries that are installed. */
void add_related(ReportOutput *output, const Measurements *measurements);

/* One row for each implementation, on the paper's grid. */
void add_summary(ReportOutput *output, const Measurements *measurements);

/* The paper's Table 1. */
void add_series_table(ReportOutput *output);

/* The paper's Tables 2 and 3. */
void add_point_tables(ReportOutput *output, const Measurements *measurements);

/* The paper's Tables 4 and 5. */
void add_grid_tables(ReportOutput *output, const Measurements *measurements);

/* Runs the hunts and stores their tallies in `measurements`, so it must be called before
 * add_your_code, add_headlines and add_advice, which read them. */
void add_hunt_table(ReportOutput *output, Measurements *measurements);

/* A page in methods/ for each implementation that the user named and for each built-in method, and
 * the front page's list of them. The check fails now if one would overwrite a file of the user's.
 */
void check_method_pages(const ReportOutput *output, const Measurements *measurements);
void add_method_pages(ReportOutput *output, const Measurements *measurements,
                      const MainPage *main_pages);

#endif
