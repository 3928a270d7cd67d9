#include "harness/report/report.h"

#include "harness/report/claims/claims.h"
#include "harness/report/paper_figures/paper_figures.h"
#include "harness/report/sections.h"

static void add_sections_on_paper(ReportOutput *output, const Measurements *measurements) {
    add_headlines(output, measurements);
    add_speed_headlines(output, measurements);
    add_advice(output, measurements);
    add_summary(output, measurements);
    add_series_table(output);
    add_point_tables(output, measurements);
    add_grid_tables(output, measurements);
    add_paper_figures(output, measurements);
    add_claims(output, measurements);
}

char *report_write(Measurements *measurements, const char *folder) {
    ReportOutput output = report_output_open(folder, measurements->function);
    measurements_run(measurements, &output);
    add_method_sections(&output, measurements);
    add_hunt_table(&output, measurements);
    add_your_code(&output, measurements);
    if (measurements->has_paper) {
        add_sections_on_paper(&output, measurements);
    } else {
        add_comparison(&output, measurements);
    }
    char *const page_folder = text_copy(output.folder);
    report_output_publish(&output, measurements->has_paper ? "report.md" : "function.md");
    return page_folder;
}
