#include "harness/report/report.h"

#include "harness/figures/drawing.h"
#include "harness/report/claims/claims.h"
#include "harness/report/paper_figures/paper_figures.h"
#include "harness/report/sections.h"

static const MainPage pages_with_paper[] = {
    {FRONT_PAGE, "front.md", "Overview", NULL, NULL},
    {"advice", "advice.md", "Advice", "Which method to use",
     "the fastest for each domain and accuracy"},
    {"methods", "methods.md", "Methods", "The methods compared",
     "the findings, every setting's errors and times, and the worst inputs"},
    {"paper", "paper.md", "The paper", "The paper reproduced",
     "the tables, figures and claims of Zaghloul and Ali's Algorithm 916"},
    {"related", "related.md", "Related", "The related functions",
     "erf, Dawson's integral, the Voigt profile and others, beside other libraries"},
    {"measured", "measured.md", "Measuring", "How it was measured",
     "the points, the errors, the times and the machine"},
    {0}};

static const MainPage pages_without_paper[] = {
    {FRONT_PAGE, "front.md", "Overview", NULL, NULL},
    {"methods", "function_methods.md", "Methods", "The methods compared",
     "every setting's errors and times, and the worst inputs"},
    {"measured", "function_measured.md", "Measuring", "How it was measured",
     "the points, the errors, the times and the machine"},
    {0}};

static void add_sections_on_paper(ReportOutput *output, const Measurements *measurements) {
    add_headlines(output, measurements);
    add_speed_headlines(output, measurements);
    add_summary(output, measurements);
    add_series_table(output);
    add_point_tables(output, measurements);
    add_grid_tables(output, measurements);
    add_paper_figures(output, measurements);
    add_claims(output, measurements);
}

char *report_write(Measurements *measurements, const char *folder) {
    const MainPage *const pages = measurements->has_paper ? pages_with_paper : pages_without_paper;
    ReportOutput output = report_output_open(folder, measurements->function);
    for (const MainPage *page = pages; page->name != NULL; page++) {
        pages_check_name(&output, page->name);
    }
    check_method_pages(&output, measurements);
    measurements_run(measurements, &output);
    add_hunt_table(&output, measurements);
    if (measurements->has_paper) {
        add_advice(&output, measurements);
        add_related(&output, measurements);
    }

    /* Nothing is timed from here on. */
    drawing_allow_in_background(sweep_threads());
    add_method_pages(&output, measurements, pages);
    add_overview(&output, measurements);
    add_your_code(&output, measurements);
    if (measurements->has_paper) {
        add_sections_on_paper(&output, measurements);
    } else {
        add_comparison(&output, measurements);
    }

    drawing_allow_in_background(0);
    pages_write_main(&output, pages);
    char *const page_folder = text_copy(output.folder);
    report_output_publish(&output);
    return page_folder;
}
