#include "harness/figures/chart_series.h"

#include "harness/figures/callouts.h"
#include "harness/support/memory.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Macros of templates/begin.gp. */
static const char *const SYMBOLS[] = {[SERIES_POINTS] = "series_symbol",
                                      [SERIES_LINE_AND_POINTS] = "series_symbol",
                                      [SERIES_NEGATIVE] = "negative_symbol",
                                      [SERIES_NONFINITE] = "nonfinite_symbol",
                                      [SERIES_OUTSIDE] = "outside_symbol"};

/* In points. A mark closer than this to the last one is left out, since they would merge. */
enum { MARK_SPACING = 5 };

static bool is_mark(const Series *series) {
    return series->style >= SERIES_NEGATIVE;
}

static bool has_line(const Series *series) {
    return series->style == SERIES_LINE || series->style == SERIES_LINE_AND_POINTS;
}

/* The series of all panels are numbered in order. NULL past the last. */
static const Series *series_at(const Chart *chart, size_t number) {
    for (size_t p = 0; p < chart->count; number -= chart->panels[p++].count) {
        if (number < chart->panels[p].count) {
            return &chart->panels[p].series[number];
        }
    }
    return NULL;
}

static bool share_key_entry(const Series *a, const Series *b) {
    return a == b || (a->name != NULL && b->name != NULL && is_mark(a) == is_mark(b) &&
                      strcmp(a->name, b->name) == 0);
}

/* The number of the first series with this one's name. */
static size_t first_with_same_name(const Chart *chart, const Series *series) {
    size_t number = 0;
    while (!share_key_entry(series_at(chart, number), series)) {
        number++;
    }
    return number;
}

/* A line type selects a colour, a dash and a symbol. They are numbered from 1, in the order in
 * which the names of the series first appear. */
static size_t line_type_of(const Chart *chart, const Series *series) {
    const size_t first = first_with_same_name(chart, series);
    size_t line_type = 1;
    for (size_t number = 0; number < first; number++) {
        const Series *const other = series_at(chart, number);
        line_type += !is_mark(other) && first_with_same_name(chart, other) == number;
    }
    return line_type;
}

/* NaN if the axis cannot show the value. The position is limited to 1000 lengths of the axis, so
 * that gnuplot's integer coordinates do not overflow. */
static double position_on(const PlotAxis *plot_axis, double value) {
    const bool wrong_sign = value == 0 || (value < 0) != (plot_axis->axis.lo < 0);
    if (!isfinite(value) || (plot_axis->axis.scale == AXIS_LOG && wrong_sign)) {
        return nan("");
    }
    return fmin(fmax(plot_axis_position(plot_axis, value), -1e3), 1e3);
}

/* Returns whether the point is in the box. */
static bool find_point(const PlotArea *area, const Series *series, size_t i, PagePoint *point) {
    const double across = position_on(&area->x, series->x[i]);
    const double up = position_on(&area->y, series->y[i]);
    *point = box_point(area->box, across, up);
    return fabs(across - 0.5) <= 0.5 + 1e-9 && fabs(up - 0.5) <= 0.5 + 1e-9;
}

static void draw_line(Page *page, const PlotArea *area, const Series *series, size_t line_type) {
    float *const pairs = allocate(series->count, 2 * sizeof *pairs);
    bool any = false;
    for (size_t i = 0; i < series->count; i++) {
        pairs[2 * i] = (float)position_on(&area->x, series->x[i]);
        pairs[2 * i + 1] = (float)position_on(&area->y, series->y[i]);
        any |= !isnan(pairs[2 * i] + pairs[2 * i + 1]);
    }
    if (any) {
        script_set(&page->script, "line_type", (double)line_type);
        script_set(&page->script, "count", (double)series->count);
        script_add_data(&page->script, pairs, series->count * 2 * sizeof *pairs);
        script_plot(&page->script, "curve");
    }
    free(pairs);
}

static void draw_symbol(Page *page, PagePoint point, const Series *series, size_t line_type) {
    if (series->style == SERIES_WORST) {
        page_mark_worst(page, point);
    } else {
        page_symbol(page, point, SYMBOLS[series->style], line_type);
    }
}

static void draw_symbols(Page *page, const PlotArea *area, const Series *series, size_t line_type) {
    PagePoint last = {-MARK_SPACING, -MARK_SPACING};
    for (size_t i = 0; i < series->count; i++) {
        PagePoint point;
        if (find_point(area, series, i, &point) &&
            (!is_mark(series) || hypot(point.x - last.x, point.y - last.y) >= MARK_SPACING)) {
            draw_symbol(page, point, series, line_type);
            last = point;
        }
    }
}

static void append(GArray *list, PagePoint point, const char *text) {
    g_array_append_vals(list, &(Callout){point, text}, 1);
}

/* Adds unlabelled points about 4 pt apart along a line, so that labels avoid the line. */
static void append_line(GArray *list, PagePoint from, PagePoint to) {
    const int steps = (int)(hypot(to.x - from.x, to.y - from.y) / 4);
    for (int step = 1; step < steps; step++) {
        append(list, point_between(from, to, (double)step / steps), NULL);
    }
}

static void draw_labels(Page *page, const ChartPanel *panel, const PlotArea *area) {
    GArray *const list = g_array_new(FALSE, FALSE, sizeof(Callout));
    for (const Series *series = panel->series; series < panel->series + panel->count; series++) {
        PagePoint last = {0, 0};
        bool has_last = false;
        for (size_t i = 0; i < series->count; i++) {
            PagePoint point;
            const bool inside = find_point(area, series, i, &point);
            if (inside) {
                append(list, point, series->labels != NULL ? series->labels[i] : NULL);
            }
            if (inside && has_last && has_line(series)) {
                append_line(list, last, point);
            }
            last = point;
            has_last = inside;
        }
    }
    const PageBox box = area->box;
    callouts_draw(page, (PageBox){box.left + 2, box.top + 2, box.width - 4, box.height - 4},
                  (const void *)list->data, list->len);
    g_array_unref(list);
}

void chart_add_series(Page *page, const Chart *chart, const ChartPanel *panel,
                      const PlotArea *area) {
    size_t line_type = 1;
    for (const Series *series = panel->series; series < panel->series + panel->count; series++) {
        line_type = is_mark(series) ? line_type : line_type_of(chart, series);
        if (has_line(series)) {
            draw_line(page, area, series, line_type);
        }
        if (series->style != SERIES_LINE) {
            draw_symbols(page, area, series, line_type);
        }
    }
    draw_labels(page, panel, area);
}

static void add_key_entry(Page *page, const Chart *chart, const Series *series) {
    const size_t line_type = is_mark(series) ? 1 : line_type_of(chart, series);
    const PageBox box = page_key_entry(page, series->name, has_line(series) ? 24 : 10);
    if (has_line(series)) {
        page_line(page, box_point(box, 0, 0.5), box_point(box, 1, 0.5), "series_line", line_type);
    }
    if (series->style != SERIES_LINE) {
        draw_symbol(page, box_point(box, 0.5, 0.5), series, line_type);
    }
}

void chart_add_key(Page *page, const Chart *chart) {
    for (int marks = 0; marks <= 1; marks++) {
        const Series *series = NULL;
        for (size_t number = 0; (series = series_at(chart, number)) != NULL; number++) {
            if (is_mark(series) == marks && series->name != NULL &&
                first_with_same_name(chart, series) == number) {
                add_key_entry(page, chart, series);
            }
        }
    }
}
