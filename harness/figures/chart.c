#include "harness/figures/chart.h"

#include "harness/figures/chart_series.h"

#include <float.h>
#include <math.h>

static const double FITTED_MARGIN = 0.04;

/* The axis with the ends given, or else fitted to the x (or y) of every series in these panels. */
static PlotAxis plot_axis_of(const ChartAxis *axis, const ChartPanel *panels, size_t count,
                             bool is_x) {
    if (axis->lo != axis->hi) {
        /* The margin keeps what lies at an end of the axis off the frame. */
        return (PlotAxis){{axis->scale, axis->lo, axis->hi, 0}, is_x ? 0.015 : 0.025};
    }
    double lo = HUGE_VAL;
    double hi = -HUGE_VAL;
    for (size_t p = 0; p < count; p++) {
        for (size_t s = 0; s < panels[p].count; s++) {
            const Series *const series = &panels[p].series[s];
            for (size_t i = 0; i < series->count; i++) {
                const double value = (is_x ? series->x : series->y)[i];
                if (isfinite(value) && (axis->scale == AXIS_LINEAR || value > 0)) {
                    lo = fmin(lo, value);
                    hi = fmax(hi, value);
                }
            }
        }
    }
    if (!(lo < hi)) {
        const double only = lo == hi ? lo : 1;
        const double spread = only != 0 ? fabs(only) / 2 : 1;
        lo = fmax(only - spread, -DBL_MAX);
        hi = fmin(only + spread, DBL_MAX);
    }
    return (PlotAxis){{axis->scale, lo, hi, 0}, FITTED_MARGIN};
}

static double panel_height(const Page *page, const Chart *chart) {
    const double usual = page_is_narrow(page) ? 0.72 : 0.46;
    const double aspect = chart->aspect > 0 ? chart->aspect : usual * (chart->count > 1 ? 0.7 : 1);
    return aspect * (page->width - 55);
}

/* The left edge and the size that all panels share. The caller sets the top. */
static PageBox panel_box(const Page *page, const Chart *chart, const PlotAxis *x) {
    const double height = panel_height(page, chart);
    const Ticks x_ticks = plot_axis_ticks(x, page->width, TICKS_IN_A_ROW);
    const double overhang = fmax(ticks_widest(&x_ticks) / 2 + 1, 5);
    double left = overhang;
    for (const ChartPanel *panel = chart->panels; panel < chart->panels + chart->count; panel++) {
        const PlotAxis y = plot_axis_of(&panel->y, panel, 1, false);
        const Ticks ticks = plot_axis_ticks(&y, height, TICKS_IN_A_COLUMN);
        left = fmax(left, text_metrics_height(panel->y.label, TEXT_SIZE, height) + 4 +
                              ticks_widest(&ticks) + TICK_SPACE);
    }
    return (PageBox){PAGE_MARGIN + left, 0, page->width - 2 * PAGE_MARGIN - left - overhang,
                     height};
}

static void set_gridlines(Page *page, const char *axis, const Ticks *ticks) {
    FILE *const out = page->script.plots.stream;
    fprintf(out, "set %stics (", axis);
    for (size_t i = 0; i < ticks->count; i++) {
        fprintf(out, "%s%.6f", i > 0 ? ", " : "", ticks->at[i].position);
    }
    fputs(")\n", out);
}

static void draw_panel(Page *page, const Chart *chart, const ChartPanel *panel, PlotArea area) {
    area.box.top = page->bottom;
    area.box.top += page_text(page, panel->title, TEXT_SIZE, area.box, ALIGN_CENTRE) + 5;
    area.y = plot_axis_of(&panel->y, panel, 1, false);
    const PageBox box = area.box;
    const Ticks x_ticks = plot_axis_ticks(&area.x, box.width, TICKS_IN_A_ROW);
    const Ticks y_ticks = plot_axis_ticks(&area.y, box.height, TICKS_IN_A_COLUMN);
    const bool is_lowest = panel + 1 == chart->panels + chart->count;
    page_frame(page, box);
    set_gridlines(page, "x", &x_ticks);
    set_gridlines(page, "y", &y_ticks);
    script_plot(&page->script, "gridlines");
    chart_add_series(page, chart, panel, &area);
    page_outline(page, box);
    page_ticks(page, box_point(box, 0, 0), box_point(box, 1, 0), &x_ticks, SIDE_BELOW, is_lowest);
    page_ticks(page, box_point(box, 0, 0), box_point(box, 0, 1), &y_ticks, SIDE_LEFT, true);
    page_vertical_text(page, panel->y.label, (PageBox){PAGE_MARGIN, box.top, 0, box.height});
    page->bottom = box.top + box.height + TICK_SPACE + 1;
}

void chart_draw(const Chart *chart, const Figure *figure) {
    Page page;
    page_open(&page, figure, chart->title);
    PlotArea area = {.x = plot_axis_of(&chart->x, chart->panels, chart->count, true)};
    area.box = panel_box(&page, chart, &area.x);
    for (size_t p = 0; p < chart->count; p++) {
        draw_panel(&page, chart, &chart->panels[p], area);
    }
    area.box.top = page.bottom + LINE_HEIGHT;
    page.bottom =
        area.box.top + page_text(&page, chart->x.label, TEXT_SIZE, area.box, ALIGN_CENTRE);
    chart_add_key(&page, chart);
    page_close(&page);
}
