#include "harness/figures/chart.h"
#include "harness/figures/text_metrics.h"
#include "harness/support/memory.h"
#include "harness/support/staging.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

TestSuite(figure_chart, .init = run_setup, .fini = run_teardown);

static const char *drawn(const Chart *chart) {
    chart_draw(chart, &(Figure){.path = "chart.svg", .width = FIGURE_SINGLE_COLUMN});
    staging_commit();
    return read_file("chart.svg");
}

/* Where the SVG puts this text. */
static void locate(const char *svg, const char *text, double *x, double *y) {
    const char *place = strstr(svg, text);
    cr_assert_not_null(place, "%s", text);
    while (strncmp(place, "translate(", strlen("translate(")) != 0) {
        place--;
    }
    char *comma = NULL;
    *x = strtod(place + strlen("translate("), &comma);
    *y = strtod(comma + 1, NULL);
}

Test(figure_chart, labels_of_points_in_one_place_keep_apart) {
    static const char *const labels[] = {"label a", "label b", "label c", "label d", "label e"};
    static const double same[] = {5, 5, 5, 5, 5};
    const Series series = {NULL, SERIES_POINTS, COUNT_OF(labels), same, same, labels};
    const char *const svg =
        drawn(&(Chart){.panels = &(ChartPanel){.series = &series, .count = 1}, .count = 1});
    double x[COUNT_OF(labels)];
    double y[COUNT_OF(labels)];
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        locate(svg, labels[i], &x[i], &y[i]);
        for (size_t j = 0; j < i; j++) {
            cr_expect(fabs(x[i] - x[j]) >= text_metrics_width(labels[i], SMALL_TEXT_SIZE) ||
                      fabs(y[i] - y[j]) >= SMALL_TEXT_SIZE);
        }
    }
}

Test(figure_chart, stacked_panels_share_one_key_and_skip_undrawable_values) {
    const double x[] = {1, 2, 3, 4};
    const double y[] = {0, -1, nan(""), HUGE_VAL};
    const Series series[] = {{"no place", SERIES_LINE, 4, x, y, NULL},
                             {"no points", SERIES_LINE_AND_POINTS, 0, x, y, NULL}};
    const ChartPanel panels[] = {{"the upper", {.scale = AXIS_LOG}, series, 2},
                                 {"the lower", {.lo = 5, .hi = 6}, series, 2}};
    const char *const svg = drawn(&(Chart){.panels = panels, .count = 2});
    const char *const entry = strstr(svg, "no place");
    cr_assert_not_null(entry);
    cr_expect_null(strstr(entry + 1, "no place"));
    double upper[2];
    double lower[2];
    locate(svg, "the upper", &upper[0], &upper[1]);
    locate(svg, "the lower", &lower[0], &lower[1]);
    cr_expect_eq(upper[0], lower[0]);
    cr_expect_lt(upper[1], lower[1]);
}
