#include "harness/figures/chart_series.h"

#include "harness/figures/callouts.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Macros of templates/begin.gp. */
static const char *const SYMBOLS[] = {[SERIES_POINTS] = "series_symbol",
                                      [SERIES_LINE_AND_POINTS] = "series_symbol",
                                      [SERIES_NEGATIVE] = "negative_symbol",
                                      [SERIES_NONFINITE] = "nonfinite_symbol",
                                      [SERIES_OUTSIDE] = "outside_symbol"};

/* Marks that are closer than this many points would merge into a blot. */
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

static bool are_namesakes(const Series *a, const Series *b) {
    return a == b || (a->name != NULL && b->name != NULL && is_mark(a) == is_mark(b) &&
                      strcmp(a->name, b->name) == 0);
}

/* The number of the first series with this one's name. */
static size_t first_namesake(const Chart *chart, const Series *series) {
    size_t number = 0;
    while (!are_namesakes(series_at(chart, number), series)) {
        number++;
    }
    return number;
}

/* Looks are numbered from 1, in the order in which names first appear. */
static size_t look_of(const Chart *chart, const Series *series) {
    const size_t first = first_namesake(chart, series);
    size_t look = 1;
    for (size_t number = 0; number < first; number++) {
        const Series *const other = series_at(chart, number);
        look += !is_mark(other) && first_namesake(chart, other) == number;
    }
    return look;
}

/* NaN if the ruler has no place for the value. Far places are brought within gnuplot's integers. */
static double position_on(const Ruler *ruler, double value) {
    const bool wrong_sign = value == 0 || (value < 0) != (ruler->axis.lo < 0);
    if (!isfinite(value) || (ruler->axis.scale == AXIS_LOG && wrong_sign)) {
        return nan("");
    }
    return fmin(fmax(ruler_position(ruler, value), -1e3), 1e3);
}

/* Returns whether the point is in the box. */
static bool find_spot(const Plane *plane, const Series *series, size_t i, Spot *spot) {
    const double across = position_on(&plane->x, series->x[i]);
    const double up = position_on(&plane->y, series->y[i]);
    *spot = box_spot(plane->box, across, up);
    return fabs(across - 0.5) <= 0.5 + 1e-9 && fabs(up - 0.5) <= 0.5 + 1e-9;
}

static void draw_line(Page *page, const Plane *plane, const Series *series, size_t look) {
    float *const pairs = allocate(series->count, 2 * sizeof *pairs);
    bool any = false;
    for (size_t i = 0; i < series->count; i++) {
        pairs[2 * i] = (float)position_on(&plane->x, series->x[i]);
        pairs[2 * i + 1] = (float)position_on(&plane->y, series->y[i]);
        any |= !isnan(pairs[2 * i] + pairs[2 * i + 1]);
    }
    if (any) {
        script_set(&page->script, "look", (double)look);
        script_set(&page->script, "count", (double)series->count);
        script_add_data(&page->script, pairs, series->count * 2 * sizeof *pairs);
        script_plot(&page->script, "curve");
    }
    free(pairs);
}

static void draw_symbol(Page *page, Spot spot, const Series *series, size_t look) {
    if (series->style == SERIES_WORST) {
        page_mark_worst(page, spot);
    } else {
        page_symbol(page, spot, SYMBOLS[series->style], look);
    }
}

static void draw_symbols(Page *page, const Plane *plane, const Series *series, size_t look) {
    Spot last = {-MARK_SPACING, -MARK_SPACING};
    for (size_t i = 0; i < series->count; i++) {
        Spot spot;
        if (find_spot(plane, series, i, &spot) &&
            (!is_mark(series) || hypot(spot.x - last.x, spot.y - last.y) >= MARK_SPACING)) {
            draw_symbol(page, spot, series, look);
            last = spot;
        }
    }
}

typedef struct {
    Callout *items;
    size_t count;
} CalloutList;

static void append(CalloutList *list, Spot spot, const char *text) {
    list->items = reallocate(list->items, list->count + 1, sizeof *list->items);
    list->items[list->count++] = (Callout){spot, text};
}

/* Labels keep off a line by keeping off spots along it. */
static void append_line(CalloutList *list, Spot from, Spot to) {
    const int steps = (int)(hypot(to.x - from.x, to.y - from.y) / 4);
    for (int step = 1; step < steps; step++) {
        const double along = (double)step / steps;
        append(list, (Spot){from.x + along * (to.x - from.x), from.y + along * (to.y - from.y)},
               NULL);
    }
}

static void draw_labels(Page *page, const ChartPanel *panel, const Plane *plane) {
    CalloutList list = {0};
    for (const Series *series = panel->series; series < panel->series + panel->count; series++) {
        Spot last = {0, 0};
        bool has_last = false;
        for (size_t i = 0; i < series->count; i++) {
            Spot spot;
            const bool inside = find_spot(plane, series, i, &spot);
            if (inside) {
                append(&list, spot, series->labels != NULL ? series->labels[i] : NULL);
            }
            if (inside && has_last && has_line(series)) {
                append_line(&list, last, spot);
            }
            last = spot;
            has_last = inside;
        }
    }
    const Box box = plane->box;
    callouts_draw(page, (Box){box.left + 2, box.top + 2, box.width - 4, box.height - 4}, list.items,
                  list.count);
    free(list.items);
}

void chart_add_series(Page *page, const Chart *chart, const ChartPanel *panel, const Plane *plane) {
    size_t look = 1;
    for (const Series *series = panel->series; series < panel->series + panel->count; series++) {
        look = is_mark(series) ? look : look_of(chart, series);
        if (has_line(series)) {
            draw_line(page, plane, series, look);
        }
        if (series->style != SERIES_LINE) {
            draw_symbols(page, plane, series, look);
        }
    }
    draw_labels(page, panel, plane);
}

static void add_key_entry(Page *page, const Chart *chart, const Series *series) {
    const size_t look = is_mark(series) ? 1 : look_of(chart, series);
    const Box box = page_key_entry(page, series->name, has_line(series) ? 24 : 10);
    if (has_line(series)) {
        page_line(page, box_spot(box, 0, 0.5), box_spot(box, 1, 0.5), "series_line", look);
    }
    if (series->style != SERIES_LINE) {
        draw_symbol(page, box_spot(box, 0.5, 0.5), series, look);
    }
}

void chart_add_key(Page *page, const Chart *chart) {
    for (int marks = 0; marks <= 1; marks++) {
        const Series *series = NULL;
        for (size_t number = 0; (series = series_at(chart, number)) != NULL; number++) {
            if (is_mark(series) == marks && series->name != NULL &&
                first_namesake(chart, series) == number) {
                add_key_entry(page, chart, series);
            }
        }
    }
}
